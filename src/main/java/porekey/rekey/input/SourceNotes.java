package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import porekey.formats.po.Message;
import porekey.match.Unit;

/** Where the msgid is a key, a vendor pack gives the source in comments: for the translator, and for its way back. */
public final class SourceNotes {
    private static final String LABEL = "Source:";

    private SourceNotes() {}

    public static Message added(Message message, String source) {
        var notes = new ArrayList<>(message.notes());
        source.lines().forEach(line -> notes.add(LABEL + " " + line));
        return new Message(
                message.context(), message.id(), message.plural(), notes, message.references(), message.flags(), false);
    }

    /** Whether the message says that it was translated from this source. Editors trim the lines of a comment. */
    static boolean name(Message message, String source) {
        List<String> lines = message.notes().stream()
                .filter(note -> note.startsWith(LABEL))
                .map(note -> Unit.normalize(note.substring(LABEL.length()).strip()))
                .toList();
        return !lines.isEmpty()
                && lines.equals(source.lines().map(String::strip).toList());
    }
}
