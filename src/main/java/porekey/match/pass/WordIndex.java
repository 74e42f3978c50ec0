package porekey.match.pass;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import porekey.match.bulk.Hashes;
import porekey.match.bulk.TermIndex;
import porekey.match.signal.Pairs;
import porekey.match.text.ComparableText;

/** Finds the old entries that share the rarest words with a source. One entry reads a fixed number of postings at most. */
final class WordIndex {
    /** Postings read for one entry, rarest first: this keeps the time linear. */
    private static final int BUDGET = 128;
    /** How many entries go on to the costly comparison of texts. */
    private static final int BEST = 5;
    /** A hit has over an eighth of the votes that were on offer, counting words that no old entry has. */
    private static final int LEAST_SHARE = 8;

    private final Pairs pairs;
    private final TermIndex words;
    private final int size;

    WordIndex(Pairs pairs, int[] old) {
        this.pairs = pairs;
        size = old.length;
        words = new TermIndex(
                old, (entry, terms) -> ComparableText.terms(pairs.old(entry).source(), terms));
    }

    int[] of(int fresh) {
        var collected = new LongArrayList();
        ComparableText.terms(pairs.fresh(fresh).source(), collected::add);
        long[] terms = Hashes.distinct(collected);
        var found = new int[terms.length];
        var rarestFirst = new LongArrayList();
        int asked = 0;
        for (int i = 0; i < terms.length; i++) {
            found[i] = words.find(terms[i]);
            int count = words.count(found[i]);
            if (count > 0) {
                rarestFirst.add((long) count << 32 | i);
            } else {
                asked += weight(1);
            }
        }
        var votes = new Int2IntOpenHashMap(BUDGET);
        int left = BUDGET;
        for (long term : Hashes.distinct(rarestFirst)) {
            int count = (int) (term >>> 32);
            if (count > left && left < BUDGET) {
                break;
            }
            int weight = weight(count);
            asked += weight;
            words.visit(found[(int) term], left, old -> votes.addTo(old, weight));
            left -= count;
        }
        return best(votes, asked / LEAST_SHARE);
    }

    private int weight(int count) {
        return 1 + Integer.numberOfLeadingZeros(count) - Integer.numberOfLeadingZeros(size);
    }

    /** Those with the most votes; among equals, the first in the file. */
    private static int[] best(Int2IntOpenHashMap votes, int least) {
        // Votes above and the entry, inverted, below: so the larger number is the better.
        var best = new long[BEST];
        votes.int2IntEntrySet().fastForEach(each -> {
            long ranked = (long) each.getIntValue() << 32 | Integer.toUnsignedLong(~each.getIntKey());
            for (int i = BEST - 1; i >= 0 && ranked > best[i]; i--) {
                if (i + 1 < BEST) {
                    best[i + 1] = best[i];
                }
                best[i] = ranked;
            }
        });
        int count = 0;
        // One with under half of the leader's votes shares a word by chance.
        while (count < BEST && best[count] >> 32 > least && (best[count] >> 32) * 2 >= best[0] >> 32) {
            count++;
        }
        var entries = new int[count];
        Arrays.setAll(entries, i -> ~(int) best[i]);
        return entries;
    }
}
