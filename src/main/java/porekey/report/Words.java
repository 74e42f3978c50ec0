package porekey.report;

import java.lang.Character.UnicodeScript;
import java.util.regex.Pattern;

/** Counts words as vendors bill them: between spaces, and each Chinese or Japanese character as one. */
final class Words {
    private static final Pattern NOT_TRANSLATED = Pattern.compile(
            "\\{[^{}\\s]{0,100}+}(?:\\|(?:plural|ordinal|gender|hpp)\\()?|\\b(?:zero|one|two|few|many|other)="
                    + "|</?[A-Za-z][^<>]{0,1000}+>|\\[/?(?:B|I|CR|COLOR[^\\]]{0,40}+)]"
                    + "|(?<!\\d)%(?:\\d\\$|\\(\\w{1,60}+\\))?[\\d.]{0,5}+l{0,2}[sdiuf]|%\\d");
    private static final int FIRST_UNSPACED = 0x2e80;

    private Words() {}

    static int count(String text) {
        String prose = hasMarkup(text) ? NOT_TRANSLATED.matcher(text).replaceAll(" ") : text;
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

    private static boolean hasMarkup(String text) {
        return text.indexOf('{') >= 0 || text.indexOf('<') >= 0 || text.indexOf('%') >= 0 || text.indexOf('[') >= 0;
    }

    private static boolean isUnspaced(int c) {
        UnicodeScript script = UnicodeScript.of(c);
        return script == UnicodeScript.HAN
                || script == UnicodeScript.HIRAGANA
                || script == UnicodeScript.KATAKANA
                || c == 'ー';
    }
}
