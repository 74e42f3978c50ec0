package porekey.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import porekey.formats.po.Translation;
import porekey.history.Reason;
import porekey.match.Evidence;
import porekey.rekey.Result;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Suggestion;

/** The pending items of the HTML report, each with its best candidates and their evidence. */
record HtmlReview(Result result, Html html) {
    private static final int CANDIDATES_SHOWN = 3;
    private static final int OPEN_UP_TO = 20;

    void write() throws IOException {
        html.list("", result.pending().boxed().toList(), id -> item(result.item(id)), "");
    }

    private void item(Item item) throws IOException {
        Map<String, Reason> pending = item.pending();
        String reasons = pending.values().stream().distinct().map(Reason::label).collect(Collectors.joining(", "));
        html.put(
                "<details {}><summary><span class=reason>{}</span> <bdi>{}</bdi></summary><p class=note>{}<code>{}</code> {}</p>",
                result.pendingCount() <= OPEN_UP_TO ? "open" : "",
                reasons,
                item.entry().source(),
                item.entry().catalog().isEmpty() ? "" : item.entry().catalog() + ": ",
                item.entry().key(),
                String.join(", ", item.entry().locations()));
        html.put("<table class=candidates><tr><th>Candidate<th>Its translations<th>Evidence");
        List<ItemCandidate> candidates = item.candidates();
        for (ItemCandidate candidate : candidates.subList(0, Math.min(candidates.size(), CANDIDATES_SHOWN))) {
            html.put("\n<tr><td>");
            candidate(item, candidate);
            html.put("<td><dl>");
            for (String path : pending.keySet()) {
                translation(path, candidate);
            }
            html.put("</dl><td><dl>");
            for (Evidence each : candidate.evidence()) {
                String points = (each.points() > 0 ? "+" : "") + each.points();
                html.put("<dt class={}>{}<dd>{}", each.points() < 0 ? "against" : "for", points, each.detail());
            }
            html.put("</dl>");
        }
        html.put("</table></details>\n");
    }

    private void candidate(Item item, ItemCandidate candidate) throws IOException {
        if (candidate.id().equals(ItemCandidate.TEMPLATE)) {
            html.put("The template's own translation");
            return;
        }
        html.texts(List.of(candidate.entry().source()));
        html.put(
                "<p class=note>{}<br><code>{}</code></p>",
                candidate.edit(item.entry()).summary(),
                candidate.entry().key());
    }

    private void translation(String path, ItemCandidate candidate) throws IOException {
        Translation translation = candidate.translations().get(path);
        if (translation == null) {
            return;
        }
        html.put("<dt>{}<dd>", path);
        html.texts(translation.forms());
        Suggestion suggestion = candidate.suggestions().get(path);
        if (suggestion != null && suggestion.isPatched()) {
            html.put("<p class=note>{}</p>", suggestion.patch().whole() ? "Patched:" : "Patched in part:");
            html.texts(suggestion.patch().forms());
        }
        Translation.Damage damage = translation.damage();
        if (damage != null) {
            html.put("<p class=note>Line {}: {}</p><pre>{}</pre>", damage.line(), damage.cause(), damage.rawLines());
        }
    }
}
