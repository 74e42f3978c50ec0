package porekey.intake;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a language as a sheet's heading names it: de, pt_BR, German, Deutsch, Portuguese (Brazil), German (de-AT). */
final class LanguageNames {
    private static final Pattern QUALIFIED = Pattern.compile("(.+?) ?[(\\[](.+)[)\\]]");
    private static final Map<String, String> BY_NAME = byName();

    private LanguageNames() {}

    /** Empty if it names none. */
    static String tag(String written) {
        String name = written.strip();
        if (name.isEmpty() || name.length() > 60) {
            return "";
        }
        String known = BY_NAME.get(folded(name));
        String tag = known != null ? known : LanguageTags.named(name);
        Matcher parts = QUALIFIED.matcher(name);
        if (tag != null || !parts.matches()) {
            return tag == null ? "" : tag;
        }
        // Where both halves are languages they must agree: "French (MT)" is not Maltese.
        String outer = tag(parts.group(1)).split("-", -1)[0];
        String inner = tag(parts.group(2));
        return outer.isEmpty()
                ? ""
                : inner.split("-", -1)[0].equals(outer)
                        ? inner
                        : Objects.requireNonNullElse(LanguageTags.named(outer + "-" + parts.group(2)), "");
    }

    private static Map<String, String> byName() {
        var tags = new HashMap<String, String>();
        for (Locale locale : Stream.of(Locale.getAvailableLocales())
                .sorted(Comparator.comparing(Locale::toLanguageTag))
                .toList()) {
            if (locale.getLanguage().length() == 2 && locale.getVariant().isEmpty()) {
                tags.putIfAbsent(folded(locale.getDisplayName(Locale.ENGLISH)), locale.toLanguageTag());
            }
        }
        for (String code :
                "ar bg cs da de el es fi fr he hu it ja ko nl pl pt ro ru sv th tr uk vi zh".split(" ", -1)) {
            Locale locale = Locale.forLanguageTag(code);
            tags.putIfAbsent(folded(locale.getDisplayLanguage(locale)), code);
        }
        tags.putAll(Map.of(
                "simplifiedchinese", "zh-Hans",
                "简体中文", "zh-Hans",
                "traditionalchinese", "zh-Hant",
                "繁體中文", "zh-Hant",
                "brazilianportuguese", "pt-BR",
                "latinamericanspanish", "es-419",
                "spanishlatam", "es-419"));
        return tags;
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s(),_-]", "");
    }
}
