package porekey.history;

import java.util.Locale;

/** Why a person must look. */
public enum Reason {
    AMBIGUOUS,
    EDITED,
    NEW_USE,
    CONFLICT,
    DAMAGED;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the question is about one file's texts, not about the link that all languages share. */
    public boolean aboutTexts() {
        return this == CONFLICT || this == DAMAGED;
    }
}
