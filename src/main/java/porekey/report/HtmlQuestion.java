package porekey.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Reason;
import porekey.match.Evidence;
import porekey.patch.Patch;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Suggestion;

/**
 * A pending item as the HTML report shows it.
 *
 * @param open whether it starts unfolded
 * @param unshown how many more candidates it has
 */
record HtmlQuestion(
        boolean open,
        String reasons,
        String catalog,
        String key,
        String source,
        String locations,
        List<Candidate> candidates,
        int unshown) {
    private static final int CANDIDATES_SHOWN = 3;

    record Candidate(
            boolean fromTemplate, String key, String source, String edit, List<Text> texts, List<Score> evidence) {}

    record Score(String side, String points, String detail) {
        static Score of(Evidence evidence) {
            int points = evidence.points();
            return new Score(points < 0 ? "against" : "for", (points > 0 ? "+" : "") + points, evidence.detail());
        }
    }

    record Text(String path, List<String> forms, @Nullable Patch patch, Translation.@Nullable Damage damage) {}

    static HtmlQuestion of(Item item, boolean open) {
        List<Candidate> best = item.candidates().stream()
                .limit(CANDIDATES_SHOWN)
                .map(each -> candidate(item, each))
                .toList();
        return new HtmlQuestion(
                open,
                item.pending().values().stream().distinct().map(Reason::label).collect(Collectors.joining(", ")),
                item.entry().catalog(),
                item.entry().key(),
                item.entry().source(),
                String.join(", ", item.entry().locations()),
                best,
                item.candidates().size() - best.size());
    }

    private static Candidate candidate(Item item, ItemCandidate candidate) {
        Map<String, Translation> translations = candidate.translations();
        var texts = new ArrayList<Text>();
        for (String path : item.pending().keySet()) {
            Translation translation = translations.get(path);
            Suggestion suggestion = candidate.suggestions().get(path);
            if (translation != null) {
                Patch patch = suggestion != null && suggestion.isPatched() ? suggestion.patch() : null;
                texts.add(new Text(path, translation.forms(), patch, translation.damage()));
            }
        }
        return new Candidate(
                candidate.id().equals(ItemCandidate.TEMPLATE),
                candidate.entry().key(),
                candidate.entry().source(),
                candidate.edit(item.entry()).summary(),
                texts,
                candidate.evidence().stream().map(Score::of).toList());
    }
}
