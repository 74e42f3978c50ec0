package porekey.match.bulk;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * 64-bit hashes that are the same on every machine. They find candidates and feed scores, but only its text decides
 * that a source or a key is the same.
 */
public final class Hashes {
    private Hashes() {}

    public static long of(String text) {
        return mix(text.length(), text.hashCode());
    }

    public static long mix(long one, long other) {
        long hash = (one ^ Long.rotateLeft(other, 32) ^ 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L + other;
        hash = (hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L;
        return hash ^ (hash >>> 32);
    }

    public static long mix(long one, long second, long third) {
        return mix(mix(one, second), third);
    }

    /** One step of a hash that is built a character at a time. */
    public static long next(long hash, char c) {
        return (hash ^ c) * 0x100000001B3L + 1;
    }

    /** Rising, and each once. */
    public static long[] distinct(LongArrayList values) {
        long[] sorted = values.toLongArray();
        Arrays.sort(sorted);
        int kept = 0;
        for (long value : sorted) {
            if (kept == 0 || value != sorted[kept - 1]) {
                sorted[kept++] = value;
            }
        }
        return kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept);
    }
}
