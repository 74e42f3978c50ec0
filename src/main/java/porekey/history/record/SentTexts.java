package porekey.history.record;

import static porekey.history.Forms.identical;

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
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.state.Moment;
import porekey.history.state.Timeline;

/** What a drop's sender had before them for each entry: mostly the text in the drop's base. */
final class SentTexts {

    private final EarlierDrops earlier;
    private final Timeline timeline;
    private final DropRecord drop;
    private final KnownExport export;
    private final List<Translation> texts;
    private final Base base;
    private final Moment latest;
    private final @Nullable Translation[] inBase;
    private final BitSet sentEmpty;
    private final NewKeys newKeys;
    private final ReplacedTwinTexts replaced;

    /** Takes one text for each entry of the drop's export. */
    SentTexts(History history, EarlierDrops earlier, Timeline timeline, DropRecord drop, List<Translation> texts) {

        this.earlier = earlier;
        this.timeline = timeline;
        this.drop = drop;
        this.texts = texts;
        export = history.export(drop.export());
        latest = new Moment(earlier.lastUpload(), Long.MAX_VALUE);
        base = drop.namedBase() && !earlier.all().isEmpty()
                ? Base.after(earlier.lastUpload(), timeline)
                : BaseFinder.nearest(history, earlier, timeline, export, texts);
        inBase = new Translation[export.size()];
        Arrays.setAll(inBase, i -> base.of(export.entry(i).version()));
        newKeys = new NewKeys(history, earlier, timeline, export, base);
        replaced = new ReplacedTwinTexts(timeline, export, latest, base);

        sentEmpty = drop.isDelivery() && !drop.namedBase() ? newKeys.findSentEmpty(texts, inBase) : new BitSet();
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
        } else if (identical(text, now)) {
            // A base that is an earlier drop lacks the strings that came since. What the project gave those is no
            // change.
            return sentEmpty.get(index) ? null : Objects.requireNonNullElse(was, text);
        } else if (drop.kind() == DropRecord.Kind.TEMPLATE && isTheLastTemplates(entry, now)) {
            // Nobody but the template has changed this text, so it may go back too.
            return now;
        } else if (base.hasRival(entry.version(), text) && timeline.isDecided(latest, entry.version())) {
            // Whoever decided has seen this text, and its sender has not seen the decision.
            return text;
        } else if (identical(text, was)
                && now != null
                && base.hasRival(entry.version(), now)
                && !timeline.isDecided(latest, entry.version())) {
            // Another file ended the conflict by repeating the rival. This one shows that they disagree still.
            return null;
        } else if (was == null && now != null && replaced.has(entry, text)) {
            return text;
        }
        was = OfferedText.worthALook(text) ? newKeys.underItsKey(entry, text, was) : was;
        if (identical(text, was)) {
            return sentEmpty.get(index) || newKeys.mayHaveGoneBack(entry) ? null : was;
        }
        boolean filledMeanwhile = sentEmpty.get(index)
                && earlier.firstToFill(entry).filter(base::predates).isPresent();
        return filledMeanwhile || wasWrittenAnew(entry, was) ? null : was;
    }

    /** Whether someone has since come to the base's text by a change of their own, from another text or from none. */
    private boolean wasWrittenAnew(KnownEntry entry, @Nullable Translation was) {
        DeliveredText last = earlier.latest(entry.version());
        return last != null
                && !identical(last.translation(), last.base())
                && last.drop().isDelivery()
                && base.predates(last.drop())
                && identical(last.translation(), was);
    }

    /**
     * A pack goes out with no text but a flagged suggestion. One that comes twice must not undo what happened between.
     * Any other text of a second copy has no base, since nothing tells a correction from an older draft.
     */
    private boolean isNoNews(KnownEntry entry, Translation text) {
        return (text.fuzzy() && text.previous() != null)
                || Stream.iterate(earlier.latest(entry.version()), Objects::nonNull, DeliveredText::earlier)
                        .anyMatch(each -> OfferedText.worthALook(text)
                                && identical(text, each.translation())
                                && !Collections.disjoint(
                                        each.drop().header().packs(),
                                        drop.header().packs()));
    }

    private boolean isTheLastTemplates(KnownEntry entry, @Nullable Translation text) {
        DeliveredText last = earlier.latest(entry.version());
        while (last != null && last.drop().kind() != DropRecord.Kind.TEMPLATE) {
            last = last.earlier();
        }
        return last != null && identical(last.translation(), text);
    }
}
