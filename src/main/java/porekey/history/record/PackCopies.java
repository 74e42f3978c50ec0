package porekey.history.record;

import static porekey.history.Forms.identical;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.DeliveredText;
import porekey.history.DropRecord;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;

/**
 * What the sender of a returned pack had before them. That is the empty pack, unless the file is a corrected copy of
 * one that came back before: it keeps at least half of that one's texts, and has emptied none. So a second translator's
 * work, or a draft that arrives late, is still asked about.
 */
final class PackCopies {
    private final EarlierDrops earlier;
    private final DropRecord drop;
    private final boolean corrected;

    /** Takes one text for each entry of the export. */
    PackCopies(EarlierDrops earlier, DropRecord drop, KnownExport export, List<Translation> texts) {
        this.earlier = earlier;
        this.drop = drop;
        int kept = 0;
        int changed = 0;
        boolean emptied = false;
        for (int i = 0; i < export.size(); i++) {
            Translation last = last(export.entry(i));
            if (last != null) {
                emptied |= !isWork(texts.get(i));
                if (last.forms().equals(texts.get(i).forms())) {
                    kept++;
                } else {
                    changed++;
                }
            }
        }
        corrected = !emptied && kept >= changed;
    }

    /** As {@link SentTexts#of}. A copy that comes twice must not undo what happened between. */
    @Nullable
    Translation baseOf(KnownEntry entry, Translation text) {
        if (isSuggestion(text) || returned(entry).anyMatch(each -> identical(text, each))) {
            return text;
        }
        return corrected ? last(entry) : null;
    }

    private @Nullable Translation last(KnownEntry entry) {
        return returned(entry).findFirst().orElse(null);
    }

    /** What earlier copies of the pack brought for the entry, newest first. */
    private Stream<Translation> returned(KnownEntry entry) {
        return Stream.iterate(earlier.latest(entry.version()), Objects::nonNull, DeliveredText::earlier)
                .filter(each -> !Collections.disjoint(
                        each.drop().header().packs(), drop.header().packs()))
                .map(DeliveredText::translation)
                .filter(PackCopies::isWork);
    }

    private static boolean isWork(Translation text) {
        return OfferedText.worthALook(text) && !isSuggestion(text);
    }

    /** The only kind of text that a pack goes out with. */
    private static boolean isSuggestion(Translation text) {
        return text.fuzzy() && text.previous() != null;
    }
}
