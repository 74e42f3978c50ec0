package porekey.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Header;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.OutputPaths;
import porekey.intake.PathPattern;

/**
 * Says which catalog and language each file of an upload is for, by its path. The command line and the service both go
 * by it. It throws a {@link Refusal} if two files would share an output.
 */
public final class Placer {
    private final GameLayout layout;
    private final LanguageFolders folders;
    private final Map<String, Placement> catalogs = new TreeMap<>();
    private final Map<String, PathPattern> outputPatterns = new TreeMap<>();
    private final List<Intake.Refused> refused = new ArrayList<>();

    /**
     * @param storedTemplates those that stay, unless a new one has their catalog
     * @param storedOutputs the language of each output that the project has, by its path; empty where unknown
     */
    public Placer(GameLayout layout, List<Placement> storedTemplates, Map<String, String> storedOutputs) {
        this.layout = layout;
        folders = new LanguageFolders(layout, storedOutputs);
        storedTemplates.forEach(each -> catalogs.put(each.catalog(), each));
    }

    /** The drops that name no language, or are empty. */
    public List<Intake.Refused> refused() {
        return List.copyOf(refused);
    }

    /** Call it first, since drops are placed among these catalogs. */
    public List<PlacedFile> templates(List<InputFile> files) {
        var placed = new TreeMap<String, PlacedFile>();
        for (InputFile file : files) {
            // A catalog's name becomes a part of its outputs' paths.
            OutputPaths.inside(file.path(), file.name());
            Placement placement = byPattern(file, CatalogPaths::template).orElseGet(() -> byName(file));
            PlacedFile other = placed.put(placement.catalog(), new PlacedFile(file, placement));
            if (other != null) {
                throw new Refusal(
                        "duplicate-catalog",
                        file.name(),
                        0,
                        "it and " + other.file().name() + " are both the catalog " + Quote.of(placement.catalog())
                                + ". Give one of them another name in porekey.yml, with 'name:'.");
            }
        }
        placed.forEach((catalog, file) -> catalogs.put(catalog, file.placement()));
        return List.copyOf(placed.values());
    }

    public List<PlacedFile> oldTemplates(List<InputFile> files) {
        return files.stream()
                .map(file -> new PlacedFile(
                        file,
                        new Placement(
                                byPattern(file, CatalogPaths::oldTemplate)
                                        .map(Placement::catalog)
                                        .orElseGet(() -> catalogIn(file.path())),
                                null,
                                "")))
                .toList();
    }

    /**
     * The drops, and after them an empty one for each listed language that has none.
     *
     * @param header reads a file's, for a path that names no language
     */
    public List<PlacedFile> drops(List<InputFile> files, boolean merge, Function<InputFile, Header> header) {
        var placed = new ArrayList<PlacedFile>();
        var used = new LinkedHashSet<LanguageFolders.Folder>();
        var first = new HashMap<List<String>, InputFile>();
        List<DropPattern> patterns = dropPatterns();
        for (InputFile file : files) {
            try {
                PlacedFile drop = place(file, patterns, header);
                if (file.size() == 0) {
                    refuseEmpty(drop, file.path());
                } else {
                    placed.add(drop);
                }
                used.add(new LanguageFolders.Folder(
                        drop.file().path(), drop.placement().language()));
            } catch (Refusal refusal) {
                refused.add(new Intake.Refused(file.path(), refusal.problem()));
            }
        }
        for (PlacedFile drop : merge ? List.<PlacedFile>of() : placed) {
            InputFile other = first.put(List.of(drop.catalog(), drop.file().path()), drop.file());
            if (other != null) {
                throw new Refusal(
                        "duplicate-path",
                        drop.file().name(),
                        0,
                        "it and " + other.name() + " are for the same catalog and language."
                                + " If they are parts of one file, use --merge.");
            }
        }
        for (LanguageFolders.Folder folder : folders.lacking(used)) {
            placed.add(PlacedFile.languageOnly(folder.path(), Objects.requireNonNull(folder.language())));
        }
        requireOwnOutputs(Stream.concat(placed.stream().map(drop -> drop.file().path()), folders.storedPaths())
                .distinct()
                .toList());

        return placed;
    }

    /** Outputs as porekey wrote them. A file that is none is left out. */
    public List<PlacedFile> outputs(List<InputFile> files) {
        if (outputPatterns.isEmpty()) {
            catalogs.forEach((catalog, placement) -> outputPatterns.put(catalog, new PathPattern(placement.output())));
        }
        var placed = new ArrayList<PlacedFile>();
        for (InputFile file : files) {
            outputPatterns.forEach((catalog, pattern) -> pattern.match(file.path())
                    .filter(names -> pattern.hasLanguage())
                    .ifPresent(names -> placed.add(placed(file, catalog, folders.named(names.language())))));
        }
        return placed;
    }

    /** It would pass for a language without a drop. The refusal names its output, which is then left as it is. */
    private void refuseEmpty(PlacedFile drop, String ownPath) {
        Placement template = catalogs.get(drop.catalog());
        refused.add(new Intake.Refused(
                template == null ? ownPath : outputPath(template, drop.file().path()),
                new Warning("empty-file", drop.file().name(), 0, "the file is empty. Export or download it again.")));
    }

    /** The path of one catalog's file, for the output of a language. */
    public static String outputPath(Placement template, String languagePath) {
        return template.output().isEmpty()
                ? languagePath
                : template.output().replace(PathPattern.LANGUAGE, LanguageFolders.nameOf(languagePath));
    }

    /** @param known the same, for the catalogs that have a template */
    private record DropPattern(CatalogPaths paths, PathPattern any, PathPattern known, boolean servesAll) {}

    private List<DropPattern> dropPatterns() {
        var patterns = new ArrayList<DropPattern>();
        for (CatalogPaths paths : layout.catalogs()) {
            List<String> own = catalogs.keySet().stream()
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

    /** As a drop of a catalog that has a template, as an output, as a drop of one that has left, or by its names. */
    private PlacedFile place(InputFile file, List<DropPattern> patterns, Function<InputFile, Header> header) {
        return asDrop(file, patterns, DropPattern::known, header)
                .or(() -> outputs(List.of(file)).stream().findFirst())
                .or(() -> asDrop(file, patterns, DropPattern::any, header))
                .orElseGet(() -> placed(file, catalogIn(file.path()), guessed(file, header)));
    }

    private Optional<PlacedFile> asDrop(
            InputFile file,
            List<DropPattern> patterns,
            Function<DropPattern, PathPattern> which,
            Function<InputFile, Header> header) {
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

    private Optional<Placement> byPattern(InputFile file, Function<CatalogPaths, @Nullable PathPattern> which) {
        for (CatalogPaths paths : layout.catalogs()) {
            Optional<PathPattern.Names> names =
                    Optional.ofNullable(which.apply(paths)).flatMap(pattern -> pattern.match(file.path()));
            if (names.isPresent()) {
                return Optional.of(paths.placement(names.get().catalog()));
            }
        }
        return Optional.empty();
    }

    /** A browser sends no folders, so the file's name is all there is. */
    private Placement byName(InputFile file) {
        String name = LanguageFolders.stem(OutputPaths.inside(file.path(), file.name()));
        String last = name.substring(name.lastIndexOf('/') + 1);
        Placement known = catalogs.getOrDefault(name, catalogs.get(last));
        return known != null
                ? known
                : layout.catalogs().stream()
                        .filter(paths -> paths.template().hasCatalog())
                        .findFirst()
                        .orElse(CatalogPaths.of(new PathPattern("{catalog}.pot"), List.of(), GameLayout.USUAL_OUTPUT))
                        .placement(name);
    }

    /** The catalog whose name starts a folder or the file's name: the longest, and of equals the last. Empty for none. */
    private String catalogIn(String path) {
        String padded = "/" + path + "/";
        return catalogs.keySet().stream()
                .filter(name -> catalogs.size() == 1 || lastAsWord(padded, name) >= 0)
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

    private void requireOwnOutputs(List<String> languagePaths) {
        var owners = new HashMap<String, String>();
        for (String languagePath : languagePaths) {
            String language = LanguageFolders.nameOf(languagePath);
            catalogs.forEach((catalog, template) -> {
                String path = outputPath(template, languagePath);
                String owner = catalog + " in " + language;
                String other = owners.put(path.toLowerCase(Locale.ROOT), owner);
                if (other != null) {
                    throw new Refusal(
                            "duplicate-path",
                            path,
                            0,
                            "it would be the output of both " + other + " and " + owner
                                    + ". An output's path needs {catalog} and {language} to tell them apart.");
                }
            });
        }
    }
}
