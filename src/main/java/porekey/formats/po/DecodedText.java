package porekey.formats.po;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A catalog's text in UTF-8, and how it was found to be encoded. A BOM stays, as UTF-8's. */
public final class DecodedText {
    private final byte[] utf8;
    private final Charset charset;
    private final boolean followsHeader;
    private final List<Warning> warnings;

    DecodedText(byte[] utf8, Charset charset, boolean followsHeader, List<Warning> warnings) {
        this.utf8 = utf8;
        this.charset = charset;
        this.followsHeader = followsHeader;
        this.warnings = warnings;
    }

    /** Throws a {@link Refusal} if neither the file's own evidence nor the fallback decodes it. */
    public static DecodedText of(String name, byte[] bytes, @Nullable Charset fallback) {
        return new Decoder(name, bytes).decode(fallback);
    }

    public byte[] utf8() {
        return utf8;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** The encoding that it was read in, and that its escapes are in; UTF-8 for UTF-16 and UTF-32 too. */
    public Charset charset() {
        return charset;
    }

    /** Whether only the header's word says that the decoding is right. */
    boolean followsHeader() {
        return followsHeader;
    }
}
