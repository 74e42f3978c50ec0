package porekey.history;

import java.util.Locale;

/** A person's answer to a review item. */
public enum Action {
    /** This candidate, and its translations still hold. */
    ACCEPT,
    /** This candidate, but its translations are only a starting point for the vendor. */
    RETRANSLATE,
    /** None of these. */
    REJECT;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
