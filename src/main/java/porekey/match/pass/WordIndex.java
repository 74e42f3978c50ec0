package porekey.match.pass;

import java.util.Arrays;
import porekey.match.bulk.LongList;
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

    /** A power of two, since slots are found by masking. */
    private static final int SLOTS = 2 * BUDGET;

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
        var collected = new LongList();
        ComparableText.terms(pairs.fresh(fresh).source(), collected);
        long[] terms = collected.distinct();
        var found = new int[terms.length];
        var rarestFirst = new LongList();
        int asked = 0;
        for (int i = 0; i < terms.length; i++) {
            found[i] = words.find(terms[i]);
            int count = words.count(found[i]);
            if (count > 0) {
                rarestFirst.accept((long) count << 32 | i);
            } else {
                asked += weight(1);
            }
        }
        var votes = new Votes();
        int left = BUDGET;
        for (long term : rarestFirst.sorted()) {
            int count = (int) (term >>> 32);
            if (count > left && left < BUDGET) {
                break;
            }
            int weight = weight(count);
            asked += weight;
            words.visit(found[(int) term], left, old -> votes.add(old, weight));
            left -= count;
        }
        return votes.best(asked / LEAST_SHARE);
    }

    private int weight(int count) {
        return 1 + Integer.numberOfLeadingZeros(count) - Integer.numberOfLeadingZeros(size);
    }

    /** A small hash table. A slot holds the votes in its upper half and the entry, inverted, in its lower. */
    private static final class Votes {
        private final long[] slots = new long[SLOTS];

        void add(int old, int weight) {
            int slot = ((old * 0x9E3779B1) >>> 16) & (SLOTS - 1);
            while (slots[slot] != 0 && (int) slots[slot] != ~old) {
                slot = (slot + 1) & (SLOTS - 1);
            }
            slots[slot] = (slots[slot] | Integer.toUnsignedLong(~old)) + ((long) weight << 32);
        }

        /** Those with the most votes; among equals, the first in the file. */
        int[] best(int least) {
            var best = new long[BEST];
            for (long slot : slots) {
                for (int i = BEST - 1; i >= 0 && slot > best[i]; i--) {
                    if (i + 1 < BEST) {
                        best[i + 1] = best[i];
                    }
                    best[i] = slot;
                }
            }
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
}
