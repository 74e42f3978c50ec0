package porekey.layout;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.intake.FolderTrees;
import porekey.intake.Language;
import porekey.intake.PathPattern;

/** Works out a {@link GameLayout} from the paths of a tree's files. */
public final class LayoutFinder {
    private static final String CATALOG = PathPattern.CATALOG;
    private static final String LANGUAGE = PathPattern.LANGUAGE;
    private static final Pattern UNREAL =
            Pattern.compile("((?:.*/)?Content/Localization/)([^/]+)/(?:Platforms/([^/]+)/)?([^/]+)/\\2\\.po");
    private static final Pattern NATIVE_CULTURE = Pattern.compile("(?m)^NativeCulture=\"?([\\w-]+)");
    private static final String KODI = "resource.language.en_gb/strings.po";
    private static final String ENGLISH = "/en/LC_MESSAGES/";

    /** One template, with {@code {catalog}} in its paths where its name stands. */
    private record Found(String catalog, String name, String template, String drops) {
        List<String> patterns() {
            return List.of(name, template, drops);
        }

        String filled(String pattern) {
            return pattern.replace(CATALOG, catalog);
        }
    }

    private final SortedMap<String, Path> files;
    private final Map<String, List<String>> translationsByFileName;
    private final Map<String, List<String>> byFolder;

    private LayoutFinder(SortedMap<String, Path> files) {
        this.files = files;
        translationsByFileName = files.keySet().stream()
                .filter(path -> path.endsWith(".po"))
                .collect(Collectors.groupingBy(
                        path -> path.substring(folder(path).length())));
        byFolder = files.keySet().stream().collect(Collectors.groupingBy(LayoutFinder::folder));
    }

    /** The translations that are there are both the drops and the outputs. None if it knows no template. */
    public static List<CatalogPaths> find(Path root) throws IOException {
        SortedMap<String, Path> files = FolderTrees.files(root.toAbsolutePath(), false, (place, e) -> {});
        // What package managers and the engine's cooker copy is not the project's.
        files.keySet().removeIf(path -> path.matches("(.*/)?(node_modules|site-packages|Intermediate|Saved)/.*"));
        var finder = new LayoutFinder(files);
        var found = new ArrayList<Found>();
        for (String path : files.keySet()) {
            finder.template(path).ifPresent(found::add);
        }
        return entries(found);
    }

    private Optional<Found> template(String path) throws IOException {
        java.util.regex.Matcher unreal = UNREAL.matcher(path);
        if (unreal.matches()) {
            String platform = unreal.group(3);
            String pattern = unreal.group(1) + CATALOG + (platform == null ? "" : "/Platforms/" + platform) + "/"
                    + LANGUAGE + "/" + CATALOG + ".po";
            String culture = nativeCulture(unreal.group(1), unreal.group(2));
            String name = CATALOG + (platform == null ? "" : "/" + platform);
            return Optional.of(new Found(unreal.group(2), name, pattern.replace(LANGUAGE, culture), pattern))
                    .filter(any -> unreal.group(4).equals(culture));
        } else if (path.endsWith(KODI)) {
            String name = path.replaceFirst("/?(resources/)?(language/)?" + Pattern.quote(KODI), "");
            return Optional.of(new Found(
                    "", name.isEmpty() ? "strings" : name, path, path.replace("en_gb/strings", LANGUAGE + "/strings")));
        } else if (path.endsWith(".pot")) {
            return Optional.of(byName(path).orElseGet(() -> beside(path)));
        }
        // Django and Flask keep no .pot, and extract into the English catalog.
        String pot = "/" + path.substring(folder(path).length()) + "t";
        boolean english = ("/" + path).contains(ENGLISH)
                && path.endsWith(".po")
                && files.keySet().stream().noneMatch(other -> ("/" + other).endsWith(pot));
        return english ? byName(path) : Optional.empty();
    }

    /** As the target's gather settings say; else English, if the target has it, or its first culture. */
    private String nativeCulture(String localization, String target) throws IOException {
        Path settings =
                files.get(localization.replaceFirst("Content/(Localization/)$", "Config/$1") + target + "_Gather.ini");
        java.util.regex.Matcher stated =
                NATIVE_CULTURE.matcher(settings == null ? "" : Files.readString(settings, StandardCharsets.ISO_8859_1));
        if (stated.find()) {
            return stated.group(1);
        }
        List<String> cultures = translationsByFileName.getOrDefault(target + ".po", List.of()).stream()
                .map(UNREAL::matcher)
                .filter(each -> each.matches() && each.group(1).equals(localization))
                .map(each -> each.group(4))
                .sorted(Comparator.comparing((String culture) -> !culture.equals("en"))
                        .thenComparing(culture -> !culture.startsWith("en")))
                .toList();
        return cultures.get(0);
    }

    /** Translations with the template's name, in a folder for each language: the nearest, and with most of its path. */
    private Optional<Found> byName(String template) {
        String stem = LanguageFolders.stem(template);
        return translationsByFileName.getOrDefault(stem.substring(folder(stem).length()) + ".po", List.of()).stream()
                .flatMap(translation -> withLanguageFolder(template, translation).stream())
                .max(Comparator.comparingInt((Found found) -> sharedStart(template, found.drops()))
                        .thenComparingInt(found -> found.catalog().length()));
    }

    private static Optional<Found> withLanguageFolder(String template, String translation) {
        List<String> own = List.of(LanguageFolders.stem(template).split("/", -1));
        var parts = new ArrayList<>(List.of(LanguageFolders.stem(translation).split("/", -1)));
        int language = parts.lastIndexOf("LC_MESSAGES") - 1;
        for (int i = parts.size() - 2; i >= 0 && language < 0; i--) {
            language = isLanguage(parts.get(i)) ? i : language;
        }
        if (language < 0) {
            return Optional.empty();
        }
        int shared = 1;
        while (shared < own.size()
                && parts.size() - shared - 1 > language
                && !own.get(own.size() - shared - 1).equals("LC_MESSAGES")
                && own.get(own.size() - shared - 1).equals(parts.get(parts.size() - shared - 1))) {
            shared++;
        }
        String catalog = String.join("/", own.subList(own.size() - shared, own.size()));
        parts.set(language, LANGUAGE);
        return Optional.of(new Found(
                catalog,
                CATALOG,
                withCatalog(template, catalog),
                withCatalog(String.join("/", parts) + ".po", catalog)));
    }

    /** Translations in the template's own folder, as gettext's po/ and Godot have them. */
    private Found beside(String template) {
        String folder = folder(template);
        String catalog = LanguageFolders.stem(template.substring(folder.length()));
        List<String> neighbours = byFolder.getOrDefault(folder, List.of());
        boolean alone =
                neighbours.stream().filter(path -> path.endsWith(".pot")).count() == 1;
        String drops = Stream.of(".", "_", "-", "/")
                .map(joint -> folder + catalog + joint + LANGUAGE + ".po")
                .filter(pattern -> Stream.concat(
                                neighbours.stream(), byFolder.getOrDefault(folder + catalog + "/", List.of()).stream())
                        .flatMap(path -> new PathPattern(pattern).match(path).stream())
                        .anyMatch(names -> isLanguage(names.language())))
                .findFirst()
                .orElse(folder + LANGUAGE + (alone ? "" : "/" + catalog) + ".po");
        return new Found(catalog, CATALOG, withCatalog(template, catalog), withCatalog(drops, catalog));
    }

    /** Templates with the same patterns share an entry, unless those would also take in another's. */
    private static List<CatalogPaths> entries(List<Found> all) {
        Map<List<String>, List<Found>> groups =
                all.stream().collect(Collectors.groupingBy(Found::patterns, LinkedHashMap::new, Collectors.toList()));
        Map<String, Long> namesakes =
                all.stream().collect(Collectors.groupingBy(each -> each.filled(each.name()), Collectors.counting()));
        var entries = new ArrayList<CatalogPaths>();
        groups.values().forEach(group -> {
            Found first = group.get(0);
            var pattern = new PathPattern(first.template());
            boolean isOwn = all.stream()
                                    .filter(each -> pattern.match(each.filled(each.template()))
                                            .isPresent())
                                    .count()
                            == group.size()
                    && group.stream().allMatch(each -> namesakes.getOrDefault(each.filled(each.name()), 0L) == 1);
            if (isOwn && first.drops().contains(CATALOG)) {
                entries.add(entry(first.name(), first.template(), first.drops()));
                return;
            }
            for (Found each : group) {
                String template = each.filled(each.template());
                String name = each.filled(each.name());
                entries.add(entry(
                        namesakes.getOrDefault(name, 0L) == 1 ? name : LanguageFolders.stem(template),
                        template,
                        each.filled(each.drops())));
            }
        });
        return entries;
    }

    private static CatalogPaths entry(String name, String template, String drops) {
        var translations = new PathPattern(drops);
        return CatalogPaths.of(new PathPattern(template), List.of(translations), translations)
                .named(new PathPattern(name));
    }

    /** Where it is a whole folder, or starts the file's name. */
    private static String withCatalog(String path, String catalog) {
        return path.replaceAll("(?<![^/])" + Pattern.quote(catalog) + "(?=/|\\.pot?$|[._-]\\{language})", CATALOG);
    }

    private static boolean isLanguage(String name) {
        return LanguageFolders.inName(name) != null && Language.stated(name).tag() != null;
    }

    private static int sharedStart(String one, String other) {
        int differs = Arrays.mismatch(one.split("/", -1), other.split("/", -1));
        return differs < 0 ? Integer.MAX_VALUE : differs;
    }

    private static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
