package porekey.match;

/** The points that one signal gave one candidate, with the reason in words. */
public record Evidence(String signal, int points, String detail) {
    /** Not a signal: it marks a sign that the same words now mean something else. */
    public static final String MEANING = "meaning";
    /** Not a signal: the new source is a part of the old one. */
    public static final String SPLIT = "split";
    /** Not a signal: the old source is a part of the new one. A link lists all the parts in their new order. */
    public static final String JOINED = "joined";

    /** Not a signal: beside {@link #SPLIT} or {@link #JOINED}, it marks what the entry is taken for without them. */
    public static final String EDITED = "edited";

    /** Not a signal: it names the catalog of a candidate that is in another. */
    public static final String CATALOG = "catalog";
}
