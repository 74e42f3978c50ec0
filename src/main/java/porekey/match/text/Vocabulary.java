package porekey.match.text;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.IntFunction;
import porekey.match.bulk.Hashes;

/** The words of one field (keys, locations or comments) in the new export, to weigh shared words by their rarity. */
public final class Vocabulary {
    private static final int LARGEST_SAMPLE = 12_000;

    private final Long2IntOpenHashMap words = new Long2IntOpenHashMap();
    private final int counted;

    /** Words with their weights. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Bag(long[] words, float[] weights, double total) {}

    public Vocabulary(int size, IntFunction<List<String>> texts) {
        // Beyond this size, a word that the sample misses is rare enough to count as unique.
        counted = Math.min(size, LARGEST_SAMPLE);
        for (int i = 0; i < counted; i++) {
            for (long word : split(texts.apply((int) ((long) i * size / counted)))) {
                words.addTo(word, 1);
            }
        }
    }

    public Bag bag(List<String> texts) {
        long[] found = split(texts);
        var weights = new float[found.length];
        double total = 0;
        for (int i = 0; i < found.length; i++) {
            weights[i] = (float) Rarity.of(words.get(found[i]), counted);
            total += weights[i];
        }
        return new Bag(found, weights, total);
    }

    /** The weight that both have, as a share of all: from 0 to 1. Words that nearly every entry has count for nothing. */
    public static double overlap(Bag one, Bag other) {
        double shared = 0;
        for (int i = 0, j = 0; i < one.words().length && j < other.words().length; ) {
            long difference = Long.compare(one.words()[i], other.words()[j]);
            shared += difference == 0 ? one.weights()[i] : 0;
            i += difference <= 0 ? 1 : 0;
            j += difference >= 0 ? 1 : 0;
        }
        return 2 * shared / Math.max(1, one.total() + other.total());
    }

    /** At whatever is no letter or digit, inside camelCase, and between Chinese or Japanese characters. */
    private static long[] split(List<String> texts) {
        var found = new LongArrayList();
        for (String text : texts) {
            long hash = 0;
            char last = ' ';
            for (int i = 0; i <= text.length(); i++) {
                char c = i < text.length() ? text.charAt(i) : ' ';
                boolean inWord = Character.isLetterOrDigit(c);
                boolean boundary =
                        !inWord || Scripts.isUnspaced(c) || (Character.isLowerCase(last) && Character.isUpperCase(c));
                if (boundary && hash != 0) {
                    found.add(hash);
                    hash = 0;
                }
                hash = inWord ? Hashes.next(hash, Character.toLowerCase(c)) : 0;
                last = c;
            }
        }
        return Hashes.distinct(found);
    }
}
