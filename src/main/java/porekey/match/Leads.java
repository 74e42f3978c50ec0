package porekey.match;

import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;

/** Finds the old entries that an edited source may have come from, through rare words and shared context. */
final class Leads {
    /** A term of context that more entries have is left to the words. */
    private static final int CROWD = 32;
    /** How many postings one entry may read, from its rarest words on. */
    private static final int BUDGET = 300;

    private static final int BY_WORDS = 6;

    private final Pairs pairs;
    private final Scorer scorer;
    private final Index words = new Index();
    private final Index context = new Index();
    private final int size;

    /** The second list may also hold entries that are linked: context alone can then lead to them. */
    Leads(Pairs pairs, Scorer scorer, int[] byWords, int[] byContext) {
        this.pairs = pairs;
        this.scorer = scorer;
        size = byWords.length;
        ForkJoinTask<?> indexing = ForkJoinTask.adapt(() -> {
                    for (int old : byWords) {
                        Wording.terms(pairs.old(old).source(), term -> words.add(term, old));
                    }
                })
                .fork();
        for (int old : byContext) {
            scorer.oldTerms(old, term -> context.add(term, old));
        }
        indexing.join();
    }

    int[] of(int fresh) {
        var leads = new Longs();
        scorer.freshTerms(fresh, term -> context.visit(term, context.count(term) <= CROWD ? CROWD : 0, leads::accept));
        byWords(fresh, leads);
        long[] distinct = leads.distinct();
        var found = new int[distinct.length];
        Arrays.setAll(found, i -> (int) distinct[i]);
        return found;
    }

    private void byWords(int fresh, Longs leads) {
        var collected = new Longs();
        Wording.terms(pairs.fresh(fresh).source(), collected);
        long[] terms = collected.distinct();
        var rarestFirst = new Longs();
        for (int i = 0; i < terms.length; i++) {
            int count = words.count(terms[i]);
            if (count > 0) {
                rarestFirst.accept((long) count << 32 | i);
            }
        }
        // Each vote is an entry in its upper half and a weight in its lower, so sorting brings an entry's votes
        // together.
        var votes = new Longs();
        int left = BUDGET;
        for (long term : rarestFirst.sorted()) {
            int count = (int) (term >>> 32);
            if (count > left && left < BUDGET) {
                break;
            }
            int weight = 1 + Integer.numberOfLeadingZeros(count) - Integer.numberOfLeadingZeros(size);
            words.visit(terms[(int) term], left, old -> votes.accept((long) old << 32 | weight));
            left -= count;
        }
        long[] sorted = votes.sorted();
        var totals = new Longs();
        for (int i = 0, total = 0; i < sorted.length; i++) {
            total += (int) sorted[i];
            if (i + 1 == sorted.length || sorted[i + 1] >>> 32 != sorted[i] >>> 32) {
                totals.accept((long) -total << 32 | sorted[i] >>> 32);
                total = 0;
            }
        }
        long[] best = totals.sorted();
        for (int i = 0; i < Math.min(BY_WORDS, best.length); i++) {
            leads.accept((int) best[i]);
        }
    }
}
