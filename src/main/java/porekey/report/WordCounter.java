package porekey.report;

import java.lang.Character.UnicodeScript;
import org.jspecify.annotations.Nullable;
import porekey.markup.ContextPrefix;
import porekey.markup.Syntax;
import porekey.markup.Token;
import porekey.markup.Tokenizer;

/** Counts words as vendors bill them: between spaces, and each Chinese or Japanese character as one. */
public final class WordCounter {
    private static final int FIRST_UNSPACED = 0x2e80;

    private WordCounter() {}

    /** An entry is billed for both of its sources. */
    public static int count(String source, @Nullable String plural) {
        return count(source) + (plural == null ? 0 : count(plural));
    }

    public static int count(String text) {
        String prose = prose(text.substring(ContextPrefix.of(text).length()));
        int words = 0;
        boolean inWord = false;
        for (int at = 0, c; at < prose.length(); at += Character.charCount(c)) {
            c = prose.codePointAt(at);
            if (c >= FIRST_UNSPACED && isUnspaced(c)) {
                words++;
                inWord = false;
            } else if (Character.isLetterOrDigit(c)) {
                words += inWord ? 0 : 1;
                inWord = true;
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '—' || c >= FIRST_UNSPACED) {
                inWord = false;
            }
        }
        return words;
    }

    private static String prose(String text) {
        var prose = new StringBuilder(text.length());
        for (Token token : Tokenizer.tokens(text, Syntax.ANY)) {
            prose.append(token.isProse() ? token.text() : " ");
        }
        return prose.toString();
    }

    private static boolean isUnspaced(int c) {
        UnicodeScript script = UnicodeScript.of(c);
        return script == UnicodeScript.HAN
                || script == UnicodeScript.HIRAGANA
                || script == UnicodeScript.KATAKANA
                || c == 'ー';
    }
}
