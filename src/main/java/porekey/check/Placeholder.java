package porekey.check;

import java.util.Locale;

/**
 * A place in a text that the program fills.
 *
 * @param key equal for placeholders that take the same value in the same way
 * @param optional whether it only chooses between wordings, which a language may not need
 * @param unmistakable whether it is one even in a text whose source has none of its family
 */
record Placeholder(Family family, String key, String written, boolean optional, boolean unmistakable) {
    /** Far more than any real text has; it bounds the work on one that is nothing but placeholders. */
    static final int MOST_COMPARED = 1_000;

    enum Family {
        BRACES,
        PRINTF,
        NUMBERED,
        NAMED
    }

    boolean mayBeCount() {
        String name = key.toLowerCase(Locale.ROOT);
        return family == Family.PRINTF
                ? name.endsWith("d") || name.endsWith("u")
                : name.equals("%n") || name.equals("{n}") || name.contains("count") || name.contains("num");
    }
}
