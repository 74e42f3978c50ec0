package porekey.formats.po;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes PO lines in one file's style, among bytes copied from that file. */
final class Printer {
    private static final int WIDTH = 79;

    private final OutputStream out;
    private final String newline;
    private final Wrapping wrapping;
    private final boolean oneLineOnly;
    private final byte[] buffer = new byte[1 << 15];
    private int length;
    private boolean atLineStart = true;

    /** @param oneLineOnly whether the game reads a string from one line, however it was delivered */
    Printer(OutputStream out, String newline, Wrapping wrapping, boolean oneLineOnly) {
        this.out = out;
        this.newline = newline;
        this.wrapping = oneLineOnly ? Wrapping.NONE : wrapping;
        this.oneLineOnly = oneLineOnly;
    }

    static List<String> commentLines(Message message, Translation translation) {
        var lines = new ArrayList<String>();
        for (String comment : translation.comments()) {
            lines.add(commentLine(comment));
        }
        for (String note : message.notes()) {
            lines.add(note.isEmpty() ? "#." : "#. ".concat(oneLine(note)));
        }
        for (String reference : message.references()) {
            lines.add(reference.isEmpty() ? "#:" : "#: ".concat(oneLine(reference)));
        }
        String flags = flagLine(message, translation);
        if (flags != null) {
            lines.add(flags);
        }
        return lines;
    }

    static String commentLine(String comment) {
        boolean readsAsMarker = !comment.isEmpty() && ".:,|~".indexOf(comment.charAt(0)) >= 0;
        readsAsMarker |= comment.startsWith("=")
                && !comment.startsWith("==")
                && !comment.stripTrailing().endsWith("=");
        return (readsAsMarker ? "# " : "#").concat(oneLine(comment));
    }

    static @Nullable String flagLine(Message message, Translation translation) {
        if (message.flags().isEmpty()) {
            return translation.fuzzy() ? "#, fuzzy" : null;
        }
        return (translation.fuzzy() ? "#, fuzzy, " : "#, ").concat(String.join(", ", message.flags()));
    }

    /** Other control characters stay as they are: Unreal knows no escape for them. */
    static String quote(String text) {
        var quoted = new StringBuilder(text.length() + 8).append('"');
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = c > '"' && c != '\\' ? -1 : "\n\t\r\"\\".indexOf(c);
            if (escape >= 0) {
                quoted.append(text, copied, i).append('\\').append("ntr\"\\".charAt(escape));
                copied = i + 1;
            }
        }
        return quoted.append(copied == 0 ? text : text.substring(copied))
                .append('"')
                .toString();
    }

    /** A whole entry, from its model alone. */
    void entry(Message message, Translation translation) throws IOException {
        lines(commentLines(message, translation));
        previous(message, translation.previous());
        String prefix = message.obsolete() ? "#~ " : "";
        field(prefix, "msgctxt", message.context());
        field(prefix, "msgid", message.id());
        field(prefix, "msgid_plural", message.plural());
        forms(message, translation);
    }

    void previous(Message message, Translation.@Nullable Previous previous) throws IOException {
        // gettext rejects #| lines that lack the msgid.
        if (previous != null && previous.id() != null) {
            String prefix = message.obsolete() ? "#~| " : "#| ";
            field(prefix, "msgctxt", previous.context());
            field(prefix, "msgid", previous.id());
            field(prefix, "msgid_plural", previous.plural());
        }
    }

    void forms(Message message, Translation translation) throws IOException {
        String prefix = message.obsolete() ? "#~ " : "";
        List<String> forms = translation.forms().isEmpty() ? List.of("") : translation.forms();
        String spelling = translation.spelling();
        for (int i = 0; i < (message.plural() == null ? 1 : forms.size()); i++) {
            String keyword = message.plural() == null ? "msgstr" : "msgstr[" + i + "]";
            List<String> pieces = spelling == null ? null : MsgstrLayout.pieces(spelling, i, forms.get(i), oneLineOnly);
            if (pieces == null) {
                field(prefix, keyword, forms.get(i));
            } else {
                for (int piece = 0; piece < pieces.size(); piece++) {
                    line(prefix + (piece == 0 ? keyword + " " : "") + pieces.get(piece));
                }
            }
        }
    }

    void field(String prefix, String keyword, @Nullable String value) throws IOException {
        if (value == null) {
            return;
        }
        String quoted = quote(value);
        int lineBreak = value.indexOf('\n');
        boolean broken = (wrapping != Wrapping.NONE && lineBreak >= 0 && lineBreak < value.length() - 1)
                || (wrapping == Wrapping.AT_WIDTH && prefix.length() + keyword.length() + quoted.length() >= WIDTH);
        endLine();
        write(prefix);
        write(keyword);
        write(" ");
        write(broken ? "\"\"" : quoted);
        write(newline);
        for (int from = 0, to; broken && from < value.length(); from = to) {
            to = endOfPiece(
                    value, from, wrapping == Wrapping.AT_WIDTH ? WIDTH - 2 - prefix.length() : Integer.MAX_VALUE);
            line(prefix.concat(quote(value.substring(from, to))));
        }
    }

    void lines(List<String> lines) throws IOException {
        for (String line : lines) {
            line(line);
        }
    }

    void line(String line) throws IOException {
        endLine();
        write(line);
        write(newline);
    }

    /** Ends a copied line that had no line end. */
    void endLine() throws IOException {
        if (!atLineStart) {
            write(newline);
        }
    }

    void bom() throws IOException {
        write("\ufeff");
        atLineStart = true;
    }

    void copy(byte[] bytes, int from, int to) throws IOException {
        int count = to - from;
        if (count <= 0) {
            return;
        } else if (count > buffer.length - length) {
            out.write(buffer, 0, length);
            length = 0;
        }
        if (count > buffer.length) {
            out.write(bytes, from, count);
        } else {
            System.arraycopy(bytes, from, buffer, length, count);
            length += count;
        }
        atLineStart = bytes[to - 1] == '\n';
    }

    void flush() throws IOException {
        out.write(buffer, 0, length);
        length = 0;
        out.flush();
    }

    /** After the next line break, or after the last space that fits. */
    private static int endOfPiece(String value, int from, int width) {
        int afterSpace = from;
        int used = 0;
        for (int at = from; at < value.length(); at++) {
            char c = value.charAt(at);
            used += c == '"' || c == '\\' || c < ' ' ? 2 : 1;
            if (used > width && afterSpace > from) {
                return afterSpace;
            } else if (c == '\n') {
                return at + 1;
            }
            afterSpace = c == ' ' ? at + 1 : afterSpace;
        }
        return value.length();
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ');
    }

    private void write(String text) throws IOException {
        if (!text.isEmpty()) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            copy(bytes, 0, bytes.length);
        }
    }
}
