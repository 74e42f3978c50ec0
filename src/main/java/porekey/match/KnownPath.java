package porekey.match;

import org.jspecify.annotations.Nullable;

/** A location without its line. {@link PathTable} makes one for each spelling, so they compare by identity. */
final class KnownPath {
    private final String text;
    private final long hash;
    private int oldEntries;
    private int freshEntries;
    // Worked out when first asked for. Two threads may both do so; both are right.
    private @Nullable Numbered numbered;
    private @Nullable PathSet alone;

    KnownPath(String text) {
        this.text = text;
        hash = Hashes.of(text);
    }

    String text() {
        return text;
    }

    long hash() {
        return hash;
    }

    int freshEntries() {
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

    Numbered numbered() {
        Numbered known = numbered;
        if (known == null) {
            known = Numbered.of(text);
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
