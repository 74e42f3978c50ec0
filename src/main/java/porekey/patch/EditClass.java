package porekey.patch;

import java.util.Locale;

/** A kind of change in a source that a patch can cover. */
public enum EditClass {
    /** Spaces and line breaks. */
    SPACING,
    /** Capitals alone, which leave a translation as it is. */
    CASE,
    /** At the end of a line. */
    PUNCTUATION,
    ACCELERATORS,
    /** Tags, links and inline code. */
    MARKUP,
    PLACEHOLDERS,
    NUMBERS,
    /** A sentence or a paragraph that is gone. */
    REMOVAL;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
