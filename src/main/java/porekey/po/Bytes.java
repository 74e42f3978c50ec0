package porekey.po;

import java.nio.charset.StandardCharsets;

/** Small questions about raw bytes, asked without making strings of them. */
final class Bytes {
    /** A UTF-8 byte order mark, one char a byte. */
    static final String BOM = "\u00ef\u00bb\u00bf";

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

    /** The place of the first byte that is not part of a well-formed UTF-8 character, or {@code to}. */
    static int endOfUtf8(byte[] bytes, int from, int to) {
        int at = from;
        while ((at = endOfAscii(bytes, at, to)) < to) {
            int lead = bytes[at] & 0xff;
            int length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
            if (length == 0 || at + length > to) {
                return at;
            }
            int second = bytes[at + 1] & 0xff;
            if (second < (lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80)
                    || second > (lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf)
                    || (length > 2 && (bytes[at + 2] & 0xc0) != 0x80)
                    || (length > 3 && (bytes[at + 3] & 0xc0) != 0x80)) {
                return at;
            }
            at += length;
        }
        return to;
    }

    static int endOfAscii(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= 0) {
            at++;
        }
        return at;
    }
}
