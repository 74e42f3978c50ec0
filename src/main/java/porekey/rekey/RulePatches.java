package porekey.rekey;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.history.Decision;
import porekey.history.Reason;
import porekey.match.Candidate;
import porekey.match.Setting;
import porekey.match.signal.KeySignal;
import porekey.match.signal.LocationSignal;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.DecisionRecorder;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;

/** Accepts the whole patches of the classes that a run's rule set names. Each is a decision, which a person can undo. */
public final class RulePatches {
    private RulePatches() {}

    /** For a run that is not stored: its decisions have the id 0 and no time, so that its reports repeat. */
    public static Result accepted(Result result) {
        List<Choice> choices = choices(result);
        if (choices.isEmpty()) {
            return result;
        }

        return result.under(result.decisionLog()
                .with(decide(result, choices, 0, Instant.EPOCH).stream()
                        .flatMap(each -> each.events().stream())
                        .toList()));
    }

    public static List<DecisionRecorder.Recorded> decide(Result result, List<Choice> choices, long batch, Instant at) {
        return result.decide(
                choices, new DecisionRecorder.Occasion(batch, Decision.RULE_SET, at, at, Integer.MAX_VALUE));
    }

    public static List<Choice> choices(Result result) {
        if (result.rules().acceptPatches().isEmpty()) {
            return List.of();
        }
        return result.pending()
                .boxed()
                .flatMap(item -> choice(result, item).stream())
                .toList();
    }

    private static Optional<Choice> choice(Result result, int item) {
        List<ItemCandidate> candidates = result.candidates(item);
        if (candidates.isEmpty() || mayMeanSomethingElse(result, item, candidates.get(0))) {
            return Optional.empty();
        }
        ItemCandidate best = candidates.get(0);
        int floor = best.score() - result.rules().get(Setting.MARGIN);
        List<String> paths = result.files().stream()
                .filter(file -> isUntouchedEdit(result, file, item)
                        && isCovered(result, best.suggestions().get(file.path())))
                .map(FileResult::path)
                .filter(path -> candidates.stream()
                        .filter(rival ->
                                rival.score() > floor && rival.suggestions().containsKey(path))
                        .allMatch(rival -> rival.forms(path).equals(best.forms(path))))
                .toList();
        return paths.isEmpty()
                ? Optional.empty()
                : Optional.of(new Choice(item, Action.ACCEPT, best.id(), paths, Map.of(), false, true));
    }

    /** Once a decision on it was undone, it waits for a person. */
    private static boolean isUntouchedEdit(Result result, FileResult file, int item) {
        return file.cell(item).reason() == Reason.EDITED
                && file.cell(item).forms().isEmpty()
                && result.decisionLog().all(file.version(item)).stream()
                        .noneMatch(decision -> decision.answers().containsKey(file.output()));
    }

    private static boolean isCovered(Result result, @Nullable Suggestion suggestion) {
        return suggestion != null
                && suggestion.kind() == Suggestion.Kind.SUCCESSOR
                && suggestion.offer().translation().finished()
                && !suggestion.patch().classes().isEmpty()
                && result.rules().acceptPatches().containsAll(suggestion.patch().classes())
                && suggestion.isWholeAndSound();
    }

    /** As for an unchanged source: it gained a context, or it is short and neither its key nor its place vouches for it. */
    private static boolean mayMeanSomethingElse(Result result, int item, ItemCandidate best) {
        var candidate = new Candidate(0, best.evidence());
        int key = candidate.points(KeySignal.WEIGHT.field());
        int location = candidate.points(LocationSignal.WEIGHT.field());
        return (best.known().message().context() == null
                        && result.slot(item).message().context() != null)
                || (result.rules().isShort(result.entries().get(item).source()) && location < 0 && key <= 0);
    }
}
