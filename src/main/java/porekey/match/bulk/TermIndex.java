package porekey.match.bulk;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** From a term to the old entries that have it. It never changes, so any thread may read it. */
public final class TermIndex {
    private final HashCounts places = new HashCounts();
    // For each term, the number of its entries and then those, the last in the file first. Place 0 is the empty list.
    private final int[] lists;

    /** Gives the terms of one entry. */
    public interface Terms {
        void of(int entry, LongConsumer terms);
    }

    public TermIndex(int[] entries, Terms terms) {
        var collected = new LongList();
        for (int entry : entries) {
            terms.of(entry, term -> collected.accept((long) places.number(term) << 32 | entry));
        }
        long[] postings = collected.toArray();
        var starts = new int[places.size() + 1];
        for (long posting : postings) {
            starts[(int) (posting >> 32) + 1]++;
        }
        starts[0] = 1;
        for (int term = 0; term < places.size(); term++) {
            starts[term + 1] += starts[term] + 1;
        }
        lists = new int[starts[places.size()]];
        for (int i = postings.length - 1; i >= 0; i--) {
            append(starts[(int) (postings[i] >> 32)], (int) postings[i]);
        }
        places.replaceCounts(count -> starts[count - 1]);
    }

    /** A handle on the entries that have this term. */
    public int find(long term) {
        return places.count(term);
    }

    public int count(int found) {
        return lists[found];
    }

    public void visit(int found, int most, IntConsumer visitor) {
        for (int i = 1, count = Math.min(most, lists[found]); i <= count; i++) {
            visitor.accept(lists[found + i]);
        }
    }

    /** An entry that has a term twice stands once. */
    private void append(int start, int entry) {
        int count = lists[start];
        if (count == 0 || lists[start + count] != entry) {
            lists[start] = count + 1;
            lists[start + count + 1] = entry;
        }
    }
}
