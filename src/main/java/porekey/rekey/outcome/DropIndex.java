package porekey.rekey.outcome;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import porekey.match.Link;
import porekey.match.Unit;
import porekey.po.Translation;
import porekey.rekey.input.Drop;

/** Finds what a drop holds for an entry beyond its link. The matcher cannot, since it sees no translation or damage. */
final class DropIndex {
    private static final int REMEMBERED_FROM = 16;

    private final Drop drop;
    // Obsolete entries by their own source, and by the one that their #| line names; see ObsoleteEntries.
    private final Map<String, Integer> heldBackFor = new HashMap<>();
    // Damaged entries whose source is lost, by their key and by their locations.
    private final Map<List<String>, Integer> sourceless = new HashMap<>();
    private final Map<String, Pool> largePools = new ConcurrentHashMap<>();

    DropIndex(Drop drop) {
        this.drop = drop;
        for (int old = 0; old < drop.export().size(); old++) {
            Translation translation = drop.translations().get(old);
            Unit entry = drop.export().unit(old);
            if (translation.damage() != null && entry.source().isEmpty()) {
                sourceless.putIfAbsent(List.of(entry.key()), old);
                if (!entry.locations().isEmpty()) {
                    sourceless.putIfAbsent(entry.locations(), old);
                }
            } else if (entry.obsolete()
                    && translation.hasText()
                    && !entry.source().isEmpty()) {
                Translation.Previous named = translation.previous();
                heldBackFor.putIfAbsent(entry.source(), old);
                if (named != null && named.id() != null) {
                    heldBackFor.putIfAbsent(Unit.normalize(named.id()), old);
                }
            }
        }
    }

    /** An entry that lost its source is no twin to the matcher, so another may have looked unique. */
    @Nullable
    Offer unread(Unit entry, Link link) {
        if (sourceless.isEmpty()) {
            return null;
        }
        Integer old = sourceless.get(List.of(entry.key()));
        boolean placed = link.verdict() == Link.Verdict.LINKED
                && drop.export()
                        .unit(link.candidates().get(0).old())
                        .locations()
                        .equals(entry.locations());
        old = old != null || placed || link.verdict() == Link.Verdict.NONE ? old : sourceless.get(entry.locations());
        return old == null ? null : drop.offer(old);
    }

    /** The obsolete entry that an earlier output kept for this one. */
    @Nullable
    Offer heldBack(Unit entry) {
        Integer old = heldBackFor.get(entry.source());
        return old == null ? null : drop.offer(old);
    }

    /** Obsolete twins count only where there is no live one. */
    Pool twins(Unit entry) {
        String text = entry.text();
        return drop.export().twins().count(text) < REMEMBERED_FROM
                ? pool(text)
                : largePools.computeIfAbsent(text, this::pool);
    }

    private Pool pool(String text) {
        int[] all = drop.export().twins().of(text);
        int[] live = Arrays.stream(all)
                .filter(old -> !drop.export().unit(old).obsolete())
                .toArray();
        return Pool.of(drop, live.length > 0 ? live : all);
    }
}
