package porekey.queue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.markup.WordList;
import porekey.match.Edit;
import porekey.match.Setting;
import porekey.match.Unit;
import porekey.po.Translation;
import porekey.rekey.Result;
import porekey.rekey.decision.Option;
import porekey.rekey.output.Suggestion;

/**
 * What filters and groups need to know of a candidate. It is small enough to keep for every item.
 *
 * @param paths the outputs for which it has a translation
 * @param fuzzyPaths those where that is flagged fuzzy
 * @param patchedPaths those where its patch is whole and passes the checks
 * @param contested whether a candidate with another translation scores within the margin
 * @param againstTemplate whether the template has another translation of its own
 */
record Proposal(
        String candidate,
        int score,
        Set<String> paths,
        Set<String> fuzzyPaths,
        Set<String> patchedPaths,
        Edit edit,
        @Nullable Swap swap,
        boolean contested,
        boolean againstTemplate) {

    /** Best first, and only those that are the best for some output. */
    static List<Proposal> of(Result result, int item) {
        List<Option> options = result.candidates(item);
        Unit entry = result.entries().get(item);
        int margin = result.rules().get(Setting.MARGIN);
        var proposals = new ArrayList<Proposal>(1);
        var covered = new HashSet<String>();
        for (Option option : options) {
            if (covered.addAll(option.translations().keySet())) {
                Edit edit = option.edit(entry);
                boolean reworded = edit.kind() == Edit.Kind.WORDING && entry.plural() == null;
                proposals.add(new Proposal(
                        option.id(),
                        option.score(),
                        Set.copyOf(option.translations().keySet()),
                        Set.copyOf(option.translations().keySet().stream()
                                .filter(option::fuzzy)
                                .toList()),
                        patchedPaths(option, entry, edit),
                        edit,
                        reworded ? Swap.between(option.entry().source(), entry.source()) : null,
                        options.stream()
                                .anyMatch(rival -> rival.score() > option.score() - margin && differ(option, rival)),
                        options.stream()
                                .anyMatch(rival -> rival.id().equals(Option.TEMPLATE) && differ(option, rival))));
            }
        }
        return List.copyOf(proposals);
    }

    private static Set<String> patchedPaths(Option option, Unit entry, Edit edit) {
        // No patch brings a new word, so most edits need not be tried in each language.
        boolean hopeless = option.kind() == Suggestion.Kind.SUCCESSOR
                && edit.kind() == Edit.Kind.WORDING
                && !new HashSet<>(new WordList(option.entry().text()).keys())
                        .containsAll(new WordList(entry.text()).keys());
        return hopeless
                ? Set.of()
                : option.suggestions().entrySet().stream()
                        .filter(each -> each.getValue().isWholeAndSound())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean differ(Option one, Option other) {
        return one.translations().entrySet().stream().anyMatch(each -> {
            Translation rival = other.translations().get(each.getKey());
            return rival != null && !rival.forms().equals(each.getValue().forms());
        });
    }
}
