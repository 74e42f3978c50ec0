package porekey.layout;

import org.jspecify.annotations.Nullable;

/**
 * The part that a file plays in a game of many catalogs.
 *
 * @param catalog empty for the one unnamed template, and for a drop that serves every catalog
 * @param language of a drop, as a header would spell it, where its path or a person states it; it outranks the header
 * @param output of a template, the path of its outputs with {@code {language}}; else empty
 */
public record Placement(String catalog, @Nullable String language, String output) {
    public static final Placement NONE = new Placement("", null, "");

    public Placement inLanguage(@Nullable String other) {
        return new Placement(catalog, other, output);
    }
}
