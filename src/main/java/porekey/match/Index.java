package porekey.match;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** From a term to the old entries that have it. Filled by one thread, then read by many. */
final class Index {
    private final Census newest = new Census();
    // Three numbers a posting: its entry, the posting before it with the same term, and the length of that chain.
    private int[] postings = new int[3 * 64];
    private int end = 3;

    void add(long term, int old) {
        int before = newest.count(term);
        if (before != 0 && postings[before] == old) {
            return;
        } else if (end == postings.length) {
            postings = Arrays.copyOf(postings, end * 2);
        }
        postings[end] = old;
        postings[end + 1] = before;
        postings[end + 2] = postings[before + 2] + 1;
        newest.put(term, end);
        end += 3;
    }

    int count(long term) {
        return postings[newest.count(term) + 2];
    }

    void visit(long term, int most, IntConsumer visitor) {
        for (int at = newest.count(term), seen = 0; at != 0 && seen < most; at = postings[at + 1], seen++) {
            visitor.accept(postings[at]);
        }
    }
}
