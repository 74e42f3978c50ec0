package porekey.queue;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * A Bloom filter of the short runs of characters in one item's texts. It rules most items out of a search without
 * reading their translations, and never rules out one that has the text.
 */
final class TextBloomFilter {
    private static final int BITS_FOR_A_CHARACTER = 4;

    private final long[] bits;

    TextBloomFilter(List<String> texts) {
        long characters = texts.stream().mapToLong(String::length).sum();
        bits = new long[(int) (characters * BITS_FOR_A_CHARACTER / Long.SIZE) + 1];
        for (String text : texts) {
            hashRuns(text, hash -> bits[word(hash)] |= mask(hash));
        }
    }

    boolean mayHold(int[] hashes) {
        for (int hash : hashes) {
            if ((bits[word(hash)] & mask(hash)) != mask(hash)) {
                return false;
            }
        }
        return true;
    }

    /** Runs of two and of three characters, in any case. */
    static void hashRuns(String text, IntConsumer hashes) {
        char first = 0;
        char second = 0;
        for (int i = 0; i < text.length(); i++) {
            char third = SearchTerm.fold(text.charAt(i));
            if (i >= 1) {
                hashes.accept(hash('\0', second, third));
            }
            if (i >= 2) {
                hashes.accept(hash(first, second, third));
            }
            first = second;
            second = third;
        }
    }

    private static int hash(char first, char second, char third) {
        long run = ((long) first << 32) | ((long) second << 16) | third;
        return (int) ((run * 0x9E3779B97F4A7C15L) >>> 32);
    }

    private int word(int hash) {
        return (int) ((Integer.toUnsignedLong(hash) * bits.length) >>> 32);
    }

    private static long mask(int hash) {
        return (1L << (hash & 63)) | (1L << ((hash >>> 6) & 63));
    }
}
