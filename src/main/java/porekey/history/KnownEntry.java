package porekey.history;

import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.match.Unit;

/**
 * A version under one key, at one place. Exports that have the very same entry share it.
 *
 * @param export the first that had it
 * @param position its place in that export
 */
public record KnownEntry(int id, int version, int export, int position, Message message, Unit unit) {
    public boolean isSpeltAs(Export other, int index) {
        // A regenerated key is the usual difference, and much quicker to see than any other.
        return unit.key().equals(other.unit(index).key())
                && message.equals(other.messages().get(index))
                && unit.equals(other.unit(index));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownEntry that && id == that.id;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
