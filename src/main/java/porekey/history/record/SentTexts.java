package porekey.history.record;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.state.Moment;
import porekey.history.state.Timeline;

/**
 * What a drop's sender had before them for each entry. That is the text in the drop's base, except where the entry's
 * key is too new for that: then it depends on whether their file came from an output, which carries texts over to new
 * keys, or through a tool of their own, which leaves new keys empty.
 */
final class SentTexts {
    /** How many times likelier a change must be under a new key than elsewhere, to show that those were sent empty. */
    private static final int WORKED_ON = 20;

    private final History history;
    private final EarlierDrops earlier;
    private final Timeline timeline;
    private final DropRecord drop;
    private final KnownExport export;
    private final List<Translation> texts;
    private final Base base;
    private final @Nullable Translation[] inBase;
    private final BitSet sentEmpty;
    /** The upload of the latest build that the drop has keys of. */
    private final int newestKeys;

    /** Takes one text for each entry of the drop's export. */
    SentTexts(History history, EarlierDrops earlier, Timeline timeline, DropRecord drop, List<Translation> texts) {
        this.history = history;
        this.earlier = earlier;
        this.timeline = timeline;
        this.drop = drop;
        this.texts = texts;
        export = history.export(drop.export());
        base = drop.namedBase() && !earlier.all().isEmpty()
                ? Base.after(earlier.lastUpload(), timeline)
                : BaseFinder.nearest(history, earlier, timeline, export, texts);
        inBase = new Translation[export.size()];
        Arrays.setAll(inBase, i -> base.of(export.entry(i).version()));
        newestKeys = export.entries().stream()
                .filter(this::isAmongFewNewKeys)
                .mapToInt(entry -> history.firstWithKey(entry).upload())
                .max()
                .orElse(0);
        sentEmpty = drop.isDelivery() && !drop.namedBase() ? findSentEmpty() : new BitSet();
    }

    /**
     * The text to merge the entry's against. Null makes it a change that conflicts with any other text.
     *
     * @param now the project's
     */
    @Nullable
    Translation of(int index, @Nullable Translation now) {
        KnownEntry entry = export.entry(index);
        Translation text = texts.get(index);
        Translation was = inBase[index];
        if (drop.isPack()) {
            return isNoNews(entry, text) ? text : null;
        } else if (!OfferedText.worthALook(text) && drop.kind() != DropRecord.Kind.TEMPLATE) {
            return was;
        } else if (same(text, now)) {
            // A base that is an earlier drop lacks the strings that came since. What the project gave those is no
            // change.
            return sentEmpty.get(index) ? null : Objects.requireNonNullElse(was, text);
        } else if (drop.kind() == DropRecord.Kind.TEMPLATE && isTheLastTemplates(entry, now)) {
            // Nobody but the template has changed this text, so it may go back too.
            return now;
        }
        was = OfferedText.worthALook(text) ? underItsKey(entry, text, was) : was;
        if (same(text, was)) {
            return sentEmpty.get(index) || mayHaveGoneBack(entry) ? null : was;
        }
        boolean filledMeanwhile = sentEmpty.get(index)
                && earlier.firstToFill(entry).filter(base::predates).isPresent();
        return filledMeanwhile || wasWrittenAnew(entry, was) ? null : was;
    }

    /**
     * The entries for which the base has only a text that was carried over, if the drop shows that its sender got them
     * without: some are empty still, or far more of them differ from the base than of the others. A build that changed
     * most keys is left out, since no translator starts again from nothing.
     */
    private BitSet findSentEmpty() {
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
            int change = same(texts.get(i), was) ? 0 : 1;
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
    private boolean mayHaveGoneBack(KnownEntry entry) {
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
    private @Nullable Translation underItsKey(KnownEntry entry, Translation text, @Nullable Translation was) {
        if (!isNewerThanTheBase(entry)) {
            return was;
        }
        KnownExport first = history.firstWithKey(entry);
        int born = first.upload();
        if (!first.isBuild() || born > earlier.lastUpload()) {
            return was;
        }
        Translation atBirth = atBirth(entry);
        if (!same(text, was)) {
            return atBirth;
        }
        boolean exported = same(text, atBirth)
                || timeline.steps(entry.version()).stream()
                        .anyMatch(step -> step.from().compareTo(new Moment(born, 0)) > 0 && same(text, step.text()));
        return exported ? text : first.isMostlyNew() ? null : atBirth;
    }

    /** Whether someone has since come to the base's text by a change of their own, from another text or from none. */
    private boolean wasWrittenAnew(KnownEntry entry, @Nullable Translation was) {
        DeliveredText last = earlier.latest(entry.version());
        return last != null
                && !same(last.translation(), last.base())
                && last.drop().isDelivery()
                && base.predates(last.drop())
                && same(last.translation(), was);
    }

    /** A pack goes out with no text but a flagged suggestion. One that comes twice must not undo what happened between. */
    private boolean isNoNews(KnownEntry entry, Translation text) {
        return (text.fuzzy() && text.previous() != null)
                || Stream.iterate(earlier.latest(entry.version()), Objects::nonNull, DeliveredText::earlier)
                        .anyMatch(each -> OfferedText.worthALook(text)
                                && same(text, each.translation())
                                && !Collections.disjoint(
                                        each.drop().header().packs(),
                                        drop.header().packs()));
    }

    private boolean isTheLastTemplates(KnownEntry entry, @Nullable Translation text) {
        DeliveredText last = earlier.latest(entry.version());
        while (last != null && last.drop().kind() != DropRecord.Kind.TEMPLATE) {
            last = last.earlier();
        }
        return last != null && same(last.translation(), text);
    }

    private static boolean same(Translation text, @Nullable Translation other) {
        return other != null && Forms.identical(text, other);
    }
}
