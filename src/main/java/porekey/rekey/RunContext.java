package porekey.rekey;

import java.util.Set;
import porekey.history.Sender;

/**
 * How a job joins a history.
 *
 * @param useStored whether the run shows all that the project keeps, and not only the job's own files
 * @param replace whether the drops take the place of those kept for their paths
 * @param base whether the drops were made from the project as it stands
 * @param rules names the rule set, and {@code keyMap} the key map: links are made again when they change
 * @param removedDrops the ids of drops that a person has removed since the last upload
 */
public record RunContext(
        boolean useStored,
        boolean replace,
        Base base,
        Sender sender,
        String rules,
        String keyMap,
        Set<Integer> removedDrops) {

    /** For a call of the command line. */
    public static final RunContext ALONE = offline(false, Base.NEAREST);

    public enum Base {
        NEAREST,
        /** The drops are the base of the next upload, so the template's own texts wait for that. */
        THESE_DROPS,
        LAST_UPLOAD,
        /** As {@link #NEAREST}, for files that an earlier release has taken and that cannot be refused now. */
        RELEASED
    }

    static RunContext offline(boolean useStored, Base base) {
        return new RunContext(useStored, false, base, Sender.UNKNOWN, "", "", Set.of());
    }
}
