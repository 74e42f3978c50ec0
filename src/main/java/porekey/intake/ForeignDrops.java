package porekey.intake;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.formats.ForeignEntry;
import porekey.formats.ForeignFile;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.formats.table.SheetReader;
import porekey.formats.xliff.XliffReader;

/**
 * Turns a drop in XLIFF or a sheet into one .po for each of its languages, so that the job sees one kind of drop. Only
 * a file of such a kind loads the libraries that read it.
 */
final class ForeignDrops {
    private static final List<String> XLIFF = List.of(".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff");
    private static final List<String> DELIMITED = List.of(".csv", ".tsv");
    private static final String WORKBOOK = ".xlsx";

    /** @param parts one for each language; that of a pack has the path which the pack names */
    record Converted(List<InputFile> parts, List<Warning> warnings) {}

    private ForeignDrops() {}

    static boolean takes(String path) {
        return isAny(path, XLIFF) || isAny(path, DELIMITED) || OutputPaths.hasExtension(path, WORKBOOK);
    }

    /** With .po in place of its extensions: Trados names its file Game.po.sdlxliff. */
    static String poPath(String path) {
        String stem = path;
        while (takes(stem)) {
            stem = stem.substring(0, stem.lastIndexOf('.'));
        }
        return stem.equals(path) || OutputPaths.hasExtension(stem, ".po") ? stem : stem + ".po";
    }

    /**
     * @param encoding of delimited text that is not Unicode
     * @throws Refusal if it is past a limit, cannot be read, or holds no translations
     */
    static Converted convert(InputFile file, @Nullable Charset encoding, Limits limits) {
        ForeignFile read = read(file, encoding, limits);
        String path = poPath(file.path());
        Map<String, String> packPaths = new HashMap<>();
        read.entries().forEach(entry -> {
            if (entry.mark() != null) {
                packPaths.putIfAbsent(entry.language(), entry.mark().path());
            }
        });
        // A row that has lost its mark stays with the pack around it.
        String onlyPack = packPaths.size() == 1 ? packPaths.values().iterator().next() : null;
        var byPack = new TreeMap<String, List<ForeignEntry>>();
        var byLanguage = new TreeMap<String, List<ForeignEntry>>();
        for (ForeignEntry entry : read.entries()) {
            String pack = entry.mark() != null
                    ? entry.mark().path()
                    : entry.language().isEmpty() ? onlyPack : packPaths.get(entry.language());
            (pack == null ? byLanguage : byPack)
                    .computeIfAbsent(pack == null ? entry.language() : pack, unused -> new ArrayList<>())
                    .add(entry);
        }
        if (read.entries().isEmpty()) {
            throw new Refusal("no-entries", file.name(), 0, "the file has no units to translate. Export it again.");
        }
        var parts = new ArrayList<InputFile>();
        byPack.forEach((packPath, entries) ->
                parts.add(file.at(OutputPaths.inside(packPath, file.name())).holding(read.toPo(entries))));
        byLanguage.forEach((language, entries) -> {
            int name = path.lastIndexOf('/') + 1;
            String own = byLanguage.size() == 1 || language.isEmpty()
                    ? path
                    : path.substring(0, name) + language + "/" + path.substring(name);
            parts.add(file.at(own).holding(read.toPo(entries)));
        });
        return new Converted(parts, read.warnings());
    }

    private static ForeignFile read(InputFile file, @Nullable Charset encoding, Limits limits) {
        refuseIfLarge(file.name(), file.size(), limits);
        byte[] bytes = file.bytes(limits);
        if (isAny(file.name(), XLIFF)) {
            return XliffReader.read(
                    file.name(), bytes, written -> Objects.requireNonNullElse(LanguageTags.parse(written), ""));
        }
        var sheets = new SheetReader(file.name(), LanguageNames::tag);
        return isAny(file.name(), DELIMITED)
                ? sheets.delimited(bytes, encoding)
                : sheets.workbook(bytes, unpacked -> refuseIfLarge(file.name(), unpacked, limits));
    }

    /** Its cells or units, and the .po that is made of them, take several times its size. */
    private static void refuseIfLarge(String name, long size, Limits limits) {
        long memory = Runtime.getRuntime().maxMemory();
        if (size > limits.fileBytes() || size > memory / 12) {
            String limit = size > limits.fileBytes()
                    ? "the limit is " + Limits.describe(limits.fileBytes()) + ". Split it, or raise " + Limits.FILE_SIZE
                            + "."
                    : "Java has " + Limits.describe(memory)
                            + " of memory. Split it, or give Java more, as in POREKEY_JAVA_OPTS=-Xmx8g.";
            throw new Refusal(
                    "file-too-large",
                    name,
                    0,
                    "the file is too large: it holds " + Limits.describe(size) + ", and " + limit);
        }
    }

    private static boolean isAny(String path, List<String> extensions) {
        return extensions.stream().anyMatch(extension -> OutputPaths.hasExtension(path, extension));
    }
}
