package porekey.rekey.portable;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;

/**
 * What a decision remembers of an entry, to find it again in another export.
 *
 * @param neighbours a digest of the sources before and after it
 * @param marks what set it apart from its twins at the time
 * @param export the fingerprint of its export, in which {@code position} finds it at once
 */
public record EntryIdentity(
        String key,
        String source,
        @Nullable String plural,
        List<String> locations,
        String neighbours,
        List<Mark> marks,
        String export,
        int position) {

    /** Stored by name. */
    public enum Mark {
        /** It had no twins. */
        SOURCE,
        KEY,
        LOCATIONS,
        NEIGHBOURS
    }

    public EntryIdentity {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(source, "source");
        Objects.requireNonNull(neighbours, "neighbours");
        Objects.requireNonNull(export, "export");
        locations = List.copyOf(locations);
        marks = List.copyOf(marks);
    }

    public Unit unit() {
        return new Unit(key, source, plural, locations, List.of(), false);
    }
}
