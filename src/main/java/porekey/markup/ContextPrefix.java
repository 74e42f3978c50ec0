package porekey.markup;

/** Wesnoth's way to give a context: {@code female^Seer}. The game cuts it from a source, but not from a translation. */
public final class ContextPrefix {
    private static final int LONGEST = 60;

    private ContextPrefix() {}

    /** With its caret; empty if there is none. In {@code x^2} or {@code HEAD^{tree}} the caret is text. */
    public static String of(String text) {
        int caret = text.indexOf('^');
        boolean prefix = caret > 2
                && caret < Math.min(LONGEST, text.length() - 1)
                && text.substring(0, caret + 2).matches("(?s)\\p{L}[\\p{L}\\d_ ,+-]*\\p{L}\\^[\\p{L}$<]");
        return prefix ? text.substring(0, caret + 1) : "";
    }

    public static String removed(String text) {
        return text.substring(of(text).length());
    }
}
