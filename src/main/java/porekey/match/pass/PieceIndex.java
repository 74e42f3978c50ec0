package porekey.match.pass;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import porekey.markup.WordList;
import porekey.match.bulk.Hashes;

/** Finds the entries whose whole source stands, word for word, in a longer one. A search reads each word a few times. */
final class PieceIndex {
    /** It bounds the search from each word. */
    private static final int MOST_WORDS = 400;

    /**
     * One stretch of the longer source.
     *
     * @param entries all that have these words
     * @param start the index of its first word
     */
    record Piece(List<Integer> entries, int start, int words) {
        int end() {
            return start + words;
        }
    }

    /**
     * A source's words, each as a hash.
     *
     * @param hasLetters numbers alone are no piece of anything
     */
    record Words(LongList hashes, long ofAll, boolean hasLetters) {
        static Words of(String source) {
            var words = new WordList(source);
            var hashes = new LongArrayList(words.size());
            long ofAll = 0;
            boolean hasLetters = false;
            for (int i = 0; i < words.size(); i++) {
                hashes.add(Hashes.of(words.get(i).key()));
                ofAll = Hashes.mix(ofAll, hashes.getLong(i));
                hasLetters |= !words.get(i).isNumber();
            }
            return new Words(hashes, ofAll, hasLetters);
        }

        int size() {
            return hashes.size();
        }
    }

    private final Long2ObjectMap<List<Integer>> entries = new Long2ObjectOpenHashMap<>();
    // For the first two words of any source, the most words that such a source has. Most searches end here.
    private final Long2IntOpenHashMap longestFrom = new Long2IntOpenHashMap();

    void add(int entry, Words words) {
        if (words.hasLetters() && words.size() <= MOST_WORDS) {
            entries.computeIfAbsent(words.ofAll(), unused -> new ArrayList<>(1)).add(entry);
            longestFrom.mergeInt(opening(words, 0), words.size(), Math::max);
        }
    }

    /** In order and without overlap, each as long as it can be. */
    List<Piece> in(Words words) {
        var pieces = new ArrayList<Piece>(0);
        for (int start = 0; start < words.size(); ) {
            Piece longest = null;
            int end = Math.min(words.size(), start + Math.max(1, longestFrom.get(opening(words, start))));
            long hash = 0;
            for (int at = start; at < end; at++) {
                hash = Hashes.mix(hash, words.hashes().getLong(at));
                List<Integer> found = entries.get(hash);
                longest = found == null ? longest : new Piece(found, start, at + 1 - start);
            }
            if (longest != null) {
                pieces.add(longest);
            }
            start += longest == null ? 1 : longest.words();
        }
        return pieces;
    }

    private static long opening(Words words, int start) {
        return Hashes.mix(
                words.hashes().getLong(start),
                start + 1 < words.size() ? words.hashes().getLong(start + 1) : 0);
    }
}
