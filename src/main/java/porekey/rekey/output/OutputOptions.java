package porekey.rekey.output;

/**
 * The choices that shape only the written file.
 *
 * @param obsolete whether translations that are written nowhere else follow as obsolete entries
 */
public record OutputOptions(Pending pending, boolean obsolete) {
    public static final OutputOptions DEFAULT = new OutputOptions(Pending.OMIT, true);

    /** What an entry holds while it waits for a person or a translator. */
    public enum Pending {
        OMIT,
        FUZZY,
        /** As fuzzy, with the source's edit carried into the candidate. */
        PATCHED
    }
}
