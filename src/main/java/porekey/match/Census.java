package porekey.match;

/** Counts hashes without boxing: a million entries have tens of millions of words. */
final class Census {
    private long[] keys = new long[64];
    private int[] values = new int[64];
    private int size;

    void add(long key) {
        put(key, count(key) + 1);
    }

    /** 0 for a key that was never added. */
    int count(long key) {
        return values[slot(key)];
    }

    /** The value must be positive, since 0 marks a free slot. */
    void put(long key, int value) {
        int slot = slot(key);
        size += values[slot] == 0 ? 1 : 0;
        keys[slot] = key;
        values[slot] = value;
        if (size * 2 > keys.length) {
            grow();
        }
    }

    /** From 1 for what one entry has to 0 for what all have: rare agreement counts more than common agreement. */
    static double rarity(int count, int total) {
        return Math.max(0, 1 - StrictMath.log(Math.max(1, count)) / StrictMath.log(total + 1.0));
    }

    private int slot(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (values[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        keys = new long[oldKeys.length * 2];
        values = new int[oldKeys.length * 2];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldValues[i] != 0) {
                int slot = slot(oldKeys[i]);
                keys[slot] = oldKeys[i];
                values[slot] = oldValues[i];
            }
        }
    }
}
