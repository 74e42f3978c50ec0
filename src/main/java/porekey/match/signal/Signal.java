package porekey.match.signal;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Matching;

/**
 * One heuristic. It learns from the anchors what it can be trusted for in this pair of files, and then judges a
 * candidate from any thread. Its class declares its {@code WEIGHT}, and {@link Signals} lists it.
 */
interface Signal {
    /** Null where it has nothing to say. */
    @Nullable
    Evidence judge(int fresh, int old);

    /** Index terms: an old entry that this signal would favour shares one with the new entry. */
    default void oldTerms(int old, LongConsumer terms) {}

    default void freshTerms(int fresh, LongConsumer terms) {}

    /** The changes that follow a pattern, once all links are made. */
    default List<Matching.Change> changes() {
        return List.of();
    }
}
