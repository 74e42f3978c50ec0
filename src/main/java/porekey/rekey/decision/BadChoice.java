package porekey.rekey.decision;

import org.jspecify.annotations.Nullable;
import porekey.history.Decision;

/** A choice that cannot be taken. The message is for the person who made it. */
public final class BadChoice extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Decision earlier;

    BadChoice(String message) {
        super(message);
        earlier = null;
    }

    BadChoice(int item, String message) {
        this("Item " + item + " " + message);
    }

    BadChoice(int item, String path, Decision earlier) {
        super("Item " + item + " was already decided for " + path + " by " + earlier.actor() + " ("
                + earlier.action().label() + "). Undo that decision first, or decide again.");
        this.earlier = earlier;
    }

    /** The decision that is in the way; null if the choice itself is at fault. */
    public @Nullable Decision earlier() {
        return earlier;
    }
}
