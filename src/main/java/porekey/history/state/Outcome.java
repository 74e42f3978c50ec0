package porekey.history.state;

import java.util.Locale;

/** What became of one template entry in one output. */
public enum Outcome {
    KEPT,
    REKEYED,
    REUSED,
    REVIEWED,
    PENDING,
    UNTRANSLATED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a translation is written. */
    public boolean translated() {
        return this != PENDING && this != UNTRANSLATED;
    }
}
