package porekey.rekey.input;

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
import porekey.rekey.Delivery;
import porekey.rekey.outcome.Offer;

/** A drop that has been read. It keeps its translations and its export, and lets the file's bytes go. */
public final class Drop {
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

    public Drop(Delivery delivery, Catalog catalog, Export export, List<Warning> warnings) {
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
    public Drop(Drop original, Export export, List<Translation> translations, int[] lines) {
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

    public String name() {
        return name;
    }

    public boolean deliveredAfter(Instant moment) {
        return deliveredAt == null || deliveredAt.isAfter(moment);
    }

    public boolean winsOverEarlier() {
        return laterWins;
    }

    Header header() {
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

    public int line(int index) {
        return lines[index];
    }

    public Offer offer(int index) {
        return new Offer(this, index, export.unit(index), translations.get(index));
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
