package porekey.check;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.text.PluralRules.PluralType;
import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.formats.po.PluralRule;

/** How one output's language counts. Each answer is worked out when first asked for, since ICU is slow to load. */
final class Plurals {
    static final List<String> CATEGORIES = List.of("zero", "one", "two", "few", "many", "other");

    /** msgfmt wants the number in a form that serves this many. */
    private static final int OFTEN = 5;

    /** CLDR's rules look at the last two digits, so these numbers reach every category that is in daily use. */
    private static final int LAST_SAMPLE = 120;

    private final Header header;
    private final @Nullable Integer count;
    private final @Nullable String language;
    private final Map<Boolean, List<String>> categories = new HashMap<>();
    private @Nullable PluralRule rule;
    private boolean ruleWasRead;

    Plurals(Header header, @Nullable String language) {
        this.header = header;
        this.count = header.pluralCount();
        this.language = language;
    }

    @Nullable
    Integer count() {
        return count;
    }

    boolean fit(List<String> forms) {
        return count == null || forms.size() == count;
    }

    /** Whether a form serves so few numbers that it can say "one file" or "both files". Russian's first serves 21 too. */
    boolean maySpellOut(Message message, int form) {
        PluralRule known = rule();
        if (known == null || known.numbersServed(form, 0, PluralRule.LAST_TRIED) < OFTEN) {
            return true;
        }
        for (String flag : message.flags()) {
            Matcher range = Pattern.compile("range: (\\d{1,9})\\.\\.(\\d{1,9})").matcher(flag);
            if (range.matches()) {
                int most = Integer.parseInt(range.group(2));
                return most <= PluralRule.LAST_TRIED
                        && known.numbersServed(form, Integer.parseInt(range.group(1)), most) <= 1;
            }
        }
        return false;
    }

    /**
     * The CLDR categories that ordinary whole numbers fall into, and {@code other}. French has {@code many} for millions
     * alone, and only in a CLDR that is newer than most engines'.
     */
    synchronized List<String> categories(boolean ordinal) {
        return categories.computeIfAbsent(ordinal, this::lookUp);
    }

    private List<String> lookUp(boolean ordinal) {
        var used = new HashSet<>(List.of("other"));
        if (language != null) {
            PluralType type = ordinal ? PluralType.ORDINAL : PluralType.CARDINAL;
            PluralRules rules = PluralRules.forLocale(ULocale.forLanguageTag(language), type);
            for (int n = 0; n <= LAST_SAMPLE; n++) {
                used.add(rules.select(n));
            }
        }
        return CATEGORIES.stream().filter(used::contains).toList();
    }

    private synchronized @Nullable PluralRule rule() {
        if (!ruleWasRead) {
            rule = PluralRule.of(header);
            ruleWasRead = true;
        }
        return rule;
    }
}
