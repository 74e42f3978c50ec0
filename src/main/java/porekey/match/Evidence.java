package porekey.match;

/** The points that one signal gave one candidate, with the reason in words. */
public record Evidence(String signal, int points, String detail) {
    /** Not a signal: it marks a sign that the same words now mean something else. */
    public static final String MEANING = "meaning";
}
