package porekey.history.record;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.DecisionLog;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.StringVersion;
import porekey.history.state.Timeline;

/** Records what the drops of the latest upload change in one output. For one thread. */
public final class DropRecorder {
    private final History history;
    private final int output;
    private final Timeline timeline;
    private final EarlierDrops earlier;
    private final boolean hasPast;
    private @Nullable Map<Integer, List<StringVersion>> versionsByString;

    /**
     * What the run warns of.
     *
     * @param stale the texts that are as in the base, where the project has moved on
     * @param wentBack those that were changed to what their strings once had under another key
     */
    public record Tally(int stale, int wentBack) {}

    /** Call it once the upload and its drops are in the history. */
    public DropRecorder(History history, int output, DecisionLog decisions) {
        this.history = history;
        this.output = output;
        int before = history.lastUpload() - 1;
        timeline = new Timeline(history, output, decisions, before);
        earlier = new EarlierDrops(history, output, before);
        hasPast = !earlier.all().isEmpty();
    }

    /** Takes one text for each entry of the drop's export. */
    public Tally record(DropRecord drop, List<Translation> texts, IntUnaryOperator lines) {
        KnownExport export = history.export(drop.export());
        Base project = hasPast ? Base.after(earlier.lastUpload(), timeline) : Base.NONE;
        var sent = new SentTexts(history, earlier, timeline, drop, texts);

        int stale = 0;
        int wentBack = 0;
        for (int i = 0; i < export.size(); i++) {
            KnownEntry entry = export.entry(i);
            Translation text = texts.get(i);
            if (drop.kind() == DropRecord.Kind.EDITED_OUTPUT && !isNew(entry, text)) {
                continue;
            }
            Translation now = project.of(entry.version());
            boolean projects = now != null && Forms.identical(text, now);
            Translation was = sent.of(i, now);
            boolean unchanged = was != null && Forms.identical(text, was);
            boolean winsItsConflict = drop.laterWins() && project.hasRival(entry.version(), text);
            stale += unchanged && !projects && !entry.unit().obsolete() && !winsItsConflict ? 1 : 0;
            wentBack += !unchanged && !projects && text.finished() && hadUnderAnotherKey(entry, text) ? 1 : 0;
            boolean matters = OfferedText.worthALook(text) && (projects ? was == null : !unchanged || drop.laterWins());
            if (matters || !repeatsTheLast(entry.version(), drop, text)) {
                history.addText(new OfferedText(entry, text, drop, lines.applyAsInt(i)), unchanged ? text : was, null);
            }
        }
        return new Tally(stale, wentBack);
    }

    /** Whether a finished text in an output is none that the project ever gave it. */
    public boolean isNew(KnownEntry entry, Translation text) {
        return text.finished()
                && !entry.unit().obsolete()
                && !Forms.repeatsSource(entry.unit(), text.forms())
                && !(hasPast
                        && (timeline.everHad(entry.version(), text)
                                || otherVersions(entry).anyMatch(other -> timeline.everHad(other, text))));
    }

    private boolean hadUnderAnotherKey(KnownEntry entry, Translation text) {
        for (DeliveredText each = history.output(output).latest(entry.version()); each != null; each = each.earlier()) {
            if (each.drop().upload() < history.lastUpload() && Forms.identical(each.translation(), text)) {
                return !each.offer().entry().key().equals(entry.unit().key());
            }
        }
        return false;
    }

    private IntStream otherVersions(KnownEntry entry) {
        if (versionsByString == null) {
            versionsByString = history.versions().stream().collect(Collectors.groupingBy(StringVersion::string));
        }
        return versionsByString.getOrDefault(history.stringOf(entry.version()), List.of()).stream()
                .mapToInt(StringVersion::id);
    }

    private boolean repeatsTheLast(int version, DropRecord drop, Translation text) {
        DeliveredText last = history.output(output).latest(version);
        if (last == null) {
            return !OfferedText.worthALook(text)
                    && text.comments().isEmpty()
                    && !text.fuzzy()
                    && text.previous() == null;
        }
        return drop.canRepeat(last.drop()) && last.translation().equals(text);
    }
}
