package porekey.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.intake.PathPattern;

/**
 * What {@code porekey.yml} says. All paths are relative.
 *
 * @param project its slug in the service
 * @param languages those that get outputs even without a drop, as {@code {language}} spells them
 * @param folders the language of each name that is no language's, or another's
 */
public record GameLayout(
        @Nullable String project, List<String> languages, Map<String, String> folders, List<CatalogPaths> catalogs) {
    public static final PathPattern USUAL_OUTPUT = new PathPattern("{catalog}/{language}.po");

    /** For templates that come with nothing but their file names. */
    public static final GameLayout BY_FILE_NAME = of(List.of());

    public static GameLayout of(List<CatalogPaths> catalogs) {
        return new GameLayout(null, List.of(), Map.of(), catalogs);
    }

    public GameLayout withDrops(List<PathPattern> drops) {
        return new GameLayout(
                project,
                languages,
                folders,
                catalogs.stream().map(paths -> paths.withDrops(drops)).toList());
    }

    public GameLayout onlyLanguages(Set<String> names) {
        return new GameLayout(
                project, languages.stream().filter(names::contains).toList(), folders, catalogs);
    }

    /** With more languages, each as {@code fr} or {@code JP=ja}. Throws a {@link Refusal} if one is no language. */
    public GameLayout withLanguages(List<String> written) {
        var more = new ArrayList<>(languages);
        var mapped = new TreeMap<>(folders);
        for (String each : written) {
            StatedLanguage stated = StatedLanguage.parse(each);
            LanguageFolders.requireName(stated.output(), each, 0);
            more.add(stated.output());
            if (!stated.output().equals(stated.language())) {
                mapped.put(stated.output(), stated.language());
            }
        }
        return new GameLayout(project, more.stream().distinct().toList(), mapped, catalogs);
    }

    /**
     * Where a catalog's output belongs in this layout.
     *
     * @param elsewhere its path in the layout that it was made with, which counts if it fits this one too
     */
    public Optional<String> output(String catalog, String language, String elsewhere) {
        List<String> fitting = catalogs.stream()
                .sorted(Comparator.comparingInt(
                        paths -> -paths.name().fill("", "").length()))
                .flatMap(paths ->
                        paths
                                .name()
                                .match(catalog)
                                .map(names -> paths.output().fill(names.catalog(), language))
                                .stream())
                .toList();
        return fitting.contains(elsewhere)
                ? Optional.of(elsewhere)
                : fitting.stream().findFirst();
    }
}
