package porekey.formats.po;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a .po from entries alone, where there is no template to copy from. */
public final class CatalogText {
    private final Printer out;

    public CatalogText(Header header, OutputStream stream) throws IOException {
        out = new Printer(stream, "\n", Wrapping.NONE, false);
        out.lines(header.inUtf8().lines());
        out.line("");
    }

    /** The line of a {@link PackMark} goes among the notes, and what only the translator needs after it. */
    public void add(Message message, Translation translation) throws IOException {
        out.entry(message, translation);
        out.line("");
    }

    /** An entry from a file of another format. It is read back with its line in that file, and with its damage. */
    public void addConverted(Message message, Translation translation, int line) throws IOException {
        out.line("#. " + OwnNotes.origin(line, translation.damage()));
        add(message, translation);
    }

    /** The stream stays open. */
    public void finish() throws IOException {
        out.flush();
    }
}
