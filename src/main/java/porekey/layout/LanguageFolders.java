package porekey.layout;

import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Header;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.intake.InputFile;
import porekey.intake.Language;

/** What {@code {language}} stands for. Each such name has one output in the project, for all its catalogs. */
public final class LanguageFolders {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_@+ .-]{0,63}(?<![ .])");
    private static final Pattern CODE = Pattern.compile("[a-z]{2,3}([_-][A-Z0-9][A-Za-z0-9]+)*(@\\w+)?");

    /** A language's output, and its language if that is known for sure. */
    record Folder(String path, @Nullable String language) {}

    private final GameLayout layout;
    private final Map<String, Folder> stored = new LinkedHashMap<>();

    /** @param storedOutputs the language of each output that the project has, by its path; empty where unknown */
    LanguageFolders(GameLayout layout, Map<String, String> storedOutputs) {
        this.layout = layout;
        storedOutputs.forEach((path, language) ->
                stored.putIfAbsent(nameOf(path), new Folder(path, language.isEmpty() ? null : language)));
    }

    /** The name of an output's language. One from before the project had catalogs has a path like de/Game.po. */
    public static String nameOf(String outputPath) {
        List<String> parts = List.of(stem(outputPath).split("/", -1));
        return parts.stream()
                .filter(part -> inName(part) != null && Language.stated(part).tag() != null)
                .findFirst()
                .orElse(parts.get(0));
    }

    /** For a name that stood in the place of {@code {language}}. */
    Folder named(String name) {
        requireName(name, name, 0);
        String mapped = layout.folders().get(name);
        if (mapped != null && !layout.languages().contains(name)) {
            Optional<String> listed = sameLanguage(layout.languages().stream(), mapped);
            if (listed.isPresent()) {
                return named(listed.get());
            }
        }
        String inName = layout.languages().contains(name) || inName(name) != null ? name : null;
        String language = mapped != null ? mapped : inName;
        Folder known = stored.get(name);
        return new Folder(known == null ? name + ".po" : known.path(), language == null ? null : spelling(language));
    }

    /** For a path that fits no pattern: a name that the project knows, or else the language that it or the header tells. */
    Optional<Folder> guessed(InputFile file, Supplier<Header> header) {
        List<String> parts = List.of(stem(file.path()).split("/", -1));
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (known().anyMatch(parts.get(i)::equals)) {
                return Optional.of(named(parts.get(i)));
            }
        }
        String inPath = inName(stem(file.path()));
        String tag = inPath != null ? inPath : Language.of(header.get(), "", "").tag();
        // Vendors' headers can all say en, and JP/Game.po must not join the English output for that.
        Optional<String> country = parts.stream()
                .limit(parts.size() - 1L)
                .filter(part -> inPath == null && isAnotherLanguagesCountry(part, tag))
                .findFirst();
        if (country.isPresent()) {
            return country.map(this::named);
        }
        return Optional.ofNullable(tag)
                .map(found -> named(sameLanguage(known(), found)
                        .or(() -> parts.stream()
                                .filter(part ->
                                        found.equals(Language.stated(part).tag()))
                                .findFirst())
                        .orElse(found)));
    }

    /** The listed languages that none of these outputs stands for, and those whose stored output says another. */
    List<Folder> lacking(Collection<Folder> delivered) {
        return layout.languages().stream()
                .map(this::named)
                .filter(listed ->
                        delivered.stream().noneMatch(other -> other.path().equals(listed.path())))
                .filter(listed -> {
                    List<Folder> own = stored.values().stream()
                            .filter(other -> other.path().equals(listed.path()))
                            .toList();
                    return (own.isEmpty() ? Stream.concat(delivered.stream(), stored.values().stream()) : own.stream())
                            .noneMatch(other -> isSame(other.language(), listed.language()));
                })
                .toList();
    }

    Stream<String> storedPaths() {
        return stored.values().stream().map(Folder::path);
    }

    static void requireName(String name, String file, int line) {
        if (!NAME.matcher(name).matches()) {
            throw new Refusal(
                    "bad-language",
                    file,
                    line,
                    Quote.of(name) + " cannot be a language's folder. Write a plain name, such as pt-BR.");
        }
    }

    static void requireLanguage(String language, String file, int line) {
        if (!NAME.matcher(language).matches() || Language.stated(language).tag() == null) {
            throw new Refusal(
                    "bad-language",
                    file,
                    line,
                    Quote.of(language) + " is no language. Write a code, such as ja or pt-BR.");
        }
    }

    /** For a header: a code stays as it was written, and a name such as schinese becomes one. */
    static String spelling(String language) {
        String tag = Language.stated(language).tag();
        return CODE.matcher(language).matches()
                ? language
                : tag != null ? tag : Objects.toString(inName(language), language);
    }

    static String stem(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }

    /** Stricter than a header, since folders are called all sorts of things. */
    static @Nullable String inName(String name) {
        return Language.of(Header.NONE, name + ".po", "").tag();
    }

    private static boolean isAnotherLanguagesCountry(String folder, @Nullable String tag) {
        return List.of(Locale.getISOCountries()).contains(folder)
                && (tag == null
                        || !tag.startsWith(ULocale.addLikelySubtags(new ULocale("und", folder))
                                .getLanguage()));
    }

    private Stream<String> known() {
        return Stream.of(layout.languages(), stored.keySet(), layout.folders().keySet())
                .flatMap(Collection::stream);
    }

    private Optional<String> sameLanguage(Stream<String> names, String language) {
        return names.filter(name -> {
                    Folder own = stored.get(name);
                    String otherwise = own == null ? name : own.language();
                    return isSame(
                            layout.folders().containsKey(name)
                                    ? layout.folders().get(name)
                                    : otherwise,
                            language);
                })
                .findFirst();
    }

    private static boolean isSame(@Nullable String one, @Nullable String other) {
        return one != null && other != null && Language.stated(one).sameAs(Language.stated(other));
    }
}
