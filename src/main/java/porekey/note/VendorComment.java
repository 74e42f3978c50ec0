package porekey.note;

import org.jspecify.annotations.Nullable;

/**
 * A translator's comment in a file that came back.
 *
 * @param language of the file; null if it is not known
 */
public record VendorComment(int string, @Nullable String language, String author, String text) {}
