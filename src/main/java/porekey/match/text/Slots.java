package porekey.match.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a source that a translation repeats, so that a change in them makes the translation false. */
public final class Slots {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "\\{[\\w.:\\- ]{0,60}[},]|\\$\\([\\w.]{1,60}\\)"
                    + "|%(?:\\(\\w{1,60}\\)|\\d{1,3}\\$)?[-+#0]?\\d{0,3}(?:\\.\\d{1,3})?l{0,2}[sdifuxXcgeE@]|%\\d{1,2}|%[A-Z_]{2,60}");
    private static final Pattern TAG_OR_NUMBER =
            Pattern.compile("</?[A-Za-z][^<>]{0,500}>|((?:(?<!\\w)[-+−])?\\p{Nd}++(?:[.,:/]\\p{Nd}++){0,9}[%％]?)");

    private Slots() {}

    static String withoutTags(String text) {
        var rest = new StringBuilder();
        int from = 0;
        for (int open = text.indexOf('<'), close;
                open >= 0 && (close = text.indexOf('>', open)) > 0;
                open = text.indexOf('<', from)) {
            boolean tag = text.charAt(open + 1) == '/' || Character.isLetter(text.charAt(open + 1));
            rest.append(text, from, tag ? open : close + 1).append(tag ? " " : "");
            from = close + 1;
        }
        return from == 0 ? text : rest.append(text, from, text.length()).toString();
    }

    /** In order, since printf fills them by position. */
    public static List<String> placeholders(String text) {
        if (text.indexOf('{') < 0 && text.indexOf('%') < 0 && text.indexOf('$') < 0) {
            return List.of();
        }
        var found = new ArrayList<String>();
        for (Matcher match = PLACEHOLDER.matcher(text); match.find(); ) {
            found.add(match.group());
        }
        return found;
    }

    /** Those that a player reads, not those inside tags. */
    public static List<String> numbers(String text) {
        if (!hasDigit(text)) {
            return List.of();
        }
        var found = new ArrayList<String>();
        for (Matcher match = TAG_OR_NUMBER.matcher(text); match.find(); ) {
            if (match.group(1) != null) {
                found.add(match.group(1));
            }
        }
        return found;
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 128 ? c >= '0' && c <= '9' : Character.isDigit(c)) {
                return true;
            }
        }
        return false;
    }
}
