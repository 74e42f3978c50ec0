package porekey.po;

import java.util.Arrays;

/** Mends line ends in text whose ASCII characters are single bytes. */
public final class LineEnds {
    private static final byte END_OF_FILE = 0x1a;

    private LineEnds() {}

    /**
     * The text with several CRs before an LF as CR LF, a CR that ends a line by itself as LF, and without the NULs and
     * Ctrl-Z that pad its end. It is the same array where there is nothing to mend.
     */
    static byte[] forReading(byte[] text) {
        int end = text.length;
        for (int at = end - 1; at >= 0 && text[at] >= 0 && text[at] <= ' '; at--) {
            end = text[at] == 0 || text[at] == END_OF_FILE ? at : end;
        }
        int at = Bytes.find(text, 0, end, '\r');
        while (at + 1 < end && text[at + 1] == '\n') {
            at = Bytes.find(text, at + 2, end, '\r');
        }
        if (at == end) {
            return end == text.length ? text : Arrays.copyOf(text, end);
        }
        return mend(text, end);
    }

    private static byte[] mend(byte[] text, int end) {
        byte[] mended = new byte[end];
        int length = 0;
        int lineStart = 0;
        for (int at = 0; at < end; ) {
            int run = at;
            while (at < end && text[at] == '\r') {
                at++;
            }
            if (at == run) {
                lineStart = text[at] == '\n' ? at + 1 : lineStart;
                mended[length++] = text[at++];
            } else if (at < end && text[at] == '\n') {
                mended[length++] = '\r';
            } else {
                boolean inString = isInString(text, lineStart, run, at, end);
                Arrays.fill(mended, length, length + at - run, (byte) (inString ? '\r' : '\n'));
                length += at - run;
                lineStart = inString ? lineStart : at;
            }
        }
        return Arrays.copyOf(mended, length);
    }

    /** Whether the CRs between these two places stand in a string that closes at the end of an LF line. */
    public static boolean isInString(byte[] text, int lineStart, int first, int past, int end) {
        int reach = 10_000; // keeps a file of nothing but CRs linear
        if (first - lineStart > reach || text[lineStart] == '#' || quotes(text, lineStart, first) != 1) {
            return false;
        }
        int limit = Math.min(end, past + reach);
        int lineEnd = Bytes.find(text, past, limit, '\n');
        return lineEnd < limit && quotes(text, past, lineEnd) == 1;
    }

    private static int quotes(byte[] text, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at += text[at] == '\\' ? 2 : 1) {
            count += text[at] == '"' ? 1 : 0;
        }
        return count;
    }
}
