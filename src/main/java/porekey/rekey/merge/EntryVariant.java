package porekey.rekey.merge;

import org.jspecify.annotations.Nullable;
import porekey.formats.po.Entry;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.match.Unit;

/**
 * An entry as one side has it, or as the merge makes it.
 *
 * @param unit gives its source
 * @param inOurs the entry of OURS that it stands for, whose bytes are kept where they still fit
 */
record EntryVariant(
        Message message,
        Translation text,
        Unit unit,
        @Nullable Entry inOurs) {
    EntryVariant with(Translation other) {
        return new EntryVariant(message, other, unit, inOurs);
    }

    boolean sameSource(EntryVariant other) {
        return unit.sameSource(other.unit);
    }

    /** The flag is part of a text; comments and wrapping are not. */
    boolean sameText(EntryVariant other) {
        return text.fuzzy() == other.text.fuzzy()
                && (text.forms().equals(other.text.forms()) || !(text.hasText() || other.text.hasText()));
    }
}
