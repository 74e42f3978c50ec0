package porekey.formats.po;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** What is known of encodings: their names, their marks, and which ones stand in for which. */
public final class Charsets {
    private static final int SAMPLE = 512;
    /** UTF-32LE's starts with UTF-16LE's, so it comes first. */
    private static final List<ByteOrderMark> WIDE_MARKS =
            List.of(ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_32BE, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE);

    /** Windows writes these supersets under the standard's name. */
    private static final Map<String, String> WINDOWS = Map.of(
            "ISO-8859-1", "windows-1252",
            "ISO-8859-9", "windows-1254",
            "TIS-620", "x-windows-874",
            "GB2312", "GB18030",
            "GBK", "GB18030",
            "Big5", "x-windows-950",
            "EUC-KR", "x-windows-949",
            "Shift_JIS", "windows-31j");

    /** Names that Java lacks, or takes for IBM's code pages where everyone else means Microsoft's. */
    private static final Map<String, String> ALIASES = Map.of(
            "CP932", "windows-31j",
            "CP949", "x-windows-949",
            "CP950", "x-windows-950",
            "CP874", "x-windows-874",
            "MACINTOSH", "x-MacRoman");

    private Charsets() {}

    /** The charset of this name, however it is spelt. */
    public static @Nullable Charset named(String name) {
        String upper = name.strip().toUpperCase(Locale.ROOT);
        if (upper.equals("UTF-8")) {
            return StandardCharsets.UTF_8;
        }
        String tight = upper.replace("-", "").replace("_", "");
        for (String spelling : new String[] {
            ALIASES.getOrDefault(tight, upper),
            tight,
            tight.replace("ISO8859", "ISO-8859-").replace("WINDOWS", "CP").replace("WIN", "CP"),
            upper.replace('_', '-')
        }) {
            try {
                return Charset.forName(spelling);
            } catch (IllegalArgumentException unknown) {
                // try the next spelling
            }
        }
        return null;
    }

    /** The UTF-16 or UTF-32 that a BOM, or the zero bytes of ASCII characters, give away. */
    public static @Nullable Charset wide(byte[] bytes) {
        int[] start = new int[4];
        Arrays.setAll(start, at -> at < bytes.length ? bytes[at] & 0xff : -1);
        for (ByteOrderMark mark : WIDE_MARKS) {
            if (mark.matches(start)) {
                return Charset.forName(mark.getCharsetName());
            }
        }
        int[] zeros = new int[4];
        int units = Math.min(bytes.length / 4, SAMPLE);
        for (int at = 0; at < units * 4; at++) {
            zeros[at % 4] += bytes[at] == 0 ? 1 : 0;
        }
        int often = Math.max(units / 4, 1);
        int seldom = units / 8;
        if (zeros[1] > often && zeros[2] > often && Math.min(zeros[0], zeros[3]) <= seldom) {
            return Charset.forName(zeros[0] <= seldom ? "UTF-32LE" : "UTF-32BE");
        } else if (zeros[1] > often && zeros[3] > often && zeros[0] <= seldom) {
            return StandardCharsets.UTF_16LE;
        }
        return zeros[0] > often && zeros[2] > often && zeros[1] <= seldom ? StandardCharsets.UTF_16BE : null;
    }

    /** Empty if any of the bytes is not in the charset. */
    public static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    static @Nullable Charset windowsVariant(Charset charset) {
        String name = WINDOWS.get(charset.name());
        return name == null ? null : named(name);
    }

    static boolean isSingleByte(Charset charset) {
        return charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
    }

    /** Whether a header that reads as ASCII can be in this charset. */
    static boolean extendsAscii(Charset charset) {
        return new String("msgid \"\\n\"\n".getBytes(StandardCharsets.US_ASCII), charset).equals("msgid \"\\n\"\n");
    }
}
