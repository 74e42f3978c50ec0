package porekey.formats.po;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file spelt an entry's msgstr: where its lines break, and which escapes it used. One instance notes that while
 * an entry is read, and the result is {@link Translation#spelling()}: the quoted pieces, one a line, with an empty line
 * between plural forms.
 */
final class MsgstrLayout {
    /** Each form stood on one line, with the usual escapes. That is common, and needs no copy of the text. */
    static final String UNWRAPPED = "";

    /** No writer wraps a quoted string of up to this many bytes, unless it holds a line break. */
    private static final int NEVER_WRAPPED = 64;

    private record Piece(int from, int to, boolean startsForm) {}

    private final byte[] text;
    private final List<Piece> pieces = new ArrayList<>();

    MsgstrLayout(byte[] text) {
        this.text = text;
    }

    void clear() {
        pieces.clear();
    }

    void add(Lexer line, boolean startsForm) {
        pieces.add(new Piece(line.from, line.to, startsForm));
    }

    /** Null where every writer would spell the forms as they were. */
    @Nullable
    String of(List<String> forms, boolean rareEscapes) {
        if (pieces.size() == forms.size() && !rareEscapes) {
            for (int i = 0; i < forms.size(); i++) {
                Piece piece = pieces.get(i);
                if (piece.to() - piece.from() > NEVER_WRAPPED || forms.get(i).indexOf('\n') >= 0) {
                    return UNWRAPPED;
                }
            }
            return null;
        }
        var lines = new StringBuilder();
        for (Piece piece : pieces) {
            lines.append(lines.isEmpty() ? "" : piece.startsForm() ? "\n\n" : "\n");
            lines.append(Bytes.string(text, piece.from(), piece.to()));
        }
        return lines.toString();
    }

    /**
     * The quoted pieces of one form. Null if the spelling does not read as this very text, so that a form that was
     * changed, or an escape of another charset, is written anew.
     *
     * @param joined whether the pieces must make one line
     */
    static @Nullable List<String> pieces(String spelling, int index, String form, boolean joined) {
        if (spelling.equals(UNWRAPPED)) {
            return List.of(Printer.quote(form));
        }
        String[] forms = spelling.split("\n\n", -1);
        if (index >= forms.length) {
            return null;
        }
        String lines = joined ? forms[index].replace("\"\n\"", "") : forms[index];
        return form.equals(read(lines)) ? List.of(lines.split("\n", -1)) : null;
    }

    private static @Nullable String read(String lines) {
        byte[] bytes = lines.getBytes(StandardCharsets.UTF_8);
        var lexer = new Lexer(bytes, 0, bytes.length, List.of());
        var literal = new QuotedString(bytes, StandardCharsets.UTF_8, false);
        while (lexer.next()) {
            if (lexer.kind != Lexer.Kind.PIECE) {
                return null;
            }
            literal.read(lexer);
            if (lexer.irregular || literal.severalOnALine) {
                return null;
            }
        }
        String value = literal.take();
        return literal.fault == null ? value : null;
    }
}
