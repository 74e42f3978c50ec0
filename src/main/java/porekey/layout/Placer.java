package porekey.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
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
    private final List<InputFile> templateFiles = new ArrayList<>();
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

    /** The drops that could not be opened, name no language, are empty, or would empty an output. */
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
        templateFiles.addAll(files);
        return List.copyOf(placed.values());
    }

    public List<PlacedFile> oldTemplates(List<InputFile> files) {
        templateFiles.addAll(files);
        DropPlacer placer = dropPlacer();
        return files.stream()
                .map(file -> new PlacedFile(
                        file,
                        new Placement(
                                byPattern(file, CatalogPaths::oldTemplate)
                                        .map(Placement::catalog)
                                        .orElseGet(() -> placer.catalogIn(file.path())),
                                null,
                                "")))
                .toList();
    }

    /** Takes the drops that could not even be opened, so that their outputs are left as they are. Call it before {@link #drops}. */
    public void refuseUnopened(List<Intake.Refused> unopened) {
        DropPlacer placer = dropPlacer();
        for (Intake.Refused drop : unopened) {
            try {
                refuse(placer.place(InputFile.of(drop.path(), new byte[0]), file -> Header.NONE), drop.problem());
            } catch (Refusal namesNoLanguage) {
                refused.add(drop);
            }
        }
    }

    /**
     * The drops. Before them come the outputs that are their own drops, and after them an empty one for each listed
     * language that has none.
     *
     * @param current the outputs as they are now, if the drops may be for only a part of the game
     * @param read is asked for a path that names no language, and to compare drops with the current outputs
     */
    public List<PlacedFile> drops(
            List<InputFile> files, List<InputFile> current, boolean merge, Function<InputFile, Catalog> read) {
        List<PlacedFile> all = placeEach(files, read.andThen(Catalog::header));
        var drops = new ArrayList<PlacedFile>();
        for (PlacedFile drop : all) {
            if (drop.file().size() == 0) {
                // It would pass for a language without a drop.
                refuse(
                        drop,
                        new Warning(
                                "empty-file",
                                drop.file().name(),
                                0,
                                "the file is empty. Export or download it again."));
            } else {
                drops.add(drop);
            }
        }
        if (!merge) {
            requireOneDropEach(drops);
        }
        List<PlacedFile> placed = current.isEmpty() ? drops : besideOutputs(drops, current, merge, read);
        List<PlacedFile> whole = Stream.concat(
                        placed.stream(), lackingLanguages(Stream.concat(all.stream(), placed.stream())))
                .toList();
        requireOwnOutputs(Stream.concat(whole.stream().map(drop -> drop.file().path()), folders.storedPaths())
                .distinct()
                .toList());
        return whole;
    }

    /** Outputs as porekey wrote them. A file that is none is left out. */
    public List<PlacedFile> outputs(List<InputFile> files) {
        return files.stream().flatMap(dropPlacer()::asOutput).toList();
    }

    private DropPlacer dropPlacer() {
        return new DropPlacer(layout, folders, catalogs);
    }

    private List<PlacedFile> placeEach(List<InputFile> files, Function<InputFile, Header> header) {
        DropPlacer placer = dropPlacer();
        var placed = new ArrayList<PlacedFile>();
        for (InputFile file : files) {
            try {
                placed.add(placer.place(file, header));
            } catch (Refusal refusal) {
                refused.add(new Intake.Refused(file.path(), refusal.problem()));
            }
        }
        return placed;
    }

    /** An output that the drops would empty becomes its own drop. Only a merge can add a few translations to it. */
    private List<PlacedFile> besideOutputs(
            List<PlacedFile> drops, List<InputFile> current, boolean merge, Function<InputFile, Catalog> read) {
        var coverage = new OutputCoverage(inUse(current), drops, templateFiles, read);
        Map<PlacedFile, Warning> tooSmall = merge ? Map.of() : coverage.tooSmall();
        tooSmall.forEach(this::refuse);
        return Stream.concat(
                        coverage.uncovered().stream().filter(output -> !isLeftAsItIs(output)),
                        drops.stream().filter(drop -> !tooSmall.containsKey(drop)))
                .toList();
    }

    /** Not JP/Game.po, if that language is now written to ja/Game.po. */
    private List<PlacedFile> inUse(List<InputFile> outputs) {
        DropPlacer placer = dropPlacer();
        return outputs.stream()
                .filter(file -> file.size() > 0)
                .flatMap(file -> placer.asOutput(file)
                        .filter(output -> outputPath(output).equals(file.path())))
                .toList();
    }

    private boolean isLeftAsItIs(PlacedFile output) {
        List<String> paths = List.of(outputPath(output), output.file().path());
        return refused.stream().anyMatch(drop -> paths.contains(drop.path()));
    }

    private Stream<PlacedFile> lackingLanguages(Stream<PlacedFile> drops) {
        List<LanguageFolders.Folder> delivered = drops.map(drop -> new LanguageFolders.Folder(
                        drop.file().path(), drop.placement().language()))
                .distinct()
                .toList();
        return folders.lacking(delivered).stream()
                .map(folder -> PlacedFile.languageOnly(folder.path(), Objects.requireNonNull(folder.language())));
    }

    /** The refusal names the drop's output, or its language if it names no catalog. Those files are left as they are. */
    private void refuse(PlacedFile drop, Warning problem) {
        refused.add(new Intake.Refused(outputPath(drop), problem));
    }

    private String outputPath(PlacedFile drop) {
        Placement template = catalogs.get(drop.catalog());
        return outputPath(
                template == null ? Placement.NONE : template, drop.file().path());
    }

    /** The path of one catalog's file, for the output of a language. */
    public static String outputPath(Placement template, String languagePath) {
        return template.output().isEmpty()
                ? languagePath
                : template.output().replace(PathPattern.LANGUAGE, LanguageFolders.nameOf(languagePath));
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

    private static void requireOneDropEach(List<PlacedFile> drops) {
        var first = new HashMap<List<String>, InputFile>();
        for (PlacedFile drop : drops) {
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
