package porekey.formats.po;

/**
 * One entry of a catalog.
 *
 * @param line the line of its first keyword, from 1
 * @param start where its lines begin in {@link Catalog#text()}
 * @param end where they end
 */
public record Entry(Message message, Translation translation, int line, int start, int end) {}
