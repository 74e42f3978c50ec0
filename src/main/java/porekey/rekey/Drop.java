package porekey.rekey;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.intake.Language;
import porekey.po.Catalog;
import porekey.po.Dialect;
import porekey.po.Entry;
import porekey.po.Header;
import porekey.po.Translation;
import porekey.po.Warning;

/** A drop that has been read. It keeps its translations and its export, and lets the file's bytes go. */
final class Drop {
    private final String path;
    private final String name;
    private final @Nullable Instant deliveredAt;
    private final boolean laterWins;
    private final Header header;
    private final Dialect dialect;
    private final Language language;
    private final Export export;
    private final List<Translation> translations;
    private final int[] lines;
    private final List<Warning> warnings;

    Drop(Delivery delivery, Catalog catalog, Export export, List<Warning> warnings) {
        path = delivery.file().path();
        name = catalog.name();
        deliveredAt = delivery.at();
        laterWins = delivery.laterWins();
        header = catalog.header();
        dialect = catalog.dialect();
        language = Language.of(header, path, name);
        this.export = export;
        translations = catalog.entries().stream().map(Entry::translation).toList();
        lines = catalog.entries().stream().mapToInt(Entry::line).toArray();
        this.warnings = Stream.of(catalog.warnings(), language.warnings(), warnings)
                .flatMap(List::stream)
                .toList();
    }

    /** The same file with other entries. */
    Drop(Drop original, Export export, List<Translation> translations, int[] lines) {
        path = original.path;
        name = original.name;
        deliveredAt = original.deliveredAt;
        laterWins = original.laterWins;
        header = original.header;
        dialect = original.dialect;
        language = original.language;
        warnings = original.warnings;
        this.export = export;
        this.translations = translations;
        this.lines = lines;
    }

    String path() {
        return path;
    }

    String name() {
        return name;
    }

    boolean deliveredAfter(Instant moment) {
        return deliveredAt == null || deliveredAt.isAfter(moment);
    }

    boolean winsOverEarlier() {
        return laterWins;
    }

    Header header() {
        return header;
    }

    Dialect dialect() {
        return dialect;
    }

    Language language() {
        return language;
    }

    Export export() {
        return export;
    }

    List<Translation> translations() {
        return translations;
    }

    int line(int index) {
        return lines[index];
    }

    Offer offer(int index) {
        return new Offer(this, index, export.unit(index), translations.get(index));
    }

    List<Warning> warnings() {
        return warnings;
    }
}
