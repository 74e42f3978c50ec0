package porekey.history.record;

import static porekey.history.Forms.identical;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.state.Moment;
import porekey.history.state.Timeline;

/**
 * The entries of a drop whose keys are too new for its base. What their sender had depends on whether the file came
 * from an output, which carries texts over to new keys, or through a tool of their own, which leaves new keys empty.
 */
final class NewKeys {
    /** How many times likelier a change must be under a new key than elsewhere, to show that those were sent empty. */
    private static final int WORKED_ON = 20;

    private final History history;
    private final EarlierDrops earlier;
    private final Timeline timeline;
    private final KnownExport export;
    private final Base base;
    /** The upload of the latest build that the drop has keys of. */
    private final int newestKeys;

    NewKeys(History history, EarlierDrops earlier, Timeline timeline, KnownExport export, Base base) {
        this.history = history;
        this.earlier = earlier;
        this.timeline = timeline;
        this.export = export;
        this.base = base;
        newestKeys = export.entries().stream()
                .filter(this::isAmongFewNewKeys)
                .mapToInt(entry -> history.firstWithKey(entry).upload())
                .max()
                .orElse(0);
    }

    /**
     * The entries for which the base has only a text that was carried over, if the drop shows that its sender got them
     * without: some are empty still, or far more of them differ from the base than of the others. A build that changed
     * most keys is left out, since no translator starts again from nothing.
     */
    BitSet findSentEmpty(List<Translation> texts, @Nullable Translation[] inBase) {
        var carried = new BitSet();
        int carriedChanges = 0;
        int others = 0;
        int otherChanges = 0;
        boolean someEmpty = false;
        for (int i = 0; i < export.size(); i++) {
            Translation was = inBase[i];
            KnownEntry entry = export.entry(i);
            was = was == null && isAmongFewNewKeys(entry) ? atBirth(entry) : was;
            if (was == null || entry.unit().obsolete()) {
                continue;
            }
            int change = identical(texts.get(i), was) ? 0 : 1;
            if (isAmongFewNewKeys(entry) && wasOnlyCarried(entry)) {
                carried.set(i);
                carriedChanges += change;
                someEmpty |= !OfferedText.worthALook(texts.get(i));
            } else {
                others++;
                otherChanges += change;
            }
        }
        boolean workedOn = carriedChanges > 1
                && (long) carriedChanges * others > WORKED_ON * (otherChanges + 1L) * carried.cardinality();
        return someEmpty || workedOn ? carried : new BitSet();
    }

    /** Whether no drop up to the base had a text under the entry's own key. */
    private boolean wasOnlyCarried(KnownEntry entry) {
        return isNewerThanTheBase(entry)
                || earlier.firstToFill(entry)
                        .filter(first -> first.upload() <= base.upload())
                        .isEmpty();
    }

    /**
     * The text that was carried over to a new key was replaced before the drop's latest keys existed. So it is either
     * from an old output that a tool gave those keys, or its sender has gone back to it.
     */
    boolean mayHaveGoneBack(KnownEntry entry) {
        return isAmongFewNewKeys(entry)
                && wasOnlyCarried(entry)
                && earlier.firstToFill(entry)
                        .filter(first -> first.upload() < newestKeys)
                        .isPresent();
    }

    private boolean isNewerThanTheBase(KnownEntry entry) {
        if (history.export(entry.export()).upload() > base.upload()
                && history.firstWithKey(entry).upload() > base.upload()) {
            return true;
        }
        // A late drop may have come after the key, and still lack it.
        KnownEntry theirs = base.export() < 0 ? null : earlier.entryIn(base.export(), entry.version());
        return theirs != null
                && theirs.id() < entry.id()
                && !theirs.unit().key().equals(entry.unit().key());
    }

    /** Whether an earlier build gave it its key, and left most keys as they were. */
    private boolean isAmongFewNewKeys(KnownEntry entry) {
        if (history.export(entry.export()).isMostlyNew()) {
            return false;
        }
        KnownExport first = history.firstWithKey(entry);
        return first.isBuild() && !first.isMostlyNew() && first.upload() <= earlier.lastUpload();
    }

    private @Nullable Translation atBirth(KnownEntry entry) {
        return timeline.at(new Moment(history.firstWithKey(entry).upload(), 0), entry.version());
    }

    /**
     * An entry whose key is newer than the drop's base was not taken from that base, but from an output with that key.
     * So a text of the base that no such output had is a change, unless the whole file may be a stale one that a tool
     * has given the new keys. Then it has no base, and is asked about.
     */
    @Nullable
    Translation underItsKey(KnownEntry entry, Translation text, @Nullable Translation was) {
        if (!isNewerThanTheBase(entry)) {
            return was;
        }
        KnownExport first = history.firstWithKey(entry);
        int born = first.upload();
        if (!first.isBuild() || born > earlier.lastUpload()) {
            return was;
        }
        Translation atBirth = atBirth(entry);
        if (!identical(text, was)) {
            // The text of a late drop goes out under the keys of its day.
            boolean wentOut = born < base.upload()
                    && was != null
                    && identical(was, timeline.at(new Moment(base.upload(), 0), entry.version()));
            return wentOut ? was : atBirth;
        }
        boolean exported = identical(text, atBirth)
                || timeline.steps(entry.version()).stream()
                        .anyMatch(
                                step -> step.from().compareTo(new Moment(born, 0)) > 0 && identical(text, step.text()));
        return exported ? text : first.isMostlyNew() ? null : atBirth;
    }
}
