package porekey.match.place;

import org.jspecify.annotations.Nullable;
import porekey.match.bulk.Hashes;

/** A location without its line. {@link PathTable} makes one for each spelling, so they compare by identity. */
public final class KnownPath {
    private final String text;
    private final long hash;
    private int oldEntries;
    private int freshEntries;
    // Worked out when first asked for. Two threads may both do so; both are right.
    private @Nullable NumberedPlace numbered;
    private @Nullable PathSet alone;

    KnownPath(String text) {
        this.text = text;
        hash = Hashes.of(text);
    }

    public String text() {
        return text;
    }

    public long hash() {
        return hash;
    }

    public int oldEntries() {
        return oldEntries;
    }

    public int freshEntries() {
        return freshEntries;
    }

    /** How many entries are here, in the export that has more. */
    int company() {
        return Math.max(oldEntries, freshEntries);
    }

    void countOld() {
        oldEntries++;
    }

    void countFresh() {
        freshEntries++;
    }

    public NumberedPlace numbered() {
        NumberedPlace known = numbered;
        if (known == null) {
            known = NumberedPlace.of(text);
            numbered = known;
        }
        return known;
    }

    /** The paths of every entry that is here and nowhere else. */
    PathSet alone() {
        PathSet known = alone;
        if (known == null) {
            known = new PathSet(this);
            alone = known;
        }
        return known;
    }
}
