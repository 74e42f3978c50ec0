package porekey.match.bulk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** From a term to the old entries that have it. It never changes, so any thread may read it. */
public final class TermIndex {
    // Terms are numbered from 1. Number 0, which a term that no entry has gets, is the empty list.
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    // The entries of all terms in one array, for each term the last in the file first.
    private final int[] lists;
    private final int[] starts;
    private final int[] counts;

    /** Gives the terms of one entry. */
    public interface Terms {
        void of(int entry, LongConsumer terms);
    }

    public TermIndex(int[] entries, Terms terms) {
        var postedTerms = new IntArrayList();
        var postedEntries = new IntArrayList();
        for (int entry : entries) {
            terms.of(entry, term -> {
                int known = numbers.putIfAbsent(term, numbers.size() + 1);
                postedTerms.add(known == 0 ? numbers.size() : known);
                postedEntries.add(entry);
            });
        }
        starts = new int[numbers.size() + 2];
        counts = new int[numbers.size() + 1];
        lists = new int[postedTerms.size()];
        for (int i = 0; i < lists.length; i++) {
            starts[postedTerms.getInt(i) + 1]++;
        }
        for (int term = 1; term < starts.length; term++) {
            starts[term] += starts[term - 1];
        }
        for (int i = lists.length - 1; i >= 0; i--) {
            append(postedTerms.getInt(i), postedEntries.getInt(i));
        }
    }

    /** A handle on the entries that have this term. */
    public int find(long term) {
        return numbers.get(term);
    }

    public int count(int found) {
        return counts[found];
    }

    public void visit(int found, int most, IntConsumer visitor) {
        for (int i = 0, count = Math.min(most, counts[found]); i < count; i++) {
            visitor.accept(lists[starts[found] + i]);
        }
    }

    /** An entry that has a term twice stands once. */
    private void append(int term, int entry) {
        int end = starts[term] + counts[term];
        if (counts[term] == 0 || lists[end - 1] != entry) {
            lists[end] = entry;
            counts[term]++;
        }
    }
}
