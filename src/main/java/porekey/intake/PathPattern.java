package porekey.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A path with {@code {catalog}}, which may span folders, and {@code {language}}, which may not. Either may stand twice,
 * and is then the same both times.
 */
public final class PathPattern {
    public static final String CATALOG = "{catalog}";
    public static final String LANGUAGE = "{language}";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(catalog|language)}");

    /** What the placeholders stand for in one path; empty for one that the pattern lacks. */
    public record Names(String catalog, String language) {}

    private final String text;
    private final Pattern regex;

    public PathPattern(String written) {
        this(written.replace('\\', '/').replaceAll("(?<![^/])\\./", ""), ".+");
    }

    private PathPattern(String text, String catalogs) {
        this.text = text;
        var expression = new StringBuilder();
        var seen = new HashSet<String>();
        java.util.regex.Matcher placeholder = PLACEHOLDER.matcher(text);
        int end = 0;
        for (; placeholder.find(); end = placeholder.end()) {
            String name = placeholder.group(1);
            expression.append(Pattern.quote(text.substring(end, placeholder.start())));
            expression.append(
                    seen.add(name)
                            ? "(?<" + name + ">" + (name.equals("catalog") ? catalogs : "[^/]+") + ")"
                            : "\\k<" + name + ">");
        }
        regex = Pattern.compile(expression + Pattern.quote(text.substring(end)));
    }

    /** A path that exists as it was typed is still a path. */
    public static boolean isPattern(Path typed) {
        return PLACEHOLDER.matcher(typed.toString()).find() && !Files.exists(typed);
    }

    public boolean hasCatalog() {
        return text.contains(CATALOG);
    }

    public boolean hasLanguage() {
        return text.contains(LANGUAGE);
    }

    /** The same for these catalogs alone, which tells where one ends in {@code game-ui-pt-BR.po}. */
    public PathPattern among(Collection<String> catalogs) {
        return new PathPattern(
                text,
                catalogs.stream()
                        .sorted(Comparator.comparingInt(name -> -name.length()))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("|")));
    }

    public Optional<Names> match(String path) {
        java.util.regex.Matcher found = regex.matcher(path);
        return found.matches()
                ? Optional.of(new Names(
                        hasCatalog() ? found.group("catalog") : "", hasLanguage() ? found.group("language") : ""))
                : Optional.empty();
    }

    public String fill(String catalog, String language) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found ->
                        java.util.regex.Matcher.quoteReplacement(found.group().equals(CATALOG) ? catalog : language));
    }

    /** The folders before the first placeholder or the file's name, with their last slash. */
    public String folder() {
        java.util.regex.Matcher first = PLACEHOLDER.matcher(text);
        return text.substring(0, text.lastIndexOf('/', first.find() ? first.start() : text.length()) + 1);
    }

    /** The rest, after {@link #folder}. */
    public PathPattern withinFolder() {
        return new PathPattern(text.substring(folder().length()));
    }

    /** The files that fit, by their paths as the pattern spells them. A relative pattern starts from the root. */
    public SortedMap<String, Path> files(Path root) {
        var found = new TreeMap<String, Path>();
        Path folder = root.resolve(folder());
        if (!hasCatalog() && !hasLanguage()) {
            if (Files.isRegularFile(root.resolve(text))) {
                found.put(text, root.resolve(text));
            }
        } else if (Files.isDirectory(folder)) {
            FolderTrees.files(folder.toAbsolutePath(), true, (place, e) -> {
                        throw InputFile.unreadable(place.toString(), e);
                    })
                    .keySet()
                    .stream()
                    .map(path -> folder() + path)
                    .filter(path -> match(path).isPresent())
                    .forEach(path -> found.put(path, root.resolve(path)));
        }
        return found;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathPattern that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
