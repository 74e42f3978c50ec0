package porekey.patch;

/**
 * Some source text with its translation, made of a part of one old entry or of several.
 *
 * @param sure false where only commas tell the parts, or where a sentence was put together
 */
public record Passage(String source, String translation, boolean sure) {}
