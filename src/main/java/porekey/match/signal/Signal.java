package porekey.match.signal;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Matching;
import porekey.match.Setting;

/**
 * One heuristic. It learns from the anchors what it can be trusted for in this pair of files, and then judges a
 * candidate from any thread.
 */
interface Signal {
    /** Null where it has nothing to say. */
    @Nullable
    Evidence judge(int fresh, int old);

    /** Told that links were added. */
    default void refresh() {}

    /** Index terms: an old entry that this signal would favour shares one with the new entry. */
    default void oldTerms(int old, LongConsumer terms) {}

    default void freshTerms(int fresh, LongConsumer terms) {}

    /** The changes that follow a pattern, once all links are made. */
    default List<Matching.Change> changes() {
        return List.of();
    }

    /** A share of a weight, from -1 to 1, as evidence. */
    static @Nullable Evidence evidence(Setting signal, int weight, double share, String detail) {
        int points = (int) Math.round(weight * share);
        return points == 0 ? null : new Evidence(signal.field(), points, detail);
    }
}
