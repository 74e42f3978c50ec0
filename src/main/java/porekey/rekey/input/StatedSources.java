package porekey.rekey.input;

import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;
import porekey.match.Unit;

/** The sources that a translated file states by itself, with no template beside it. */
public final class StatedSources {
    private StatedSources() {}

    /** The entry with its {@link DefaultComment} as the source, or else its msgid. */
    public static Unit unit(Entry entry, Dialect dialect) {
        String stated = DefaultComment.source(entry, dialect);
        return stated == null
                ? Unit.of(entry.message())
                : KeysAsIds.withSource(entry.message(), stated, entry.message().plural());
    }
}
