package porekey.check;

/**
 * A difference between a source and its translation that is likely to break in the game.
 *
 * @param code a stable name in kebab case, for programs
 * @param message the difference, in words
 */
public record Finding(String code, String message) {}
