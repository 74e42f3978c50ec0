package porekey.match;

/** Finds the old entries that share a rare term of context with a new one: a key, a location, a gap between anchors. */
final class ContextLeads {
    private final Scorer scorer;
    private final int crowd;
    private final Index index = new Index();

    /** A term that more than {@code crowd} entries have leads nowhere. */
    ContextLeads(Scorer scorer, int[] old, int crowd) {
        this.scorer = scorer;
        this.crowd = crowd;
        for (int entry : old) {
            scorer.oldTerms(entry, term -> index.add(term, entry));
        }
    }

    void of(int fresh, Longs leads) {
        scorer.freshTerms(fresh, term -> index.visit(term, index.count(term) <= crowd ? crowd : 0, leads::accept));
    }
}
