package porekey.repair;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.CatalogReader;
import porekey.formats.po.Charsets;
import porekey.formats.po.DecodedText;
import porekey.formats.po.Dialect;
import porekey.formats.po.Refusal;

/** Converts a catalog to UTF-8, and proves that it still says the same. */
final class ToUtf8 {
    private static final Pattern CHARSET =
            Pattern.compile("(?im)^\\W{0,9}(?:msgstr\\s+\".*)?Content-Type:.{0,80}?charset\\s*=\\s*([\\w.:-]+)");
    private static final int HEADER_REACH = 1 << 16;

    private ToUtf8() {}

    /** @throws Refusal if its encoding is not known for sure, or converting would change a text */
    static void convert(String name, FileMending mending, @Nullable Charset fallback) {
        byte[] bytes = mending.bytes();
        Catalog before = read(name, bytes, fallback);
        DecodedText decoded = DecodedText.of(name, bytes, fallback);
        Charset wide = Charsets.wide(bytes);
        var changes = new ArrayList<String>();
        String text = new String(decoded.utf8(), UTF_8);
        if (!Arrays.equals(bytes, decoded.utf8())) {
            Charset old = wide == null ? decoded.charset() : wide;
            changes.add(
                    old.equals(UTF_8)
                            ? "bytes that were no whole UTF-8 characters"
                            : "the encoding from " + old + " to UTF-8");
        }
        // UTF-16 needs its BOM; in UTF-8 Unreal writes one and gettext rejects it.
        if (wide != null && text.startsWith("\ufeff") && (before == null || before.dialect() != Dialect.UNREAL)) {
            text = text.substring(1);
        }
        Matcher charset = CHARSET.matcher(text).region(0, Math.min(text.length(), HEADER_REACH));
        if (charset.find() && !charset.group(1).equalsIgnoreCase("UTF-8") && (before == null || !saysUtf8(before))) {
            changes.add("the header's charset from " + charset.group(1) + " to UTF-8");
            text = text.substring(0, charset.start(1)) + "UTF-8" + text.substring(charset.end(1));
        }
        byte[] utf8 = text.getBytes(UTF_8);
        Catalog after = changes.isEmpty() ? before : read(name, utf8, null);
        if (before != null
                && (after == null || !saysUtf8(after) || !texts(before).equals(texts(after)))) {
            throw new Refusal(
                    "not-converted",
                    name,
                    0,
                    "it cannot be converted byte by byte: it has escapes in its old encoding, or its charset is"
                            + " wrapped. Use 'msgconv --to-code=UTF-8', or rekey it against itself.");
        }
        mending.become(utf8, changes, decoded.warnings());
    }

    /** Null for a catalog that has no entries yet. */
    private static @Nullable Catalog read(String name, byte[] bytes, @Nullable Charset fallback) {
        try {
            return CatalogReader.read(name, bytes, fallback, Integer.MAX_VALUE);
        } catch (Refusal e) {
            if (List.of("no-entries", "empty-file").contains(e.problem().code())) {
                return null;
            }
            throw e;
        }
    }

    private static boolean saysUtf8(Catalog catalog) {
        String type = String.valueOf(catalog.header().field("Content-Type")).toLowerCase(Locale.ROOT);
        return !type.contains("charset") || type.contains("utf-8");
    }

    private static List<List<Object>> texts(Catalog catalog) {
        return catalog.entries().stream()
                .map(entry -> List.of(
                        entry.message(),
                        entry.translation().forms(),
                        entry.translation().damage() == null))
                .toList();
    }
}
