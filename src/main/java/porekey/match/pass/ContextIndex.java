package porekey.match.pass;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntConsumer;
import porekey.match.bulk.TermIndex;
import porekey.match.signal.Scorer;

/** Finds the old entries that share a rare term of context with a new one: a key, a location, a gap between anchors. */
final class ContextIndex {
    private final Scorer scorer;
    private final int crowd;
    private final TermIndex index;

    /** A term that more than {@code crowd} entries have leads nowhere. */
    ContextIndex(Scorer scorer, int[] old, int crowd) {
        this.scorer = scorer;
        this.crowd = crowd;
        index = new TermIndex(old, scorer::oldTerms);
    }

    void of(int fresh, LongArrayList hits) {
        IntConsumer collect = hits::add;
        scorer.freshTerms(fresh, term -> {
            int found = index.find(term);
            index.visit(found, index.count(found) <= crowd ? crowd : 0, collect);
        });
    }
}
