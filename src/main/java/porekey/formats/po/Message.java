package porekey.formats.po;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an export says about one string. It is the same in every language, so drops from one export share it.
 *
 * @param notes each {@code #.} line, without the marker and the one space after it
 * @param references each {@code #:} line likewise, not split at spaces, which Unreal's locations hold
 * @param flags the {@code #,} flags other than {@code fuzzy}
 */
public record Message(
        @Nullable String context,
        String id,
        @Nullable String plural,
        List<String> notes,
        List<String> references,
        List<String> flags,
        boolean obsolete) {

    /** The name that people know the entry by: its msgctxt, or else its msgid. */
    public String key() {
        return context == null ? id : context;
    }

    public Message withId(String newId) {
        return new Message(context, newId, plural, notes, references, flags, obsolete);
    }

    public Message withNotes(List<String> others) {
        return new Message(context, id, plural, List.copyOf(others), references, flags, obsolete);
    }
}
