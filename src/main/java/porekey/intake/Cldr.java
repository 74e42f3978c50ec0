package porekey.intake;

import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** The questions about languages that need ICU's data. It is slow to load, so it is asked only when tags differ. */
final class Cldr {
    private static final class InUse {
        static final Set<String> LANGUAGES = Arrays.stream(ULocale.getAvailableLocales())
                .map(ULocale::getLanguage)
                .collect(Collectors.toUnmodifiableSet());
    }

    private Cldr() {}

    /** Whether software is translated into it; many ISO codes, such as {@code kr}, more likely mean something else. */
    static boolean isInUse(String language) {
        return InUse.LANGUAGES.contains(language);
    }

    /** CLDR takes a bare {@code pt} for Brazil's and gettext for Portugal's, so it is the same as neither. */
    static boolean same(String one, String other) {
        return one.equals("pt") == other.equals("pt") && full(one).equals(full(other));
    }

    /** Whether a path's tag is a fair name for a header's: less exact, or its country, as {@code BR} for pt-BR. */
    static boolean compatible(String stated, String placed) {
        ULocale header = full(stated);
        ULocale path = full(placed);
        if (!header.getLanguage().equals(path.getLanguage())) {
            return placed.equalsIgnoreCase(header.getCountry());
        } else if (placed.indexOf('-') < 0) {
            return true;
        }
        // A numbered region, such as 419, spans many countries.
        boolean bothNameCountries = ULocale.forLanguageTag(stated).getCountry().length() == 2
                && ULocale.forLanguageTag(placed).getCountry().length() == 2;
        return stated.indexOf('-') < 0
                || (header.getScript().equals(path.getScript())
                        && (!bothNameCountries || header.getCountry().equals(path.getCountry())));
    }

    static boolean sameLanguage(String one, String other) {
        return full(one).getLanguage().equals(full(other).getLanguage());
    }

    private static ULocale full(String tag) {
        return ULocale.addLikelySubtags(ULocale.forLanguageTag(tag.replaceFirst("^no\\b", "nb")));
    }
}
