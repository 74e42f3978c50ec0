package porekey.rekey.input;

import porekey.history.state.Prefer;

/**
 * The choices that shape a result.
 *
 * @param merge whether several drops may have one path
 * @param laterWins whether a later drop settles a conflict
 */
public record JobOptions(Prefer prefer, Source source, boolean merge, boolean laterWins) {
    public static final JobOptions DEFAULT = new JobOptions(Prefer.NEITHER, Source.AUTO, false, false);

    /** Which field of a native-culture template holds the source. */
    public enum Source {
        AUTO,
        MSGID,
        MSGSTR
    }
}
