package porekey.patch;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.markup.Syntax;
import porekey.markup.Token;
import porekey.markup.Tokenizer;

/** The sign before a menu's key, as in {@code &File}, where it came, went or moved. */
final class Accelerators {
    private static final int LONGEST_LABEL = 80;

    private Accelerators() {}

    static Texts patch(Texts texts, Set<EditClass> classes) {
        for (char sign : "&_~".toCharArray()) {
            int old = place(texts.before().text(), sign);
            int fresh = place(texts.after().text(), sign);
            if (old == fresh) {
                continue;
            }
            String before = without(texts.before().text(), old);
            String after = without(texts.after().text(), fresh);
            if (letters(before).equals(letters(after))
                    && (sign != '_'
                            || (isKey(texts.before().text(), old)
                                    && isKey(texts.after().text(), fresh)))) {
                String key = fresh < 0 ? "" : texts.after().text().substring(fresh + 1, fresh + 2);
                String translation = patched(texts.translation(), sign, key);
                if (key.isEmpty() == (place(translation, sign) < 0)) {
                    classes.add(EditClass.ACCELERATORS);
                    return new Texts(texts.before().of(before), texts.after().of(after), translation);
                }
            }
        }
        return texts;
    }

    /** A translator chose their key among the translation's letters, so it stays; but "(&F)" follows the source. */
    private static String patched(String text, char sign, String key) {
        Matcher appended = Pattern.compile(" ?\\(" + sign + "(\\p{Alnum})\\)").matcher(text);
        String capital = key.toUpperCase(Locale.ROOT);
        int own = place(text, sign);
        if (appended.find()) {
            return key.isEmpty()
                    ? appended.replaceFirst("")
                    : text.substring(0, appended.start(1)) + capital + text.substring(appended.end(1));
        } else if (own >= 0 || key.isEmpty()) {
            return key.isEmpty() ? without(text, own) : text;
        } else if (Typography.isUnspaced(text)) {
            return text.replaceFirst("(?=[.…:：]*$)", Matcher.quoteReplacement("(" + sign + capital + ")"));
        }
        return !hasMarkup(text) ? text.replaceFirst("(?iu)(?=" + Pattern.quote(key) + ")", String.valueOf(sign)) : text;
    }

    /** Where a label has the sign, once and before a letter; else -1. */
    private static int place(String text, char sign) {
        int at = text.indexOf(sign);
        return at >= 0
                        && at == text.lastIndexOf(sign)
                        && at + 1 < text.length()
                        && text.length() <= LONGEST_LABEL
                        && Character.isLetterOrDigit(text.charAt(at + 1))
                ? at
                : -1;
    }

    /** An underscore is as often part of a name, so it counts only in a word that has a capital first. */
    private static boolean isKey(String text, int place) {
        String word = text.substring(text.lastIndexOf(' ', place) + 1);
        return place < 0 || (word.matches("(?s)_?\\p{Lu}[\\p{Ll}_]*(\\P{L}.*)?") && !hasMarkup(text));
    }

    private static boolean hasMarkup(String text) {
        return !Tokenizer.tokensWithVerbatim(text, Syntax.ANY).stream().allMatch(Token::isProse);
    }

    private static String without(String text, int place) {
        return place < 0 ? text : text.substring(0, place) + text.substring(place + 1);
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L} ]", "").strip();
    }
}
