package porekey.rekey.outcome;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.po.Message;
import porekey.po.Translation;
import porekey.rekey.input.Drop;

/** An entry with its translation, in a drop or in a template of the same language. */
public final class Offer {
    private final @Nullable Drop drop;
    private final int index;
    private final Unit entry;
    private final Translation translation;

    public Offer(@Nullable Drop drop, int index, Unit entry, Translation translation) {
        this.drop = drop;
        this.index = index;
        this.entry = entry;
        this.translation = translation;
    }

    public static boolean worthALook(Translation translation) {
        return translation.hasText() || translation.damage() != null;
    }

    public Unit entry() {
        return entry;
    }

    public Translation translation() {
        return translation;
    }

    /** The name of the drop; null where the text is the template's own. */
    public @Nullable String file() {
        return drop == null ? null : drop.name();
    }

    /** 0 where the text is the template's own. */
    public int line() {
        return drop == null ? 0 : drop.line(index);
    }

    /** The entry as its file spells it; null where the text is the template's own. */
    public @Nullable Message message() {
        return drop == null ? null : drop.export().messages().get(index);
    }

    public @Nullable Drop drop() {
        return drop;
    }

    public int index() {
        return index;
    }

    public boolean worthALook() {
        return worthALook(translation);
    }

    public boolean damaged() {
        return translation.damage() != null;
    }

    public boolean deliveredAfter(Instant moment) {
        return drop == null || drop.deliveredAfter(moment);
    }

    public boolean sameText(Offer other) {
        return Forms.same(translation.forms(), other.translation.forms());
    }

    /** Names the text in a decision. Mending a damaged entry makes it another text. */
    public String textDigest() {
        return Forms.digest(damaged() ? "damaged" : "", translation.forms());
    }

    /** Names the text as the translation of this very entry. */
    public String entryDigest() {
        return Forms.digest(entry.key() + '\0' + entry.text(), List.of(textDigest()));
    }
}
