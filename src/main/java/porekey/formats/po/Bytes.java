package porekey.formats.po;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Small questions about raw bytes, asked without making strings of them. */
final class Bytes {
    /** A UTF-8 byte order mark, one char a byte. */
    static final String BOM = "\u00ef\u00bb\u00bf";

    // Every byte of a file is searched a few times, so the searches take eight at once.
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Bytes() {}

    /** Whether the bytes at this place are those of the pattern, one char a byte. */
    static boolean has(byte[] bytes, int at, String pattern) {
        if (at < 0 || at + pattern.length() > bytes.length) {
            return false;
        }
        for (int i = 0; i < pattern.length(); i++) {
            if (bytes[at + i] != (byte) pattern.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The place of the first such byte, or {@code to}. */
    static int find(byte[] bytes, int from, int to, char wanted) {
        int at = from;
        while (at <= to - Long.BYTES && !hasZeroByte((long) EIGHT.get(bytes, at) ^ (wanted * LOW_BITS))) {
            at += Long.BYTES;
        }
        while (at < to && bytes[at] != wanted) {
            at++;
        }
        return at;
    }

    static int lineOf(byte[] bytes, int place) {
        int line = 1;
        for (int at = 0; at < place; at++) {
            if (bytes[at] == '\n') {
                line++;
            }
        }
        return line;
    }

    static String string(byte[] bytes, int from, int to) {
        return from >= to ? "" : new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    static boolean isUtf8(byte[] bytes, int from, int to) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        var in = ByteBuffer.wrap(bytes, from, to - from);
        // In pieces, so that a large file is never held as chars.
        var piece = CharBuffer.allocate(Math.min(to - from, 64));
        CoderResult result;
        do {
            in.position(endOfAscii(bytes, in.position(), to));
            result = decoder.decode(in, piece.clear(), true);
        } while (result.isOverflow());
        return result.isUnderflow();
    }

    static int endOfAscii(byte[] bytes, int from, int to) {
        int at = from;
        while (at <= to - Long.BYTES && ((long) EIGHT.get(bytes, at) & HIGH_BITS) == 0) {
            at += Long.BYTES;
        }
        while (at < to && bytes[at] >= 0) {
            at++;
        }
        return at;
    }

    private static boolean hasZeroByte(long eight) {
        return ((eight - LOW_BITS) & ~eight & HIGH_BITS) != 0;
    }
}
