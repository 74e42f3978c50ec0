package porekey.formats.po;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Transcoder.Undecodable;

/** Settles a file's encoding. The bytes outrank the header, and the header outranks the caller's fallback. */
final class Decoder {
    private static final int HEADER_REACH = 1 << 16;

    private final String name;
    private final byte[] bytes;
    private final int start;
    private final List<Warning> warnings = new ArrayList<>();

    Decoder(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        this.start = Bytes.has(bytes, 0, Bytes.BOM) ? 3 : 0;
    }

    DecodedText decode(@Nullable Charset fallback) {
        Charset wide = Charsets.wide(bytes);
        if (wide != null) {
            try {
                return unicode(Transcoder.toUtf8(bytes, 0, bytes.length, wide));
            } catch (Undecodable e) {
                throw refusal(e.line, "is in " + wide + ", but this line is broken. Ask for the file again.");
            }
        }
        String label = start > 0 ? "UTF-8" : declaredCharset();
        Charset named = label == null || label.equals("CHARSET") ? UTF_8 : Charsets.named(label);
        Charset declared = named == null || named.equals(US_ASCII) || !Charsets.extendsAscii(named) ? UTF_8 : named;
        int badLine;
        try {
            return declared.equals(UTF_8) ? unicode(asUtf8()) : legacy(declared);
        } catch (Undecodable e) {
            badLine = e.line;
        }
        if (fallback != null) {
            try {
                return new DecodedText(in(fallback), fallback, false, warnings);
            } catch (Undecodable e) {
                throw refusal(e.line, "is neither " + declared + " nor " + fallback + ", which --encoding names.");
            }
        }
        String claim = label == null
                ? "names no charset and is not UTF-8"
                : declared.equals(named) && !label.equals("CHARSET")
                        ? "says that it is " + declared + ", but this line is not"
                        : "says charset=" + label + ", which does not fit, and is not UTF-8";
        throw refusal(
                badLine,
                claim + ". Save it as UTF-8, with 'porekey repair --to-utf8 --encoding NAME'; for a drop, it is enough"
                        + " to give --encoding. NAME is the encoding that it is in, such as windows-1252 (Western"
                        + " European), windows-1250 (Central European) or windows-1251 (Cyrillic).");
    }

    private DecodedText unicode(byte[] utf8) {
        return new DecodedText(utf8, UTF_8, false, warnings);
    }

    private DecodedText legacy(Charset declared) throws Undecodable {
        if (Bytes.endOfAscii(bytes, 0, bytes.length) < bytes.length) {
            try {
                byte[] utf8 = asUtf8();
                if (Bytes.endOfAscii(utf8, 0, utf8.length) < utf8.length) {
                    warn(0, "the header says " + declared + ", but the text is UTF-8 and was read as that.");
                    return unicode(utf8);
                }
            } catch (Undecodable notUtf8) {
                // as the header says
            }
        }
        try {
            return new DecodedText(in(declared), declared, true, warnings);
        } catch (Undecodable e) {
            Charset variant = Charsets.windowsVariant(declared);
            if (variant == null) {
                throw e;
            }
            byte[] utf8 = in(variant);
            warn(e.line, "the header says " + declared + ", but this line is " + variant + "; read as that.");
            return new DecodedText(utf8, variant, true, warnings);
        }
    }

    private byte[] asUtf8() throws Undecodable {
        return Bytes.isUtf8(bytes, 0, bytes.length) ? bytes : Transcoder.toUtf8(bytes, 0, bytes.length, UTF_8);
    }

    private byte[] in(Charset charset) throws Undecodable {
        if (!Charsets.isSingleByte(charset)) {
            return Transcoder.toUtf8(bytes, start, bytes.length, charset);
        }
        byte[] utf8 = singleByte(charset);
        // The ISO charsets decode every byte, but no text has their control codes.
        for (int at = 0; at + 1 < utf8.length; at++) {
            if (utf8[at] == (byte) 0xc2 && (utf8[at + 1] & 0xe0) == 0x80) {
                throw new Undecodable(Bytes.lineOf(utf8, at));
            }
        }
        return utf8;
    }

    /** A single-byte charset also decodes lines that were pasted in as UTF-8, into nonsense. */
    private byte[] singleByte(Charset charset) throws Undecodable {
        int utf8Lines = 0;
        int otherLines = 0;
        int first = 0;
        for (int from = start, to; from < bytes.length; from = to + 1) {
            to = Bytes.find(bytes, from, bytes.length, '\n');
            if (!Bytes.isUtf8(bytes, from, to)) {
                otherLines++;
            } else if (Bytes.endOfAscii(bytes, from, to) < to && utf8Lines++ == 0) {
                first = from;
            }
        }
        boolean mixed = utf8Lines > 0 && utf8Lines * 10L >= otherLines;
        byte[] utf8 = mixed ? lineByLine(charset) : Transcoder.toUtf8(bytes, start, bytes.length, charset);
        if (utf8Lines > 0) {
            String reading = mixed ? "Each line was read as what it is." : "All was read as " + charset + ".";
            warn(Bytes.lineOf(bytes, first), "this line looks like UTF-8, unlike others. " + reading + " Check it.");
        }
        return utf8;
    }

    private byte[] lineByLine(Charset charset) throws Undecodable {
        var out = new ByteArrayOutputStream(bytes.length);
        for (int from = 0, to; from < bytes.length; from = to) {
            to = Math.min(Bytes.find(bytes, from, bytes.length, '\n') + 1, bytes.length);
            try {
                boolean isUtf8 = Bytes.isUtf8(bytes, from, to);
                out.writeBytes(Transcoder.toUtf8(bytes, from, to, isUtf8 ? UTF_8 : charset));
            } catch (Undecodable e) {
                throw new Undecodable(Bytes.lineOf(bytes, from));
            }
        }
        return out.toByteArray();
    }

    private @Nullable String declaredCharset() {
        byte[] head = new String(bytes, 0, Math.min(bytes.length, HEADER_REACH), ISO_8859_1).getBytes(UTF_8);
        Header header =
                new Parser(name, LineEnds.forReading(head), UTF_8, Integer.MAX_VALUE, List.of(), false).readHeader();
        return header == null ? null : header.charset();
    }

    private void warn(int line, String message) {
        warnings.add(new Warning("wrong-charset", name, line, message));
    }

    private Refusal refusal(int line, String fault) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEADER_REACH), ISO_8859_1);
        // No encoding would make a catalog of it.
        return Charsets.wide(bytes) == null && !head.contains("msgid")
                ? OtherFormats.noEntries(name, bytes, false)
                : new Refusal("undecodable", name, line, "the file " + fault);
    }
}
