package porekey.rekey;

/**
 * The choices that shape a result.
 *
 * @param merge whether several drops may have one path
 * @param laterWins whether, among those, a later one settles a disagreement
 */
public record Options(Prefer prefer, Source source, boolean merge, boolean laterWins) {
    public static final Options DEFAULT = new Options(Prefer.NEITHER, Source.AUTO, false, false);

    /** Who wins where a template in the drop's language has another translation. */
    public enum Prefer {
        NEITHER,
        DROP,
        TEMPLATE
    }

    /** Which field of a native-culture template holds the source. */
    public enum Source {
        AUTO,
        MSGID,
        MSGSTR
    }
}
