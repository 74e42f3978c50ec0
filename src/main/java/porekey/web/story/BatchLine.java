package porekey.web.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Decision;
import porekey.history.History;
import porekey.history.OfferedText;
import porekey.rekey.portable.EntryIdentity;
import porekey.rekey.portable.PortableDecision;
import porekey.review.Batch;
import porekey.review.BatchContents;
import porekey.store.ProjectSnapshot;
import porekey.web.text.OutputLabel;

/**
 * A batch in the history.
 *
 * @param entries how many an undo would take back
 * @param unshown how many of its decisions are not among the rows
 */
public record BatchLine(Batch batch, List<Row> rows, int entries, int unshown, boolean mayUndo) {
    /**
     * One decision.
     *
     * @param string null if no run had its entry any more when the project was upgraded
     * @param undoneBy who undid it by itself
     */
    public record Row(
            PortableDecision decision,
            @Nullable Integer string,
            List<Chosen> texts,
            @Nullable String undoneBy) {
        /** The source that the chosen texts were written for, if it is another. */
        public @Nullable String oldSource() {
            EntryIdentity candidate = decision.candidate();
            return candidate == null
                            || candidate.source().equals(decision.entry().source())
                    ? null
                    : candidate.source();
        }
    }

    /** What a decision wrote into one output, or sent back with it. */
    public record Chosen(OutputLabel output, List<String> forms, boolean corrected) {}

    static BatchLine of(Batch batch, ProjectSnapshot project, boolean mayUndo) {
        var contents = new BatchContents(project.history(), project.decisions(), batch.id());
        var rows = new ArrayList<Row>();
        for (PortableDecision decision : batch.decisions()) {
            Integer string = contents.stringOf(decision).orElse(null);
            List<Chosen> texts =
                    string == null ? corrections(decision) : chosen(decision, contents.of(string), project.history());
            rows.add(new Row(decision, string, texts, batch.undoneAlone().get(rows.size() + 1)));
        }
        int entries = contents.inForce().size();
        return new BatchLine(batch, rows, entries == 0 ? batch.size() : entries, batch.size() - rows.size(), mayUndo);
    }

    /** Corrections first, since a list may show only a few. */
    private static List<Chosen> chosen(PortableDecision decision, List<Decision> events, History history) {
        var texts = new TreeMap<String, Chosen>();
        for (Decision event : events) {
            event.answers().forEach((output, answer) -> {
                OutputLabel label = OutputLabel.of(history.output(output));
                OfferedText origin = answer.origin();
                Translation text = answer.text() != null || origin == null ? answer.text() : origin.translation();
                if (text != null && decision.files().containsKey(label.path())) {
                    texts.put(label.path(), new Chosen(label, text.forms(), answer.corrected()));
                }
            });
        }
        return texts.values().stream()
                .sorted(Comparator.comparing(text -> !text.corrected()))
                .toList();
    }

    private static List<Chosen> corrections(PortableDecision decision) {
        return decision.translations().entrySet().stream()
                .map(each -> new Chosen(new OutputLabel(each.getKey(), null), each.getValue(), true))
                .toList();
    }
}
