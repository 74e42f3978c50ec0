package porekey.match.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

    /** A trie of words. */
    private static final class Node {
        final Map<String, Node> next = new HashMap<>(2);
        final List<Integer> entries = new ArrayList<>(0);
    }

    private final Node root = new Node();

    void add(int entry, List<String> words) {
        if (words.stream().anyMatch(word -> Character.isLetter(word.codePointAt(0))) && words.size() <= MOST_WORDS) {
            Node node = root;
            for (String word : words) {
                node = node.next.computeIfAbsent(word, each -> new Node());
            }
            node.entries.add(entry);
        }
    }

    /** In order and without overlap, each as long as it can be. */
    List<Piece> in(List<String> words) {
        var pieces = new ArrayList<Piece>(0);
        for (int start = 0; start < words.size(); ) {
            Piece longest = null;
            Node node = root;
            for (int at = start; at < words.size() && (node = node.next.get(words.get(at))) != null; at++) {
                longest = node.entries.isEmpty() ? longest : new Piece(node.entries, start, at + 1 - start);
            }
            if (longest != null) {
                pieces.add(longest);
            }
            start += longest == null ? 1 : longest.words();
        }
        return pieces;
    }
}
