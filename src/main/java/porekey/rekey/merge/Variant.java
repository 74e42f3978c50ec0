package porekey.rekey.merge;

import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.po.Entry;
import porekey.po.Message;
import porekey.po.Translation;

/**
 * An entry as one side has it, or as the merge makes it.
 *
 * @param unit gives its source
 * @param inOurs the entry of OURS that it stands for, whose bytes are kept where they still fit
 */
record Variant(
        Message message,
        Translation text,
        Unit unit,
        @Nullable Entry inOurs) {
    Variant with(Translation other) {
        return new Variant(message, other, unit, inOurs);
    }

    boolean sameSource(Variant other) {
        return unit.sameSource(other.unit);
    }

    /** The flag is part of a text; comments and wrapping are not. */
    boolean sameText(Variant other) {
        return text.fuzzy() == other.text.fuzzy()
                && (text.forms().equals(other.text.forms()) || !(text.hasText() || other.text.hasText()));
    }
}
