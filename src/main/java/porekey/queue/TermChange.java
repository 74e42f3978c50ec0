package porekey.queue;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words that one edit put in the place of others, as when a term is renamed all over a game. */
record TermChange(String from, String to) {
    private static final int LONGEST = 40;

    /** Null unless the texts differ in one short stretch. */
    static @Nullable TermChange between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        while (head > 0 && (insideWord(before, head) || insideWord(after, head))) {
            head--;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.charAt(before.length() - tail - 1) == after.charAt(after.length() - tail - 1)) {
            tail++;
        }
        while (tail > 0 && (insideWord(before, before.length() - tail) || insideWord(after, after.length() - tail))) {
            tail--;
        }
        String from = before.substring(head, before.length() - tail).strip();
        String to = after.substring(head, after.length() - tail).strip();
        return from.equals(to) || Math.max(from.length(), to.length()) > LONGEST ? null : new TermChange(from, to);
    }

    TermChange inLowerCase() {
        return new TermChange(from.toLowerCase(Locale.ROOT), to.toLowerCase(Locale.ROOT));
    }

    String describe() {
        if (from.isEmpty() || to.isEmpty()) {
            return "“" + from + to + "” was " + (from.isEmpty() ? "added" : "removed");
        }
        return "“" + from + "” became “" + to + "”";
    }

    private static boolean insideWord(String text, int at) {
        return at < text.length()
                && at > 0
                && (Character.isLowSurrogate(text.charAt(at))
                        || (joins(text.charAt(at - 1)) && joins(text.charAt(at))));
    }

    private static boolean joins(char c) {
        return Character.isLetterOrDigit(c) && !Character.isIdeographic(c);
    }
}
