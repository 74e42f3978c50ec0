package porekey.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The words and numbers of a text in lower case, with their places. Markup and punctuation are left out. */
public final class WordList {
    private final List<Word> words = new ArrayList<>();

    /** An ideograph or a kana is a word by itself, since no space tells where a longer one ends. */
    public record Word(String key, int start, int end) {
        public boolean isNumber() {
            return Character.isDigit(key.codePointAt(0));
        }
    }

    public WordList(String text) {
        for (Token token : Tokenizer.tokensWithVerbatim(text, Syntax.ANY)) {
            if (token.isProse()) {
                add(text, token.start(), token.end());
            }
        }
    }

    public int size() {
        return words.size();
    }

    public Word get(int index) {
        return words.get(index);
    }

    public List<String> keys() {
        var keys = new ArrayList<String>(words.size());
        for (Word word : words) {
            keys.add(word.key());
        }
        return keys;
    }

    public List<String> keysWithoutNumbers() {
        return words.stream().filter(word -> !word.isNumber()).map(Word::key).toList();
    }

    /** Where all of the part's words first stand in a row, from a word on; negative if nowhere. */
    public int indexOf(WordList part, int from) {
        int found = part.size() == 0 ? -1 : Collections.indexOfSubList(keys().subList(from, size()), part.keys());
        return found < 0 ? found : from + found;
    }

    private void add(String text, int from, int to) {
        for (int start = from, end; start < to; start = end) {
            int first = text.codePointAt(start);
            end = start + Character.charCount(first);
            if (Character.isLetterOrDigit(first)) {
                while (!standsAlone(first) && end < to && goesOn(text.codePointAt(end))) {
                    end += Character.charCount(text.codePointAt(end));
                }
                words.add(new Word(text.substring(start, end).toLowerCase(Locale.ROOT), start, end));
            }
        }
    }

    private static boolean goesOn(int c) {
        return Character.isLetterOrDigit(c)
                ? !standsAlone(c)
                : Character.getType(c) == Character.NON_SPACING_MARK
                        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    private static boolean standsAlone(int c) {
        return c >= 'ぁ' && (c <= 'ヿ' || Character.isIdeographic(c));
    }
}
