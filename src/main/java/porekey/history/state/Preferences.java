package porekey.history.state;

/**
 * What a run says of conflicts.
 *
 * @param laterWins whether every drop settles its conflicts with earlier ones
 */
public record Preferences(Prefer prefer, boolean laterWins) {
    public static final Preferences NONE = new Preferences(Prefer.NEITHER, false);
}
