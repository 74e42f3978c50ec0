package porekey.formats.po;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Turns bytes into UTF-8 and replaces nothing: the first byte that does not decode stops it. */
final class Transcoder {
    /** Bytes that are not in the charset. */
    static final class Undecodable extends Exception {
        private static final long serialVersionUID = 1;

        final int line;

        Undecodable(int line) {
            super(null, null, false, false);
            this.line = line;
        }
    }

    private static final int LONGEST_JOINT = 32;

    private Transcoder() {}

    /** A character that the end of the file cuts short is left out; its string then lacks the closing quote. */
    static byte[] toUtf8(byte[] original, int from, int to, Charset charset) throws Undecodable {
        byte[] bytes = original;
        CharsetDecoder decoder = charset.newDecoder();
        var out = new ByteArrayOutputStream(to - from);
        var in = ByteBuffer.wrap(bytes, from, to - from);
        var chars = CharBuffer.allocate(Math.min(to - from + 2, 1 << 16));
        while (true) {
            CoderResult result = decoder.decode(in, chars, false);
            out.writeBytes(chars.flip().toString().getBytes(StandardCharsets.UTF_8));
            chars.clear();
            if (result.isUnderflow()) {
                return out.toByteArray();
            } else if (result.isError()) {
                int at = in.position();
                bytes = bytes == original ? original.clone() : bytes;
                if (!joinPieces(bytes, at, to)) {
                    throw new Undecodable(Bytes.lineOf(out.toByteArray(), out.size()));
                }
                in = ByteBuffer.wrap(bytes, at, to - at);
            }
        }
    }

    /** Where a tool wrapped a string in the middle of a character, moves its first bytes to the next piece. */
    private static boolean joinPieces(byte[] bytes, int at, int to) {
        int quote = Bytes.find(bytes, at, Math.min(to, at + 4), '"');
        if (quote == at || quote == to || bytes[quote] != '"') {
            return false;
        }
        int next = Bytes.find(bytes, quote + 1, Math.min(to, quote + LONGEST_JOINT), '"');
        if (next == to
                || bytes[next] != '"'
                || !Bytes.string(bytes, quote + 1, next).matches("\\s+(#[~|]+\\s*)?")) {
            return false;
        }
        byte[] head = Arrays.copyOfRange(bytes, at, quote);
        System.arraycopy(bytes, quote, bytes, at, next + 1 - quote);
        System.arraycopy(head, 0, bytes, next + 1 - head.length, head.length);
        return true;
    }
}
