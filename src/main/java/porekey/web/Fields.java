package porekey.web;

import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;

/** Reads the fields of a form. */
public final class Fields {
    private Fields() {}

    /** Null for a field that was left empty. */
    public static @Nullable Integer number(String label, @Nullable String text) {
        try {
            return text == null || text.isBlank() ? null : Integer.valueOf(text.strip());
        } catch (NumberFormatException e) {
            throw Rejection.invalid(label + " must be a whole number.");
        }
    }
}
