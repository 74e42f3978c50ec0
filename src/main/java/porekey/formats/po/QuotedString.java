package porekey.formats.po;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers one string from its quoted pieces. Where the quoting is broken it keeps a best reading and the cause. */
final class QuotedString {
    private static final List<String> QUOTES = List.of("\"", "“", "”", "„", "«", "»", "＂", "'", "‘", "’");

    private final byte[] text;
    private final Charset escapeCharset;
    private final boolean kodi;
    /** One char a byte. Unlike a stream it takes no lock, and it is asked for its length on every line. */
    private final StringBuilder escapedBytes = new StringBuilder();

    private byte[] buffer = new byte[256];
    private int length;

    /** Why the text is only a best reading. The caller clears it. */
    @Nullable
    String fault;
    /** Whether the last piece lacked its closing quote. */
    boolean open;

    /** Whether it has met an escape that {@link Printer#quote} would not write. The caller clears it. */
    boolean rareEscapes;
    /** Whether it has met a line with more than one quoted piece. */
    boolean severalOnALine;
    /** Whether it has met {@code \'} or {@code \?}, which only Kodi reads. */
    boolean kodiEscapes;

    /**
     * @param escapeCharset what octal and hex escapes stand for, where they are not UTF-8
     * @param kodi whether Kodi's escapes are sound
     */
    QuotedString(byte[] text, Charset escapeCharset, boolean kodi) {
        this.kodi = kodi;
        this.text = text;
        this.escapeCharset = escapeCharset;
    }

    int length() {
        return length + escapedBytes.length();
    }

    boolean endsLine() {
        return length > 0 && buffer[length - 1] == '\n';
    }

    String take() {
        flushEscapedBytes();
        String value = Bytes.string(buffer, 0, length);
        length = 0;
        open = false;
        return value;
    }

    /** Adds the string on the lexer's line. */
    void read(Lexer line) {
        int before = length;
        int at = line.from;
        while (text[at] == '"') {
            int close = unescape(line, at + 1, line.to, true);
            open = close == line.to;
            if (open) {
                int curly = quoteWidth(at + 1, line.to, false);
                length -= curly == "”".getBytes(StandardCharsets.UTF_8).length ? curly : 0;
                fault = "the closing quote is missing";
                return;
            }
            at = line.skipSpace(close + 1);
            if (at == line.to) {
                return;
            } else if (text[at] != '"' && line.startsAnotherLine(at)) {
                line.irregular = true;
                line.resumeAt(at);
                return;
            } else if (at + 1 == line.to && ";,.".indexOf(text[at]) >= 0) {
                fault = "text follows the closing quote";
                return;
            } else if (at == close + 1) {
                break; // gettext would join "a""b", but that is how a spreadsheet writes a quote
            }
            severalOnALine = true;
        }
        length = before;
        escapedBytes.setLength(0);
        // A translation that was typed after the empty quotes.
        guess(line, Bytes.has(text, line.from, "\"\"") && text[line.to - 1] != '"' ? line.from + 1 : line.from);
        fault = text[line.from] == '"'
                ? "a quote inside the text lacks its backslash, or text follows the closing quote"
                : text[line.from] == '\'' || quoteWidth(line.from, line.to, true) > 1
                        ? "the text is not in straight double quotes"
                        : "the opening quote is missing";
    }

    /** Adds the line from this place on, less any quotes around it. */
    void guess(Lexer line, int place) {
        boolean continues = open;
        if (continues) {
            add((byte) '\n');
        }
        int from = continues ? place : place + quoteWidth(place, line.to, true);
        int closing = quoteWidth(from, line.to, false);
        unescape(line, from, line.to - closing, false);
        open = closing == 0;
    }

    private int quoteWidth(int from, int to, boolean opening) {
        for (String quote : QUOTES) {
            int width = quote.getBytes(StandardCharsets.UTF_8).length;
            int at = opening ? from : to - width;
            if (to - from >= width && Bytes.string(text, at, at + width).equals(quote)) {
                return width;
            }
        }
        return 0;
    }

    private int unescape(Lexer line, int from, int to, boolean stopAtQuote) {
        int at = from;
        while (true) {
            int run = at;
            // Most bytes are above the quote and are no backslash.
            while (at < to && (text[at] > '"' ? text[at] != '\\' : text[at] != '"' && (text[at] & ~4) != 0)) {
                at++;
            }
            if (at > run) {
                flushEscapedBytes();
                add(text, run, at - run);
            }
            if (at == to || (text[at] == '"' && stopAtQuote)) {
                return at;
            } else if (text[at] == '\\' && at + 1 < to) {
                at = escape(line, at + 1, to);
            } else {
                addCode(text[at++]);
            }
        }
    }

    private int escape(Lexer line, int at, int to) {
        int simple = "ntr\"\\abfv".indexOf(text[at]);
        rareEscapes |= simple < 0 || simple > 4;
        if (simple >= 0) {
            addCode("\n\t\r\"\\\007\b\f\013".charAt(simple));
            return at + 1;
        } else if (text[at] == '\'' || text[at] == '?') {
            kodiEscapes = true;
            if (kodi) {
                line.irregular = true; // gettext rejects them, and Kodi needs none
                return at;
            }
        }
        int radix = text[at] == 'x' ? 16 : 8;
        int first = radix == 16 ? at + 1 : at;
        int past = first;
        int code = 0;
        while (past < to && past < at + 3 && Character.digit(text[past], radix) >= 0) {
            code = code * radix + Character.digit(text[past++], radix);
        }
        if (past == first || code > 0xff) {
            String shown = Bytes.string(text, at, Math.min(to, at + 4));
            fault = "\\" + shown.substring(0, shown.offsetByCodePoints(0, 1))
                    + " is no escape (a backslash is written \\\\)";
            if (text[at] != '\'') {
                addCode('\\');
            }
            return at;
        }
        // An output is UTF-8, where these escapes would mean something else.
        line.irregular |= code >= 0x80 && !escapeCharset.equals(StandardCharsets.UTF_8);
        addCode(code);
        return past;
    }

    private void addCode(int code) {
        if (code >= 0x80) {
            escapedBytes.append((char) code);
        } else if (code == 0 || code == 4) {
            fault = "the text holds a control character that gettext reserves";
        } else {
            flushEscapedBytes();
            add((byte) code);
        }
    }

    private void flushEscapedBytes() {
        if (escapedBytes.isEmpty()) {
            return;
        }
        byte[] bytes = escapedBytes.toString().getBytes(StandardCharsets.ISO_8859_1);
        escapedBytes.setLength(0);
        if (!Bytes.isUtf8(bytes, 0, bytes.length)) {
            String decoded;
            try {
                decoded = escapeCharset
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException e) {
                fault = "its octal or hex escapes are not " + escapeCharset.name();
                decoded = new String(bytes, StandardCharsets.ISO_8859_1);
            }
            bytes = decoded.getBytes(StandardCharsets.UTF_8);
        }
        add(bytes, 0, bytes.length);
    }

    private void add(byte b) {
        reserve(1);
        buffer[length++] = b;
    }

    private void add(byte[] bytes, int from, int count) {
        reserve(count);
        System.arraycopy(bytes, from, buffer, length, count);
        length += count;
    }

    private void reserve(int more) {
        if (length + more > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.max(length + more, buffer.length * 2));
        }
    }
}
