package porekey.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import porekey.formats.po.Header;
import porekey.formats.po.Refusal;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.PathPattern;

/** Reads the catalog and the language of one drop or output from its path. */
final class DropPlacer {
    private final LanguageFolders folders;
    private final Map<String, PathPattern> outputPatterns = new TreeMap<>();
    private final List<DropPattern> patterns;

    /** @param catalogs the template of each */
    DropPlacer(GameLayout layout, LanguageFolders folders, Map<String, Placement> catalogs) {
        this.folders = folders;
        catalogs.forEach((catalog, template) -> outputPatterns.put(catalog, new PathPattern(template.output())));
        patterns = dropPatterns(layout, catalogs.keySet());
    }

    /** As a drop of a catalog that has a template, as an output, as a drop of one that has left, or by its names. */
    PlacedFile place(InputFile file, Function<InputFile, Header> header) {
        return asDrop(file, DropPattern::known, header)
                .or(() -> asOutput(file).findFirst())
                .or(() -> asDrop(file, DropPattern::any, header))
                .orElseGet(() -> placed(file, catalogIn(file.path()), guessed(file, header)));
    }

    /** Once for each catalog whose outputs it fits. */
    Stream<PlacedFile> asOutput(InputFile file) {
        return outputPatterns.entrySet().stream()
                .filter(output -> output.getValue().hasLanguage())
                .flatMap(output -> output.getValue().match(file.path()).stream()
                        .map(names -> placed(file, output.getKey(), folders.named(names.language()))));
    }

    /** The catalog whose name starts a folder or the file's name: the longest, and of equals the last. Empty for none. */
    String catalogIn(String path) {
        String padded = "/" + path + "/";
        return outputPatterns.keySet().stream()
                .filter(name -> outputPatterns.size() == 1 || lastAsWord(padded, name) >= 0)
                .max(Comparator.comparingInt(String::length).thenComparingInt(name -> lastAsWord(padded, name)))
                .orElse("");
    }

    private static int lastAsWord(String path, String name) {
        int at = path.lastIndexOf("/" + name);
        while (at >= 0 && Character.isLetterOrDigit(path.charAt(at + name.length() + 1))) {
            at = path.lastIndexOf("/" + name, at - 1);
        }
        return at;
    }

    /** @param known the same, for the catalogs that have a template */
    private record DropPattern(CatalogPaths paths, PathPattern any, PathPattern known, boolean servesAll) {}

    private static List<DropPattern> dropPatterns(GameLayout layout, Set<String> catalogs) {
        var patterns = new ArrayList<DropPattern>();
        for (CatalogPaths paths : layout.catalogs()) {
            List<String> own = catalogs.stream()
                    .flatMap(catalog -> paths.name().match(catalog).stream())
                    .map(PathPattern.Names::catalog)
                    .toList();
            for (PathPattern pattern : paths.drops()) {
                boolean shared = layout.catalogs().stream()
                                .filter(other -> other.drops().contains(pattern))
                                .count()
                        > 1;
                boolean servesAll =
                        !pattern.hasCatalog() && (shared || paths.name().hasCatalog());
                // A drop in another format has become a .po by now.
                var asPo = new PathPattern(Intake.outputPath(pattern.toString()));
                patterns.add(new DropPattern(paths, asPo, asPo.among(own), servesAll));
            }
        }
        return patterns;
    }

    private Optional<PlacedFile> asDrop(
            InputFile file, Function<DropPattern, PathPattern> which, Function<InputFile, Header> header) {
        return patterns.stream()
                .flatMap(pattern -> which
                        .apply(pattern)
                        .match(file.path())
                        .map(names -> placed(
                                file,
                                pattern.servesAll()
                                        ? ""
                                        : pattern.paths().name().fill(names.catalog(), ""),
                                names.language().isEmpty() ? guessed(file, header) : folders.named(names.language())))
                        .stream())
                .findFirst();
    }

    private LanguageFolders.Folder guessed(InputFile file, Function<InputFile, Header> header) {
        return folders.guessed(file, () -> header.apply(file))
                .orElseThrow(() -> new Refusal(
                        "no-language",
                        file.name(),
                        0,
                        "neither its path nor its header names a language. Put it in a folder such as de."));
    }

    private static PlacedFile placed(InputFile file, String catalog, LanguageFolders.Folder folder) {
        return new PlacedFile(file.at(folder.path()), new Placement(catalog, folder.language(), ""));
    }
}
