package porekey.rekey.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.formats.po.Catalog;
import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;
import porekey.formats.po.Header;
import porekey.formats.po.PackMark;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.Export;
import porekey.intake.Language;

/** A drop that has been read. It keeps its translations and its export, and lets the file's bytes go. */
public final class Drop {
    private final Delivery delivery;
    private final String name;
    private final Header header;
    private final Dialect dialect;
    private final Language language;
    private final Export export;
    private final List<Translation> translations;
    private final int[] lines;
    private final List<Warning> warnings;
    private final Map<Integer, PackMark> marks;

    Drop(Delivery delivery, Catalog catalog, Export export, List<Translation> translations, List<Warning> warnings) {
        this.delivery = delivery;
        name = catalog.name();
        header = catalog.header();
        dialect = catalog.dialect();
        language = languageOf(delivery, header, name);
        this.export = export;
        this.translations = translations;
        marks = catalog.marks();
        lines = catalog.entries().stream().mapToInt(Entry::line).toArray();
        this.warnings = Stream.of(catalog.warnings(), language.warnings(), warnings)
                .flatMap(List::stream)
                .toList();
    }

    /** The same file with other entries. */
    public Drop(Drop original, Export export, List<Translation> translations, int[] lines) {
        this(
                original.delivery,
                original.name,
                original.header,
                original.dialect,
                export,
                translations,
                lines,
                original.warnings,
                Map.of());
    }

    private Drop(
            Delivery delivery,
            String name,
            Header header,
            Dialect dialect,
            Export export,
            List<Translation> translations,
            int[] lines,
            List<Warning> warnings,
            Map<Integer, PackMark> marks) {
        this.marks = marks;
        this.delivery = delivery;
        this.name = name;
        this.header = header;
        this.dialect = dialect;
        language = languageOf(delivery, header, name);
        this.export = export;
        this.translations = translations;
        this.lines = lines;
        this.warnings = warnings;
    }

    static Drop withoutEntries(Delivery delivery) {
        return new Drop(
                delivery,
                delivery.file().name(),
                Header.NONE,
                Dialect.GETTEXT,
                Export.EMPTY,
                List.of(),
                new int[0],
                List.of(),
                Map.of());
    }

    private static Language languageOf(Delivery delivery, Header header, String name) {
        String stated = delivery.placement().language();
        return stated != null
                ? Language.stated(stated)
                : Language.of(header, delivery.file().path(), name);
    }

    Drop with(List<Translation> texts, Warning why) {
        return new Drop(
                delivery,
                name,
                header,
                dialect,
                export,
                texts,
                lines,
                Stream.concat(warnings.stream(), Stream.of(why)).toList(),
                marks);
    }

    public Drop withoutObsoleteEntries() {
        int[] live = IntStream.range(0, export.size())
                .filter(i -> !export.unit(i).obsolete())
                .toArray();
        return new Drop(
                this,
                new Export(
                        Arrays.stream(live).mapToObj(export.messages()::get).toList(),
                        Arrays.stream(live).mapToObj(export::unit).toList()),
                Arrays.stream(live).mapToObj(translations::get).toList(),
                Arrays.stream(live).map(this::line).toArray());
    }

    public Delivery delivery() {
        return delivery;
    }

    public String path() {
        return delivery.file().path();
    }

    public String name() {
        return name;
    }

    public Header header() {
        return header;
    }

    public Dialect dialect() {
        return dialect;
    }

    public Language language() {
        return language;
    }

    public Export export() {
        return export;
    }

    public List<Translation> translations() {
        return translations;
    }

    /** Those of a returned pack, by their entries' positions. */
    public Map<Integer, PackMark> marks() {
        return marks;
    }

    /** Whether it has nothing but entries of packs, so that those are its base. */
    public boolean isPack() {
        return !marks.isEmpty() && marks.size() == export.size();
    }

    public int line(int index) {
        return lines[index];
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
