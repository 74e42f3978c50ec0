package porekey.history;

import java.time.Instant;

/** Who sent a file, and when. It is shown to people, and orders nothing. */
public record Sender(String name, Instant at) {
    /** For files that are read from a disk. */
    public static final Sender UNKNOWN = new Sender("", Instant.MAX);

    public boolean isKnown() {
        return !at.equals(Instant.MAX);
    }
}
