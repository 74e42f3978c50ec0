package porekey.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.formats.po.Catalog;
import porekey.formats.po.Entry;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;

/**
 * Finds the outputs that a delivery would empty: those that it has no drop for, and those of whose translations it
 * lacks more than half. All drops of a language count for each of its outputs, since strings move between catalogs.
 */
final class OutputCoverage {
    private final Function<InputFile, Catalog> read;
    private final Map<InputFile, Warning> unreadable = new HashMap<>();
    private final Set<String> idsInGame;
    private final List<PlacedFile> uncovered = new ArrayList<>();
    private final Map<PlacedFile, Warning> tooSmall = new LinkedHashMap<>();

    /** @param templates with the old ones, which have the outputs' msgids where those are keys */
    OutputCoverage(
            List<PlacedFile> outputs,
            List<PlacedFile> drops,
            List<InputFile> templates,
            Function<InputFile, Catalog> read) {
        this.read = read;
        idsInGame = templates.stream()
                .flatMap(this::entries)
                .map(entry -> entry.message().id())
                .collect(Collectors.toSet());
        Map<String, List<PlacedFile>> delivered = byLanguage(drops);
        byLanguage(outputs).forEach((language, own) -> compare(own, delivered.getOrDefault(language, List.of())));
    }

    List<PlacedFile> uncovered() {
        return uncovered;
    }

    /** The drops of the uncovered outputs, each with the reason that it cannot take their place. */
    Map<PlacedFile, Warning> tooSmall() {
        return tooSmall;
    }

    private void compare(List<PlacedFile> outputs, List<PlacedFile> drops) {
        var delivered = new Delivered();
        drops.stream().flatMap(drop -> entries(drop.file())).forEach(delivered::add);
        for (PlacedFile output : outputs) {
            List<PlacedFile> own = dropsFor(output, drops);
            if (own.isEmpty() || delivered.lacksMostOf(stillNeeded(output))) {
                uncovered.add(output);
                own.forEach(drop -> tooSmall.computeIfAbsent(drop, each -> problem(each, output)));
            }
        }
    }

    /** A whole delivery may lack the strings that have left the game. */
    private List<Entry> stillNeeded(PlacedFile output) {
        return entries(output.file())
                .filter(entry ->
                        !entry.message().obsolete() && entry.translation().finished())
                .filter(entry -> idsInGame.contains(entry.message().id()))
                .toList();
    }

    private Warning problem(PlacedFile drop, PlacedFile output) {
        return unreadable.getOrDefault(
                drop.file(),
                new Warning(
                        "would-empty",
                        drop.file().name(),
                        0,
                        "it lacks most of the translations in " + output.file().name()
                                + ", whose place it would take. To add it to those, use --merge or --later-wins."));
    }

    /** None of a file that cannot be read. So a delivery can take the place of a damaged output. */
    private Stream<Entry> entries(InputFile file) {
        try {
            return read.apply(file).entries().stream();
        } catch (Refusal refusal) {
            unreadable.put(file, refusal.problem());
            return Stream.empty();
        }
    }

    /** The output's own, or else those that serve every catalog. */
    private static List<PlacedFile> dropsFor(PlacedFile output, List<PlacedFile> drops) {
        Map<String, List<PlacedFile>> byCatalog = drops.stream().collect(Collectors.groupingBy(PlacedFile::catalog));
        return byCatalog.getOrDefault(output.catalog(), byCatalog.getOrDefault("", List.of()));
    }

    private static Map<String, List<PlacedFile>> byLanguage(List<PlacedFile> files) {
        return files.stream()
                .collect(Collectors.groupingBy(each -> each.file().path(), TreeMap::new, Collectors.toList()));
    }

    /** A language's translations. One is known by its msgid or by its text, since a msgid may be a key that changed. */
    private static final class Delivered {
        private final Set<String> ids = new HashSet<>();
        private final Set<List<String>> texts = new HashSet<>();

        void add(Entry entry) {
            if (entry.translation().hasText()) {
                ids.add(entry.message().id());
                texts.add(entry.translation().forms());
            }
        }

        boolean lacksMostOf(List<Entry> entries) {
            long lacking = entries.stream()
                    .filter(entry -> !ids.contains(entry.message().id())
                            && !texts.contains(entry.translation().forms()))
                    .count();
            return lacking * 2 > entries.size();
        }
    }
}
