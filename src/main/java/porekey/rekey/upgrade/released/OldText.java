package porekey.rekey.upgrade.released;

import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Forms;
import porekey.history.OfferedText;
import porekey.match.Unit;
import porekey.rekey.input.Drop;
import porekey.rekey.portable.PortableDecision;

/**
 * An entry with its translation.
 *
 * @param drop null for the template's own text
 */
public record OldText(@Nullable Drop drop, int position, Unit entry, Translation translation) {
    public int line() {
        return drop == null ? 0 : drop.line(position);
    }

    boolean worthALook() {
        return OfferedText.worthALook(translation);
    }

    boolean damaged() {
        return translation.damage() != null;
    }

    boolean sameText(OldText other) {
        return Forms.same(translation.forms(), other.translation.forms());
    }

    boolean repeatsSource() {
        return Forms.repeatsSource(entry, translation.forms());
    }

    boolean cameAfter(PortableDecision decision) {
        return drop == null || drop.delivery().sender().at().isAfter(decision.asOf());
    }

    String digest() {
        return PortableDecision.textDigest(translation);
    }
}
