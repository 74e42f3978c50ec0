package porekey.repair;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Charsets;
import porekey.formats.po.LineEnds;
import porekey.formats.po.LineEnds.Kind;
import porekey.formats.po.OtherFormats;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;

/** One file's bytes on their way to being mended, with each change in words. */
final class FileMending {
    private static final byte[] BOM = "\ufeff".getBytes(UTF_8);

    private final List<String> changes = new ArrayList<>();
    private final FileKind kind;
    private List<Warning> warnings = List.of();
    /** UTF-16 or UTF-32, which is mended as UTF-8 and then put back. */
    private @Nullable Charset wide;

    private byte[] text;

    private FileMending(byte[] text, @Nullable Charset wide, FileKind kind) {
        this.text = text;
        this.wide = wide;
        this.kind = kind;
    }

    /** Null for a binary file. */
    static @Nullable FileMending of(byte[] bytes, FileKind kind) {
        Charset wide = Charsets.wide(bytes);
        byte[] text = wide == null
                ? bytes
                : Charsets.decode(bytes, wide)
                        .map(decoded -> decoded.getBytes(UTF_8))
                        .orElse(null);
        if (text == null || OtherFormats.isBinary(text)) {
            return null;
        }
        // Java's UTF-32 decoders swallow a BOM.
        boolean lostBom = wide != null && !Arrays.equals(new String(text, UTF_8).getBytes(wide), bytes);
        return new FileMending(lostBom ? ("\ufeff" + new String(text, UTF_8)).getBytes(UTF_8) : text, wide, kind);
    }

    List<String> changes() {
        return changes;
    }

    List<Warning> warnings() {
        return warnings;
    }

    byte[] bytes() {
        return wide == null ? text : new String(text, UTF_8).getBytes(wide);
    }

    void become(byte[] utf8, List<String> how, List<Warning> doubts) {
        text = utf8;
        wide = null;
        changes.addAll(how);
        warnings = doubts;
    }

    /** Text that is not UTF-8 is read as Latin-1, which gives every byte back. */
    void rewrite(String name, PathReferences references) {
        Charset charset = Charsets.decode(text, UTF_8).isPresent() ? UTF_8 : StandardCharsets.ISO_8859_1;
        PathReferences.Rewritten rewritten = references.rewrite(new String(text, charset), kind);
        if (!charset.newEncoder().canEncode(rewritten.text())) {
            throw new Refusal(
                    "not-utf8", name, 0, "its encoding may not have the new name's letters. Save it as UTF-8 first.");
        } else if (rewritten.references() > 0) {
            text = rewritten.text().getBytes(charset);
            changes.add(rewritten.references() + (rewritten.references() == 1 ? " name in a path" : " names in paths"));
        }
        String doubt = "a path here has a name that is renamed, but seems to lead elsewhere. It is left as it is.";
        warnings = Stream.concat(
                        warnings.stream(),
                        rewritten.doubtfulLines().stream().map(line -> new Warning("other-path", name, line, doubt)))
                .toList();
    }

    void keepOneBom() {
        int count = boms();
        if (count > 1) {
            text = Arrays.copyOfRange(text, (count - 1) * BOM.length, text.length);
            changes.add(count + " BOMs to one");
        }
    }

    /** To LF or CR LF, whichever more lines have; on a tie, the first line's. */
    void unifyLineEnds() {
        boolean catalog = kind == FileKind.CATALOG;
        BitSet inCells = kind == FileKind.TABLE ? QuotedCells.in(text, boms() * BOM.length) : new BitSet();
        Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
        int lead = 0;
        for (var ends = new LineEnds(text, catalog); ends.next(); ) {
            if (inCells.get(ends.start())) {
                continue;
            }
            counts.merge(ends.kind(), 1, Integer::sum);
            int vote = ends.kind() == Kind.LF ? -1 : ends.kind() == Kind.CR ? 0 : 1;
            lead += vote * (lead == 0 ? 3 : 2); // stays odd, so never ties
        }
        Kind wanted = lead > 0 ? Kind.CR_LF : Kind.LF;
        counts.remove(wanted);
        // Only CRs is a style of its own, but not one that any PO tool reads.
        if (counts.isEmpty() || (lead == 0 && !catalog)) {
            return;
        }
        var out = new ByteArrayOutputStream(text.length);
        byte[] newline = (wanted == Kind.LF ? "\n" : "\r\n").getBytes(UTF_8);
        int copied = 0;
        for (var ends = new LineEnds(text, catalog); ends.next(); ) {
            if (!inCells.get(ends.start())) {
                out.write(text, copied, ends.start() - copied);
                out.writeBytes(newline);
                copied = ends.end();
            }
        }
        out.write(text, copied, text.length - copied);
        text = out.toByteArray();
        counts.forEach((found, count) -> changes.add(
                count + (count == 1 ? " line end" : " line ends") + " from " + name(found) + " to " + name(wanted)));
    }

    private int boms() {
        int count = 0;
        while (text.length >= (count + 1) * BOM.length
                && Arrays.equals(text, count * BOM.length, (count + 1) * BOM.length, BOM, 0, BOM.length)) {
            count++;
        }
        return count;
    }

    private static String name(Kind lineEnd) {
        return lineEnd.name().replace('_', ' ');
    }
}
