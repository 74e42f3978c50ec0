package porekey.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;

/** A text to find in any case. */
final class SearchTerm {
    private static final char[] FOLDED = new char[Character.MAX_VALUE + 1];

    static {
        for (int c = 0; c < FOLDED.length; c++) {
            FOLDED[c] = Character.toLowerCase(Character.toUpperCase((char) c));
        }
    }

    private final char[] wanted;
    private final int[] runs;

    /** The text cannot be empty. */
    SearchTerm(String text) {
        wanted = Unit.normalize(text).toCharArray();
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = FOLDED[wanted[i]];
        }
        IntStream.Builder hashes = IntStream.builder();
        TextBloomFilter.hashRuns(Unit.normalize(text), hashes);
        runs = hashes.build().toArray();
    }

    static char fold(char c) {
        return FOLDED[c];
    }

    /** All that a search reads of an item. */
    static List<String> haystack(Result result, int item, List<String> oldTexts) {
        Unit entry = result.entries().get(item);
        var texts = new ArrayList<>(List.of(entry.key(), entry.text()));
        texts.addAll(entry.locations());
        result.files().forEach(file -> texts.addAll(file.cell(item).formsOrCandidate()));
        texts.addAll(oldTexts);
        return texts;
    }

    long mayBeIn(TextBloomFilter bloomFilter) {
        return bloomFilter.mayHold(runs);
    }

    boolean in(Unit entry) {
        String plural = entry.plural();
        return in(entry.source()) || in(entry.key()) || (plural != null && in(plural)) || in(entry.locations());
    }

    boolean in(Cell cell) {
        return in(cell.formsOrCandidate());
    }

    boolean in(List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            if (in(texts.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean in(String text) {
        char first = wanted[0];
        for (int start = 0, last = text.length() - wanted.length; start <= last; start++) {
            if (FOLDED[text.charAt(start)] == first && standsAt(text, start)) {
                return true;
            }
        }
        return false;
    }

    private boolean standsAt(String text, int start) {
        for (int i = 1; i < wanted.length; i++) {
            if (FOLDED[text.charAt(start + i)] != wanted[i]) {
                return false;
            }
        }
        return true;
    }
}
