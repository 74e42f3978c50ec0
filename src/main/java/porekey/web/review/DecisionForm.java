package porekey.web.review;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.history.Action;
import porekey.problem.Rejection;
import porekey.rekey.Result;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.ChoiceFiles;
import porekey.rekey.decision.ItemCandidate;
import porekey.request.QueryWords;

/**
 * The form of a sheet as it was sent.
 *
 * @param offered the outputs that the sheet showed as open; empty if the sender did not say
 * @param ticked those that the action is for
 * @param retranslateOthers whether the rest are sent back, not left open
 * @param again whether it takes the place of the decisions in force
 * @param patched whether accepting writes the patches
 */
record DecisionForm(
        int item,
        Action action,
        @Nullable String candidate,
        List<String> offered,
        List<String> ticked,
        boolean retranslateOthers,
        boolean again,
        boolean patched,
        Map<String, List<String>> corrections) {
    static final String CORRECTION = "text:";

    static DecisionForm read(MultivaluedMap<String, String> form) {
        Integer item = QueryWords.number("item", form.getFirst("item"));
        Action action = QueryWords.choice("action", form.getFirst("action"), Action.class);
        if (item == null || action == null) {
            throw Rejection.invalid("A decision needs an item and an action.");
        }
        var corrections = new LinkedHashMap<String, List<String>>();
        form.forEach((name, forms) -> {
            if (name.startsWith(CORRECTION)) {
                corrections.put(name.substring(CORRECTION.length()), forms);
            }
        });
        return new DecisionForm(
                item,
                action,
                form.getFirst("candidate"),
                form.getOrDefault("offered", List.of()),
                form.getOrDefault("for", List.of()),
                "retranslate".equals(form.getFirst("others")),
                form.containsKey("again"),
                form.containsKey("patched"),
                corrections);
    }

    List<Choice> choices(Result result) {
        if (action != Action.ACCEPT && !corrections.isEmpty()) {
            throw Rejection.invalid("You have typed a correction. Accept it, or discard it first.");
        }

        List<String> rest =
                offered.stream().filter(path -> !ticked.contains(path)).toList();
        for (String path : rest) {
            if (corrections.containsKey(path)) {
                throw Rejection.invalid("You have typed a correction for " + Quote.of(path)
                        + ", which is unticked. Tick it, or discard the correction.");
            }
        }
        if (!offered.isEmpty() && ticked.isEmpty() && corrections.isEmpty()) {
            throw Rejection.invalid("Tick at least one language.");
        }
        // Named files make a decision fail if someone else got to one of them first.
        List<String> files =
                offered.isEmpty() ? null : rest.isEmpty() ? ChoiceFiles.naming(ticked, result.files(), item) : ticked;
        var choice = new Choice(item, action, candidate, files, corrections, again, patched);
        List<String> sentBack = retranslateOthers && !rest.isEmpty() ? withCandidate(rest, result) : List.of();
        return sentBack.isEmpty()
                ? List.of(choice)
                : List.of(choice, new Choice(item, Action.RETRANSLATE, candidate, sentBack, Map.of(), again, false));
    }

    /** An output that lacks the candidate has nothing to send back, and stays as it is. */
    private List<String> withCandidate(List<String> paths, Result result) {
        return result.candidates(item).stream()
                .filter(option -> candidate == null || option.id().equals(candidate))
                .findFirst()
                .or(() -> Optional.ofNullable(candidate).flatMap(id -> result.unproposed(item, id)))
                .map(ItemCandidate::translations)
                .map(translations ->
                        paths.stream().filter(translations::containsKey).toList())
                .orElse(paths);
    }
}
