package porekey.patch;

import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import porekey.markup.Digits;

/** How one language writes numbers and ends sentences. */
final class Typography {
    /** Each script's signs, and the English ones that they stand for. */
    private static final String OWN_SIGNS = ".。．।։۔።!！?？؟:：…";

    private static final String PLAIN_SIGNS = ".......!!???::…";
    private static final Map<String, String> FULL_STOPS =
            Map.of("hi", "।", "bn", "।", "ne", "।", "hy", "։", "ur", "۔", "am", "።", "th", "");
    private static final String GROUPED = "\\d{1,3}(,\\d{3})+(\\.\\d+)?";
    private static final String DECIMAL = "\\d+\\.\\d+";

    private final @Nullable String tag;
    private final String language;

    Typography(@Nullable String tag) {
        this.tag = tag;
        language = tag == null ? "" : tag.split("-", -1)[0];
    }

    /** Whether it has Chinese or Japanese writing, which puts no spaces between words. */
    static boolean isUnspaced(String text) {
        return text.chars().anyMatch(c -> c >= 'ぁ' && c <= '鿿');
    }

    /** The English form of a sign that can end a line; empty for any other atom. */
    String sign(Atom atom) {
        if (atom.text().equals("...")) {
            return "…";
        } else if (language.equals("el") && atom.text().equals(";")) {
            return "?";
        }
        int at = atom.is(Atom.Kind.PUNCTUATION) ? OWN_SIGNS.indexOf(atom.text()) : -1;
        return at < 0 ? "" : PLAIN_SIGNS.substring(at, at + 1);
    }

    /** A question takes other words than a statement, and Spanish marks where an exclamation starts. */
    boolean canChange(String sign, String other) {
        return !(sign + other).contains("?") && !(language.equals("es") && (sign + other).contains("!"));
    }

    /**
     * A sign in the language's own form.
     *
     * @param sign in its English form
     * @param text what it is to end
     */
    String written(String sign, String text) {
        if (isUnspaced(text) && sign.length() == 1 && ".!:".contains(sign)) {
            return String.valueOf("。！：".charAt(".!:".indexOf(sign)));
        } else if (language.equals("fr") && Set.of("!", ":").contains(sign)) {
            return "\u00a0" + sign;
        }
        return sign.equals(".") ? FULL_STOPS.getOrDefault(language, sign) : sign;
    }

    /**
     * A source's new number, written as the translation wrote the old one.
     *
     * @param own the translation's form of {@code old}
     */
    String number(String fresh, String old, String own) {
        String written = fresh;
        boolean copied = !Digits.of(old).equals(old) && old.equals(own);
        if (!copied && (fresh.matches(GROUPED) || fresh.matches(DECIMAL))) {
            var localized = new StringBuilder();
            fresh.chars()
                    .forEach(c -> localized.append(
                            c == ',' || c == '.' ? separator((char) c, old, own) : String.valueOf((char) c)));
            written = localized.toString();
        }
        int zero = own.codePointAt(0) - Character.digit(own.codePointAt(0), 10);
        var digits = new StringBuilder();
        written.codePoints()
                .forEach(c -> digits.appendCodePoint(Character.isDigit(c) ? zero + Character.digit(c, 10) : c));
        return digits.toString();
    }

    /** Whether the words after a number can stay: Polish counts 4 and 5 with different forms. */
    boolean takeTheSameNoun(String one, String other) {
        if (!one.matches("\\d{1,9}") || !other.matches("\\d{1,9}")) {
            return true;
        }
        PluralRules rules = PluralRules.forLocale(ULocale.forLanguageTag(tag == null ? "en" : tag));
        return rules.select(Integer.parseInt(one)).equals(rules.select(Integer.parseInt(other)));
    }

    /** As the translation has it in the old number, or else as CLDR does. */
    private String separator(char english, String old, String own) {
        int at = old.indexOf(english);
        if (at >= 0 && own.length() == old.length()) {
            return own.substring(at, at + 1);
        } else if (at >= 0
                && english == ','
                && Digits.groups(own).size() < Digits.groups(old).size()) {
            return "";
        } else if (tag == null) {
            return String.valueOf(english);
        }
        var symbols = DecimalFormatSymbols.getInstance(ULocale.forLanguageTag(tag));
        return english == ',' ? symbols.getGroupingSeparatorString() : symbols.getDecimalSeparatorString();
    }
}
