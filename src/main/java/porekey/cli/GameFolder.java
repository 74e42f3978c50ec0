package porekey.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.intake.PathPattern;
import porekey.layout.CatalogPaths;
import porekey.layout.GameLayout;
import porekey.layout.LayoutFile;

/**
 * A game of many catalogs on this disk, as {@code porekey.yml} or a call's patterns describe it. Its files get the paths
 * that the {@link #layout} spells, which are all relative.
 */
public final class GameFolder {

    /** A pattern, the folder that it starts from, and where a message finds it. */
    private record Search(PathPattern pattern, Path root, String file, int line, boolean mayBeEmpty) {}

    private final GameLayout layout;
    private final Path outputRoot;
    private final boolean confined;
    private final List<Search> templates = new ArrayList<>();
    private final List<Search> oldTemplates = new ArrayList<>();
    private final List<Search> drops = new ArrayList<>();
    private final List<Path> plainDrops = new ArrayList<>();
    private boolean deliveredInPart;
    private @Nullable List<InputFile> templateFiles;

    private GameFolder(GameLayout layout, Path outputRoot, boolean confined) {
        this.layout = layout;
        this.outputRoot = outputRoot;
        this.confined = confined;
    }

    /** @param given drops in place of those that the file names */
    static GameFolder of(Path file, List<Path> given, List<String> languages, Limits limits) {
        GameLayout read = LayoutFile.read(InputFile.of(file), limits).withLanguages(languages);
        Path root = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        List<PathPattern> patterns = patternsAmong(given);
        var game = new GameFolder(given.isEmpty() ? read : read.withDrops(patterns), root, true);
        for (CatalogPaths paths : read.catalogs()) {
            Function<PathPattern, Search> search =
                    pattern -> new Search(pattern, root, file.toString(), paths.line(), pattern.equals(paths.output()));
            game.templates.add(search.apply(paths.template()));
            Stream.ofNullable(paths.oldTemplate()).map(search).forEach(game.oldTemplates::add);
            if (given.isEmpty()) {
                paths.drops().stream().map(search).forEach(game.drops::add);
            }
        }
        game.deliveredInPart = !given.isEmpty();
        game.addGiven(given);
        return game;
    }

    /** @param template null where the service has them */
    static GameFolder of(
            @Nullable Path template, @Nullable Path old, Path output, List<Path> given, List<String> languages) {
        var outputs = new PathPattern(output.toString());
        boolean isPattern = PathPattern.isPattern(output);
        var templates = new PathPattern(template == null ? PathPattern.CATALOG + ".pot" : template.toString());
        CatalogPaths paths = CatalogPaths.of(
                        templates.withinFolder(),
                        patternsAmong(given),
                        isPattern ? outputs.withinFolder() : GameLayout.USUAL_OUTPUT)
                .withOldTemplate(old == null ? null : new PathPattern(old.toString()).withinFolder());
        var game = new GameFolder(
                GameLayout.of(List.of(paths)).withLanguages(languages),
                isPattern
                        ? Path.of(outputs.folder())
                        : Destination.folder(output).output(),
                false);
        Stream.ofNullable(template).map(GameFolder::typed).forEach(game.templates::add);
        Stream.ofNullable(old).map(GameFolder::typed).forEach(game.oldTemplates::add);
        game.addGiven(given);
        return game;
    }

    public GameLayout layout() {
        return layout;
    }

    /** Whether it has every catalog: a file describes the whole game, and a call may bring only some. */
    public boolean isWhole() {
        return confined;
    }

    public Path outputRoot() {
        return outputRoot;
    }

    /** Throws a {@link Refusal} if a pattern fits nothing. */
    public List<InputFile> templates() {
        if (templateFiles == null) {
            templateFiles = files(templates);
        }
        return templateFiles;
    }

    public List<InputFile> oldTemplates() {
        return files(oldTemplates);
    }

    /**
     * Adds the drops. Templates and outputs that a pattern takes in are none.
     *
     * @param besideStored whether the service adds the drops that it keeps, so that there may be none here
     */
    public void addDrops(Intake intake, boolean besideStored) {
        Set<Path> own = templatePlaces();
        for (Search search : drops) {
            found(search, besideStored).forEach((path, file) -> {
                if (!isAnothersOutput(search, file) && own.add(whole(file))) {
                    intake.addAs(file, path);
                }
            });
        }
        if (!confined) {
            intake.passOver(outputRoot);
        }
        plainDrops.forEach(drop -> intake.addAs(
                drop, DropPaths.isLoose(drop) ? DropPaths.withItsFolders(drop) : String.valueOf(drop.getFileName())));
    }

    /** Whether the call names drops in place of those of porekey.yml. */
    public boolean mayBeDeliveredInPart() {
        return deliveredInPart;
    }

    /** The outputs that are on this disk now. */
    public List<InputFile> currentOutputs() {
        List<Search> outputs = layout.catalogs().stream()
                .map(paths -> new Search(paths.output(), outputRoot, "", 0, true))
                .toList();
        Set<Path> taken = templatePlaces();
        return files(outputs).stream()
                .filter(file -> taken.add(whole(Path.of(file.name()))))
                .toList();
    }

    /** The same game with another drop in the place of its own. */
    GameFolder withDrop(Path drop) {
        var other = new GameFolder(layout.withDrops(patternsAmong(List.of(drop))), outputRoot, confined);
        other.templates.addAll(templates);
        other.addGiven(List.of(drop));
        return other;
    }

    /** Where an output goes, by its path in the layout. */
    public Path place(String path) throws IOException {
        Path place = outputRoot.resolve(path);
        Path existing = whole(place);
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        // A link in a checkout must not lead a write out of it.
        boolean outside = !whole(place).startsWith(whole(outputRoot))
                || (confined && !existing.toRealPath().startsWith(outputRoot.toRealPath()));
        if (outside) {
            throw new Refusal("unsafe-path", place.toString(), 0, "it leads out of " + whole(outputRoot) + ".");
        }
        return place;
    }

    private Set<Path> templatePlaces() {
        return Stream.concat(templates().stream(), oldTemplates().stream())
                .map(file -> whole(Path.of(file.name())))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private void addGiven(List<Path> given) {
        for (Path drop : given) {
            if (PathPattern.isPattern(drop)) {
                drops.add(typed(drop));
            } else {
                plainDrops.add(drop);
            }
        }
    }

    /** As out/ui/de.po is for the drops {catalog}/{language}.po. */
    private boolean isAnothersOutput(Search search, Path file) {
        Path dropFolder = whole(search.root().resolve(search.pattern().folder()));
        return layout.catalogs().stream()
                .map(paths -> whole(outputRoot.resolve(paths.output().folder())))
                .anyMatch(folder -> folder.startsWith(dropFolder)
                        && !folder.equals(dropFolder)
                        && whole(file).startsWith(folder)
                        && search.pattern().hasCatalog());
    }

    private static List<PathPattern> patternsAmong(List<Path> drops) {
        return drops.stream()
                .filter(PathPattern::isPattern)
                .map(drop -> new PathPattern(drop.toString()).withinFolder())
                .toList();
    }

    private static Search typed(Path path) {
        var pattern = new PathPattern(path.toString());
        return new Search(pattern.withinFolder(), Path.of(pattern.folder()), path.toString(), 0, false);
    }

    private static List<InputFile> files(List<Search> searches) {
        var files = new ArrayList<InputFile>();
        searches.forEach(search -> found(search, false)
                .forEach((path, file) -> files.add(InputFile.of(file).at(path))));
        return List.copyOf(files);
    }

    private static SortedMap<String, Path> found(Search search, boolean mayBeNone) {
        SortedMap<String, Path> found = search.pattern().files(search.root());
        if (found.isEmpty() && !mayBeNone && !search.mayBeEmpty()) {
            Path folder = search.root().resolve(search.pattern().folder());
            throw new Refusal(
                    "no-such-file",
                    search.file(),
                    search.line(),
                    "no file fits " + (search.line() == 0 ? "it" : search.pattern()) + ". "
                            + (Files.isDirectory(folder)
                                    ? "Compare it with the files in " + whole(folder) + ", in case and ending too."
                                    : "There is no folder " + whole(folder) + "."));
        }
        return found;
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
