package porekey.formats.po;

import java.util.regex.Pattern;

/** What a line that is not PO syntax may once have been. */
record StrayLine(String text) {
    private static final int SHOWN = 60;
    private static final Pattern BROKEN_KEYWORD =
            Pattern.compile("(?i)m(sg?[a-z_]{0,9})?|\\W?(ms|mg|sg|gs)[a-z_]{2,10}(\\[\\w{0,3}]?)?[\\s:=]{0,9}[\"“„].*");
    private static final Pattern RULE = Pattern.compile("[-=_*~`]{3,}+|```\\w++");
    private static final Pattern CONFLICT_MARKER = Pattern.compile("(<{7}|>{7}|\\|{7}|={7})( .*)?");
    private static final Pattern FUZZY_FLAG = Pattern.compile("(?i)\\W{0,4}fuzzy(,.*)?");

    boolean isBrokenKeyword() {
        return BROKEN_KEYWORD.matcher(text).matches();
    }

    /** A line drawn across the page, which is no part of any text. */
    boolean isRule() {
        return RULE.matcher(text).matches() || isConflictMarker();
    }

    boolean isConflictMarker() {
        return CONFLICT_MARKER.matcher(text).matches();
    }

    boolean isFuzzyFlag() {
        return FUZZY_FLAG.matcher(text).matches();
    }

    boolean endsInQuote() {
        return text.endsWith("\"") || text.endsWith("”") || text.endsWith("“");
    }

    /** Whether it has a closing quote but no opening one. */
    boolean endsAString() {
        String unescaped = text.replace("\\\"", "");
        return unescaped.endsWith("\"") && unescaped.indexOf('"') == unescaped.length() - 1;
    }

    /** Its start, safe to print. */
    String excerpt() {
        var shown = new StringBuilder();
        text.codePoints().limit(SHOWN).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '·' : c));
        return shown.length() < text.length() ? shown + "…" : shown.toString();
    }
}
