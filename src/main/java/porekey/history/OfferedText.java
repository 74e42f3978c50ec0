package porekey.history;

import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.match.Unit;

/**
 * A text for an entry.
 *
 * @param drop null where a person wrote or chose it
 * @param line in that drop; 0 if unknown
 */
public record OfferedText(
        KnownEntry known, Translation translation, @Nullable DropRecord drop, int line) {
    public static boolean worthALook(Translation translation) {
        return translation.hasText() || translation.damage() != null;
    }

    public boolean worthALook() {
        return worthALook(translation);
    }

    public Unit entry() {
        return known.unit();
    }

    public int version() {
        return known.version();
    }

    /** The name of the drop; null for the template's own text, and for a person's. */
    public @Nullable String file() {
        return drop == null || fromTemplate() ? null : drop.name();
    }

    public boolean fromTemplate() {
        return drop != null && drop.kind() == DropRecord.Kind.TEMPLATE;
    }

    /** Whether it is what release 1.0 made of all that had come by then. */
    public boolean fromUpgrade() {
        return drop != null && drop.kind() == DropRecord.Kind.UPGRADE;
    }

    /** The upload that brought it; 0 for a person's text. */
    public int upload() {
        return drop == null ? 0 : drop.upload();
    }

    public boolean damaged() {
        return translation.damage() != null;
    }

    /** Whatever their flags and comments. */
    public boolean sameText(OfferedText other) {
        return Forms.same(translation.forms(), other.translation.forms());
    }

    public OfferedText with(Translation other) {
        return new OfferedText(known, other, drop, line);
    }
}
