package porekey.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Java's MessageFormat, in which an apostrophe hides all that follows it, up to the next one. */
final class JavaMessage {
    private static final Pattern ELEMENT =
            Pattern.compile("(?s)\\{0*(\\d{1,9}+)(?:,(number|date|time|choice)(?:,(.*))?)?}");
    private static final Pattern NUMBER_STYLE = Pattern.compile("(?s)currency|percent|integer|.*[0#].*");
    private static final int DEEPEST = 10;

    private final String text;
    private final FormatString result;

    private JavaMessage(String text, FormatString result) {
        this.text = text;
        this.result = result;
    }

    static void read(String text, FormatString result) {
        new JavaMessage(text, result).read(0, text.length(), 0);
    }

    private void read(int from, int to, int depth) {
        boolean quoted = false;
        for (int at = from; at < to && result.fault() == null; at++) {
            char c = text.charAt(at);
            if (c == '\'') {
                quoted = !quoted;
            } else if (!quoted && (c == '}' || (c == '{' && depth > DEEPEST))) {
                result.failAt(at);
            } else if (!quoted && c == '{') {
                at = element(at, to, depth) - 1;
            }
        }
    }

    /** Returns its end. */
    private int element(int start, int limit, int depth) {
        int end = start + 1;
        for (int open = 1; open > 0 && end < limit; end++) {
            open += text.charAt(end) == '{' ? 1 : text.charAt(end) == '}' ? -1 : 0;
        }
        Matcher parts = ELEMENT.matcher(text).region(start, end);
        if (!parts.matches()) {
            result.failAt(start);
            return end;
        }
        String type = parts.group(2) == null ? "" : parts.group(2);
        String style = parts.group(3);
        if (style != null
                && (type.equals("number")
                        ? !NUMBER_STYLE.matcher(style).matches()
                        : type.equals("choice") && !isChoice(style))) {
            result.failAt(start);
        }
        result.take(parts.group(1), type.replace("choice", "number").replace("time", "date"), parts.group());
        if (type.equals("choice") && style != null) {
            result.syntax(Token.Kind.CHOICE_START, start, parts.start(3));
            read(parts.start(3), parts.end(3), depth + 1);
            result.syntax(Token.Kind.CHOICE_END, parts.end(3), end);
        } else {
            result.placeholder(start, end, parts.group(1));
        }
        return end;
    }

    /** Each wording needs its limit, as in {@code 0#none|1<some}. */
    private static boolean isChoice(String style) {
        for (String wording : style.split("\\|", -1)) {
            if (wording.matches("(?s)[#<≤].*")) {
                return false;
            }
        }
        return true;
    }
}
