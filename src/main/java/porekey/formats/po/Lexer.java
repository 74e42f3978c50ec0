package porekey.formats.po;

import java.util.List;

/** A cursor over the lines of a catalog that says what kind each is. It allocates nothing. */
final class Lexer {
    enum Kind {
        BLANK,
        COMMENT,
        NOTE,
        REFERENCE,
        FLAGS,
        PREVIOUS,
        CONTEXT,
        ID,
        PLURAL,
        FORM,
        /** A string that continues the line before. */
        PIECE,
        DOMAIN,
        STRAY;

        boolean isKeyword() {
            return this == CONTEXT || this == ID || this == PLURAL || this == FORM;
        }
    }

    /** Whole lines, from the first byte to the one after the last. */
    record Span(int start, int end) {}

    static final int NO_INDEX = -1;

    private final byte[] text;
    private final int limit;
    private final List<Span> hidden;
    private int nextHidden;
    private int lineEnd;
    private int nextNul = -1;

    Kind kind = Kind.BLANK;
    int line;
    int start;
    int end;
    /** What follows the marker or keyword, without the space around it. */
    int from;

    int to;
    /** The number in {@code msgstr[n]}. */
    int index;

    boolean obsolete;
    /** Set where the meaning is plain but the line must not be copied to an output as it is. */
    boolean irregular;

    /** @param hidden lines to pass over, in file order */
    Lexer(byte[] text, int start, int limit, List<Span> hidden) {
        this.text = text;
        this.limit = limit;
        this.hidden = hidden;
        this.end = start;
        this.lineEnd = start;
    }

    boolean next() {
        irregular = end < lineEnd;
        if (!irregular && !nextLine()) {
            return false;
        }
        start = end;
        end = lineEnd;
        obsolete = false;
        to = trimEnd(start, end);
        from = skipSpace(start);
        kind = nextNul < lineEnd ? Kind.STRAY : from == to ? Kind.BLANK : text[from] == '#' ? comment() : statement();
        return true;
    }

    /** Makes the rest of this line the next one. */
    void resumeAt(int place) {
        end = place;
    }

    /** Whether a comment or a keyword with its string starts here, in the middle of a line. */
    boolean startsAnotherLine(int at) {
        if (text[at] == '#') {
            return Bytes.find(text, at, to, '"') == to && (at + 1 == to || !Character.isLetterOrDigit(text[at + 1]));
        }
        int quote = Bytes.find(text, at, to, '"');
        return quote < to && Bytes.string(text, at, quote).matches("msg(ctxt|id|id_plural|str(\\[\\d+])?)\\s*");
    }

    /** Passes over space, and over what word processors and joined files leave in its place. */
    int skipSpace(int place) {
        int at = place;
        while (at < to) {
            int width = isSpace(text[at]) ? 1 : oddSpace(at);
            if (width == 0) {
                break;
            }
            irregular |= width > 1;
            at += width;
        }
        return at;
    }

    private boolean nextLine() {
        while (nextHidden < hidden.size() && hidden.get(nextHidden).start() <= end) {
            for (int past = hidden.get(nextHidden++).end(); end < past; end++) {
                line += text[end] == '\n' ? 1 : 0;
            }
        }
        if (end >= limit) {
            return false;
        }
        lineEnd = Math.min(limit, Bytes.find(text, end, limit, '\n') + 1);
        nextNul = nextNul < end ? Bytes.find(text, end, limit, '\0') : nextNul;
        line++;
        return true;
    }

    private Kind comment() {
        byte marker = from + 1 < to ? text[from + 1] : 0;
        if (marker == '~') {
            return obsoleteLine();
        }
        Kind found = switch (marker) {
            case '.' -> Kind.NOTE;
            case ':' -> Kind.REFERENCE;
            case ',' -> Kind.FLAGS;
            case '=' -> isRuler() ? Kind.COMMENT : Kind.FLAGS;
            case '|' -> Kind.PREVIOUS;
            default -> Kind.COMMENT;
        };
        from += found == Kind.COMMENT ? 1 : from + 2 < to && text[from + 2] == ' ' ? 3 : 2;
        return found;
    }

    /** As in {@code #=====} or {@code #= Menus =}. */
    private boolean isRuler() {
        return text[to - 1] == '=' || text[from + 2] == '=';
    }

    private Kind obsoleteLine() {
        obsolete = true;
        if (Bytes.has(text, from, "#~|")) {
            from += 3;
            return Kind.PREVIOUS;
        }
        from = skipSpace(from + 2);
        if (from == to) {
            return Kind.BLANK;
        } else if (text[from] == '#' && !Bytes.has(text, from, "#~")) {
            return comment();
        }
        return statement();
    }

    /** Reads the keyword at {@link #from}, if there is one, and moves past it. */
    Kind statement() {
        if (from == to) {
            return Kind.BLANK;
        } else if (text[from] == '"') {
            return Kind.PIECE;
        } else if (keyword("msgid")) {
            return Kind.ID;
        } else if (keyword("msgstr")) {
            index = formIndex();
            return Kind.FORM;
        } else if (keyword("msgctxt")) {
            return Kind.CONTEXT;
        }
        return keyword("msgid_plural") ? Kind.PLURAL : isDomain() ? Kind.DOMAIN : Kind.STRAY;
    }

    private boolean isDomain() {
        return Bytes.has(text, from, "domain") && Bytes.string(text, from, to).matches("domain\\s*\"[^\"\\\\]*\"");
    }

    private boolean keyword(String word) {
        int after = from + word.length();
        if (after > to) {
            return false;
        }
        boolean capitals = false;
        for (int i = 0; i < word.length(); i++) {
            if (text[from + i] != word.charAt(i)) {
                if (text[from + i] != Character.toUpperCase(word.charAt(i))) {
                    return false;
                }
                capitals = true;
            }
        }
        if (after < to && text[after] >= 0 && !isSpace(text[after]) && text[after] != '"' && text[after] != '[') {
            return false;
        }
        irregular |= capitals;
        from = skipSpace(after);
        return true;
    }

    private int formIndex() {
        if (from == to || text[from] != '[') {
            return NO_INDEX;
        }
        int first = skipSpace(from + 1);
        int number = 0;
        int at = first;
        while (at < to && at < first + 2 && text[at] >= '0' && text[at] <= '9') {
            number = number * 10 + text[at++] - '0';
        }
        int close = skipSpace(at);
        if (at == first || close == to || text[close] != ']') {
            return NO_INDEX;
        }
        from = skipSpace(close + 1);
        return number;
    }

    private int trimEnd(int first, int last) {
        int at = last;
        while (at > first && isSpace(text[at - 1])) {
            at--;
        }
        return at;
    }

    private int oddSpace(int at) {
        if (text[at] >= 0) {
            return 0;
        } else if (Bytes.has(text, at, "\u00c2\u00a0")) {
            return 2;
        } else if (Bytes.has(text, at, "\u00c3\u00af\u00c2\u00bb\u00c2\u00bf")) {
            return 6; // a BOM that was read as Latin-1 and saved again
        }
        boolean wide = Bytes.has(text, at, Bytes.BOM) || Bytes.has(text, at, "\u00e3\u0080\u0080");
        // U+2000 to U+200F: spaces of every width, and direction marks
        return wide || (at + 2 < to && Bytes.has(text, at, "\u00e2\u0080") && (text[at + 2] & 0xf0) == 0x80) ? 3 : 0;
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }
}
