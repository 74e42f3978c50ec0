package porekey.formats.po;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;

/** Small catalogs, and a short notation for what was read from them. */
public final class Po {
    public static final String HEADER = header("de", "UTF-8");

    private Po() {}

    public static String header(String language, String charset) {
        return """
                msgid ""
                msgstr ""
                "Language: %s\\n"
                "Content-Type: text/plain; charset=%s\\n"
                "Plural-Forms: nplurals=2; plural=(n != 1);\\n"

                """.formatted(language, charset);
    }

    /** An entry as Unreal writes it. The texts are given as they stand in the file. */
    public static String entry(String key, String source, String translation) {
        return "#: /Game/%s\nmsgctxt \",%s\"\nmsgid \"%s\"\nmsgstr \"%s\"\n\n".formatted(key, key, source, translation);
    }

    public static Catalog read(String text) {
        return read(text.getBytes(UTF_8));
    }

    public static Catalog read(byte[] bytes) {
        return CatalogReader.read("drop.po", bytes, null, 1 << 20);
    }

    /** Each entry as {@code source=translation}, with {@code !} before a damaged one. */
    static List<String> texts(Catalog catalog) {
        return catalog.entries().stream()
                .map(entry -> (entry.translation().damage() == null ? "" : "!")
                        + entry.message().id() + "="
                        + String.join("|", entry.translation().forms()))
                .toList();
    }

    /** Each warning as {@code line code}. */
    static List<String> warnings(Catalog catalog) {
        return catalog.warnings().stream()
                .map(each -> each.line() + " " + each.code())
                .toList();
    }

    public static String write(Catalog template, Header header, Function<Entry, Translation> filling) {
        try {
            var out = new ByteArrayOutputStream();
            var writer = new CatalogWriter(template, header, out);
            for (Entry slot : template.entries()) {
                writer.fill(slot, slot.message().id(), filling.apply(slot));
            }
            writer.finish();
            return out.toString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String rewrite(Catalog catalog) {
        return write(catalog, catalog.header(), Entry::translation);
    }
}
