package porekey.formats.po;

import java.util.Arrays;

/** A cursor over the line ends of a text whose ASCII characters are single bytes. */
public final class LineEnds {
    public enum Kind {
        LF,
        CR_LF,
        /** Several CRs before an LF: what converting a CR LF file once more leaves. */
        CR_CR_LF,
        CR
    }

    private static final byte END_OF_FILE = 0x1a;
    /** How far a string is followed, which keeps a file of nothing but CRs linear. */
    private static final int REACH = 10_000;

    private final byte[] text;
    private final boolean catalog;
    private Kind kind = Kind.LF;
    private int start;
    private int end;
    private int endOfRun;

    /** @param catalog whether a CR inside a PO string or comment is part of it, and no line end */
    public LineEnds(byte[] text, boolean catalog) {
        this.text = text;
        this.catalog = catalog;
    }

    public boolean next() {
        int lineStart = end;
        for (start = end; start < text.length; start++) {
            if (text[start] == '\n') {
                return found(Kind.LF, start + 1);
            } else if (text[start] == '\r') {
                endOfRun = Math.max(endOfRun, start);
                while (endOfRun < text.length && text[endOfRun] == '\r') {
                    endOfRun++;
                }
                if (endOfRun < text.length && text[endOfRun] == '\n') {
                    return found(endOfRun - start > 1 ? Kind.CR_CR_LF : Kind.CR_LF, endOfRun + 1);
                } else if (!catalog || start == lineStart || endsLine(lineStart)) {
                    return found(Kind.CR, start + 1);
                }
                start = endOfRun - 1;
            }
        }
        return false;
    }

    public Kind kind() {
        return kind;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /**
     * The text with only LF and CR LF as line ends, and without the NULs and Ctrl-Z that pad its end. It is the same
     * array where there is nothing to mend.
     */
    static byte[] forReading(byte[] padded) {
        int size = padded.length;
        for (int at = size - 1; at >= 0 && padded[at] >= 0 && padded[at] <= ' '; at--) {
            size = padded[at] == 0 || padded[at] == END_OF_FILE ? at : size;
        }
        byte[] text = size == padded.length ? padded : Arrays.copyOf(padded, size);
        int at = Bytes.find(text, 0, size, '\r');
        while (at + 1 < size && text[at + 1] == '\n') {
            at = Bytes.find(text, at + 2, size, '\r');
        }
        return at == size ? text : mended(text);
    }

    private static byte[] mended(byte[] text) {
        byte[] mended = new byte[text.length];
        int length = 0;
        int copied = 0;
        for (var ends = new LineEnds(text, true); ends.next(); copied = ends.end) {
            int kept = ends.start - copied + (ends.kind == Kind.LF || ends.kind == Kind.CR ? 0 : 1);
            System.arraycopy(text, copied, mended, length, kept);
            length += kept;
            mended[length++] = '\n';
        }
        System.arraycopy(text, copied, mended, length, text.length - copied);
        return Arrays.copyOf(mended, length + text.length - copied);
    }

    private boolean found(Kind found, int past) {
        kind = found;
        end = past;
        return true;
    }

    /** Whether the lone CR at the cursor is neither in a comment that goes on, nor in a string that closes. */
    private boolean endsLine(int lineStart) {
        if (endOfRun == text.length || start - lineStart > REACH) {
            return true;
        } else if (text[lineStart] == '#' && !Bytes.has(text, lineStart, "#~ ")) {
            return text[endOfRun] < 0 || "#\" \tM<=>".indexOf(text[endOfRun]) >= 0 || Bytes.has(text, endOfRun, "msg");
        } else if (quotes(lineStart, start) != 1) {
            return true;
        }
        int limit = (int) Math.min(text.length, (long) endOfRun + REACH);
        int lineEnd = Bytes.find(text, endOfRun, limit, '\n');
        return lineEnd == limit || quotes(endOfRun, lineEnd) != 1;
    }

    private int quotes(int from, int to) {
        int count = 0;
        for (int at = from; at < to; at += text[at] == '\\' ? 2 : 1) {
            count += text[at] == '"' ? 1 : 0;
        }
        return count;
    }
}
