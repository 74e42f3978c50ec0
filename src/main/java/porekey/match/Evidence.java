package porekey.match;

/** The points that one signal gave one candidate, with the reason in words. */
public record Evidence(String signal, int points, String detail) {}
