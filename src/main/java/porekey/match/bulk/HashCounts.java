package porekey.match.bulk;

import java.util.function.IntUnaryOperator;

/** Counts hashes without boxing: a million entries have tens of millions of words. */
public final class HashCounts {
    // Each key is followed by its value, so that a look-up reads one line of the cache. 0 marks a free slot.
    private long[] slots = new long[8];
    private int size;

    public void add(long key) {
        int slot = claim(key);
        slots[slot + 1]++;
    }

    /** 0 for a key that was never added. */
    public int count(long key) {
        return (int) slots[slot(key) + 1];
    }

    /** Numbers the keys from 0, in the order in which they are first asked for. The count is then the number plus 1. */
    public int number(long key) {
        int slot = claim(key);
        if (slots[slot + 1] == 0) {
            slots[slot + 1] = size;
        }
        return (int) slots[slot + 1] - 1;
    }

    /** How many different keys there are. */
    public int size() {
        return size;
    }

    /** The new counts must be positive. */
    void replaceCounts(IntUnaryOperator replacement) {
        for (int at = 1; at < slots.length; at += 2) {
            if (slots[at] != 0) {
                slots[at] = replacement.applyAsInt((int) slots[at]);
            }
        }
    }

    /** From 1 for what one entry has to 0 for what all have: rare agreement counts more than common agreement. */
    public static double rarity(int count, int total) {
        return count <= 1 && total > 0
                ? 1
                : Math.max(0, 1 - StrictMath.log(Math.max(1, count)) / StrictMath.log(total + 1.0));
    }

    /** The key's slot. The caller makes the value of a new one positive. */
    private int claim(long key) {
        if (size * 4 >= slots.length) {
            grow();
        }
        int slot = slot(key);
        size += slots[slot + 1] == 0 ? 1 : 0;
        slots[slot] = key;
        return slot;
    }

    private int slot(long key) {
        int mask = slots.length - 2;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (slots[slot + 1] != 0 && slots[slot] != key) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] before = slots;
        slots = new long[before.length * 2];
        for (int at = 0; at < before.length; at += 2) {
            if (before[at + 1] != 0) {
                int slot = slot(before[at]);
                slots[slot] = before[at];
                slots[slot + 1] = before[at + 1];
            }
        }
    }
}
