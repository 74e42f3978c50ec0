package porekey.queue;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * A Bloom filter of the short runs of characters in the texts of up to 64 items. It rules most items out of a search
 * without reading their translations, and never rules out one that has the text. Each item has one bit of every word, so
 * that one look serves them all.
 */
final class TextBloomFilter {
    static final int MOST_ITEMS = Long.SIZE;

    private static final int BITS_FOR_A_CHARACTER = 4;

    private final long[] words;

    /** Takes the texts of each item. */
    TextBloomFilter(List<List<String>> items) {
        long characters =
                items.stream().flatMap(List::stream).mapToLong(String::length).sum();
        words = new long[(int) (characters * BITS_FOR_A_CHARACTER / items.size()) + 1];
        for (int item = 0; item < items.size(); item++) {
            long bit = 1L << item;
            items.get(item).forEach(text -> hashRuns(text, hash -> words[word(hash)] |= bit));
        }
    }

    /** A bit for each item that may have all these runs, the first item's lowest. */
    long mayHold(int[] hashes) {
        long items = -1;
        for (int i = 0; i < hashes.length && items != 0; i++) {
            items &= words[word(hashes[i])];
        }
        return items;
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
        return (int) ((Integer.toUnsignedLong(hash) * words.length) >>> 32);
    }
}
