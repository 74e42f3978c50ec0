package porekey.queue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.markup.WordList;
import porekey.match.Edit;
import porekey.match.Setting;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.decision.ItemCandidate;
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
record CandidateSummary(
        String candidate,
        int score,
        Set<String> paths,
        Set<String> fuzzyPaths,
        Set<String> patchedPaths,
        Edit edit,
        @Nullable TermChange termChange,
        boolean contested,
        boolean againstTemplate) {

    /** Best first, and only those that are the best for some output. */
    static List<CandidateSummary> of(Result result, int item) {
        List<ItemCandidate> candidates = result.candidates(item);
        Unit entry = result.entries().get(item);
        int margin = result.rules().get(Setting.MARGIN);
        var summaries = new ArrayList<CandidateSummary>(1);
        var covered = new HashSet<String>();
        for (ItemCandidate offered : candidates) {
            if (covered.addAll(offered.translations().keySet())) {
                Edit edit = offered.edit(entry);
                boolean reworded = edit.kind() == Edit.Kind.WORDING && entry.plural() == null;
                summaries.add(new CandidateSummary(
                        offered.id(),
                        offered.score(),
                        Set.copyOf(offered.translations().keySet()),
                        Set.copyOf(offered.translations().keySet().stream()
                                .filter(offered::fuzzy)
                                .toList()),
                        patchedPaths(offered, entry, edit),
                        edit,
                        reworded ? TermChange.between(offered.entry().source(), entry.source()) : null,
                        candidates.stream()
                                .anyMatch(rival -> rival.score() > offered.score() - margin && differ(offered, rival)),
                        candidates.stream()
                                .anyMatch(
                                        rival -> rival.id().equals(ItemCandidate.TEMPLATE) && differ(offered, rival))));
            }
        }
        return List.copyOf(summaries);
    }

    private static Set<String> patchedPaths(ItemCandidate offered, Unit entry, Edit edit) {
        // No patch brings a new word, so most edits need not be tried in each language.
        boolean hopeless = offered.kind() == Suggestion.Kind.SUCCESSOR
                && edit.kind() == Edit.Kind.WORDING
                && !new HashSet<>(new WordList(offered.entry().text()).keys())
                        .containsAll(new WordList(entry.text()).keys());
        return hopeless
                ? Set.of()
                : offered.suggestions().entrySet().stream()
                        .filter(each -> each.getValue().isWholeAndSound())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean differ(ItemCandidate one, ItemCandidate other) {
        return one.translations().entrySet().stream().anyMatch(each -> {
            Translation rival = other.translations().get(each.getKey());
            return rival != null && !rival.forms().equals(each.getValue().forms());
        });
    }
}
