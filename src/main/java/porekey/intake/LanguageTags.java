package porekey.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads language tags as headers and paths spell them. */
public final class LanguageTags {
    /** Each tag with the folder names that stores and games use for it, and its retired codes. */
    private static final String NAMES = """
            ar arabic,bg bulgarian,cs czech,da danish,de german deutsch,el greek,en english,es spanish,es-419 latam,\
            fa persian,fi finnish,fr french,he hebrew iw,hi hindi,hu hungarian,id indonesian,it italian,ja japanese,\
            ko korean koreana,nl dutch,no norwegian,pl polish,pt portuguese,pt-BR brazilian,ro romanian,ru russian,\
            sv swedish,th thai,tr turkish,uk ukrainian,vi vietnamese,zh chinese,zh-Hans schinese,zh-Hant tchinese""";

    private static final Map<String, String> BY_NAME = byName();
    private static final Set<String> TWO_LETTERS = Set.of(Locale.getISOLanguages());
    /** Most three-letter codes are also words, such as "new" and "bin". */
    private static final Set<String> THREE_LETTERS = Set.of("ast", "ckb", "fil", "haw", "kab", "yue");

    private static final Set<String> SCRIPTS = Set.of("hans", "hant", "latn", "cyrl", "arab");
    /** Codes that at the end of a file's name are more likely words. */
    private static final Set<String> WORDS = Set.of("to", "my", "or", "as", "so", "am", "an", "os", "ps", "mt", "qu");

    private LanguageTags() {}

    /** From {@code pt_BR}, {@code de_DE.UTF-8}, {@code sr@latin}, {@code zh-hans} or {@code German}. */
    public static @Nullable String parse(String written) {
        String lower = written.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        String[] halves = lower.split("@", -1);
        List<String> parts = List.of(halves[0].split("\\.", -1)[0].split("-", -1));
        String language = BY_NAME.getOrDefault(parts.get(0), parts.get(0));
        if (language.length() != 3 && !TWO_LETTERS.contains(language) && !BY_NAME.containsValue(language)) {
            return null;
        }
        var tag = new StringBuilder(language);
        String modifier = halves.length > 1 ? halves[1] : "";
        tag.append(modifier.equals("latin") ? "-Latn" : modifier.equals("cyrillic") ? "-Cyrl" : "");
        for (String part : parts.subList(1, parts.size())) {
            tag.append('-').append(part.equals("uk") ? "gb" : part);
        }
        tag.append(modifier.equals("valencia") ? "-valencia" : "");
        Locale locale = Locale.forLanguageTag(tag.toString());
        return locale.getLanguage().isEmpty() ? null : locale.toLanguageTag();
    }

    /**
     * The language that a path names: a whole folder or file name, else the end of one, as in {@code Game_pt_BR.po}.
     *
     * @param expected a tag that counts wherever in the path it stands
     */
    static @Nullable String inPath(String path, @Nullable String expected) {
        int dot = path.lastIndexOf('.');
        String[] names = (dot > path.lastIndexOf('/') ? path.substring(0, dot) : path).split("/", -1);
        String whole = null;
        String partial = null;
        for (String name : names) {
            for (String piece : name.replace(' ', '.').split("\\.", -1)) {
                for (int from = 0; from < piece.length(); from++) {
                    boolean atWord = from == 0 || piece.charAt(from - 1) == '_' || piece.charAt(from - 1) == '-';
                    String tag = atWord ? strict(piece.substring(from)) : null;
                    if (tag == null || (from > 0 && WORDS.contains(tag.substring(0, 2)))) {
                        continue;
                    } else if (tag.equals(expected)) {
                        return tag;
                    } else if (piece.length() - from == name.length()) {
                        whole = isInUse(tag) ? tag : whole;
                    } else if (!WORDS.contains(tag) && isInUse(tag)) {
                        partial = tag;
                    }
                    break;
                }
            }
        }
        return whole == null ? partial : whole;
    }

    /** For a word that may be anything, as a sheet's heading may. */
    static @Nullable String named(String word) {
        String tag = strict(word);
        return tag != null && isInUse(tag) && !WORDS.contains(tag) ? tag : null;
    }

    private static boolean isInUse(String tag) {
        String language = tag.split("-", -1)[0];
        return BY_NAME.containsValue(language) || Cldr.isInUse(language);
    }

    /** A name that is a tag and nothing else. */
    private static @Nullable String strict(String name) {
        String[] parts = name.toLowerCase(Locale.ROOT)
                .replace('_', '-')
                .split("@", -1)[0]
                .split("-", -1);
        if (!TWO_LETTERS.contains(parts[0]) && !THREE_LETTERS.contains(parts[0]) && !BY_NAME.containsKey(parts[0])) {
            return null;
        }
        if (parts.length > 2 && !SCRIPTS.contains(parts[1])) {
            return null;
        }
        for (int i = 1; i < parts.length; i++) {
            String region = parts[i].toUpperCase(Locale.ROOT);
            if (!SCRIPTS.contains(parts[i])
                    && !List.of("419", "001", "UK").contains(region)
                    && !List.of(Locale.getISOCountries()).contains(region)) {
                return null;
            }
        }
        return parse(name);
    }

    private static Map<String, String> byName() {
        var tags = new HashMap<String, String>();
        for (String line : NAMES.split(",", -1)) {
            String[] words = line.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                tags.put(words[i], words[0]);
            }
        }
        return tags;
    }
}
