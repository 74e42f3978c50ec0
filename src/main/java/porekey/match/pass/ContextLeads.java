package porekey.match.pass;

import java.util.function.IntConsumer;
import porekey.match.bulk.Index;
import porekey.match.bulk.Longs;
import porekey.match.signal.Scorer;

/** Finds the old entries that share a rare term of context with a new one: a key, a location, a gap between anchors. */
final class ContextLeads {
    private final Scorer scorer;
    private final int crowd;
    private final Index index;

    /** A term that more than {@code crowd} entries have leads nowhere. */
    ContextLeads(Scorer scorer, int[] old, int crowd) {
        this.scorer = scorer;
        this.crowd = crowd;
        index = new Index(old, scorer::oldTerms);
    }

    void of(int fresh, Longs leads) {
        IntConsumer collect = leads::accept;
        scorer.freshTerms(fresh, term -> {
            int found = index.find(term);
            index.visit(found, index.count(found) <= crowd ? crowd : 0, collect);
        });
    }
}
