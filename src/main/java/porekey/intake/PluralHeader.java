package porekey.intake;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.Header;
import porekey.formats.po.PluralRule;
import porekey.formats.po.Translation;

/** Gives an output the {@code Plural-Forms} that its drop lacks. Godot and msgfmt refuse plurals without them. */
public final class PluralHeader {
    private static final String FIELD = "Plural-Forms";

    /** What gettext assumes where a file has no rule. */
    private static final String ASSUMED = "nplurals=2; plural=(n != 1);";

    private PluralHeader() {}

    /**
     * The drop's header, with a rule if it has none and the template has plurals.
     *
     * @param sharesLanguage whether the template is in this language too, so that its rule serves
     * @param delivered the drop's translations; a rule must have as many forms as they do
     */
    public static Header completed(
            Header drop, Language language, Catalog template, boolean sharesLanguage, Stream<Translation> delivered) {
        if (drop.pluralCount() != null || !template.hasPlurals()) {
            return drop;
        }
        int forms = delivered
                .filter(Translation::hasText)
                .mapToInt(text -> text.forms().size())
                .max()
                .orElse(1);
        String tag = language.tag();
        String own = sharesLanguage ? template.header().field(FIELD) : null;
        for (String rule : Arrays.asList(own, tag == null ? null : rule(tag), ASSUMED)) {
            Integer count = rule == null ? null : Header.NONE.with(FIELD, rule).pluralCount();
            if (rule != null && count != null && (forms == 1 || forms == count)) {
                return drop.forOutputOf(template).with(FIELD, rule);
            }
        }
        return drop;
    }

    /** The value of {@code Plural-Forms} for a BCP 47 tag, from CLDR; null for a language that CLDR lacks. */
    public static @Nullable String rule(String tag) {
        ULocale locale = ULocale.forLanguageTag(tag);
        if (PluralRules.getFunctionalEquivalent(locale, null).equals(ULocale.ROOT)) {
            return null;
        }
        PluralRules rules = PluralRules.forLocale(locale);
        // gettext counts whole things, and has no forms for CLDR's fractions and millions.
        Set<String> used = IntStream.rangeClosed(0, PluralRule.LAST_TRIED)
                .mapToObj(rules::select)
                .collect(Collectors.toSet());
        List<String> categories = Stream.of("zero", "one", "two", "few", "many", "other")
                .filter(used::contains)
                .toList();
        int last = categories.size() - 1;
        var expression = new StringBuilder();
        for (int form = 0; form < last; form++) {
            expression.append(inC(rules.getRules(categories.get(form))));
            expression.append(" ? ").append(form).append(" : ");
        }
        return "nplurals=" + categories.size() + "; plural=(" + expression + last + ");";
    }

    /** From CLDR's {@code v = 0 and i % 10 = 2..4 or n = 0}. */
    private static String inC(String condition) {
        return Arrays.stream(condition.split(" or ", -1))
                .map(all ->
                        Arrays.stream(all.split(" and ", -1)).map(Relation::of).toList())
                .filter(all -> all.stream().noneMatch(Relation::needsFraction))
                .map(all -> all.stream()
                        .filter(Relation::aboutWholeNumber)
                        .map(Relation::inC)
                        .collect(Collectors.joining(" && ")))
                .collect(Collectors.joining(" || "));
    }

    /** @param operand n and i are the number; the others describe its fraction or exponent, and are 0 here */
    private record Relation(String operand, String modulus, boolean equal, List<String> ranges) {
        private static final Pattern SYNTAX = Pattern.compile("(\\w)(%\\d+|)(!?)=(.+)");

        static Relation of(String written) {
            Matcher parts = SYNTAX.matcher(written.replace(" ", ""));
            if (!parts.matches()) {
                throw new IllegalStateException("CLDR has a new kind of plural rule: " + written);
            }
            return new Relation(
                    parts.group(1),
                    parts.group(2),
                    parts.group(3).isEmpty(),
                    List.of(parts.group(4).split(",", -1)));
        }

        boolean aboutWholeNumber() {
            return operand.equals("n") || operand.equals("i");
        }

        boolean needsFraction() {
            return !aboutWholeNumber() && equal != ranges.get(0).startsWith("0");
        }

        String inC() {
            String n = "n" + modulus;
            List<String> tests = ranges.stream()
                    .map(range ->
                            range.contains("..") ? n + ">=" + range.replace("..", " && " + n + "<=") : n + "==" + range)
                    .toList();
            String any = String.join(" || ", tests);
            return !equal ? "!(" + any + ")" : tests.size() == 1 ? any : "(" + any + ")";
        }
    }
}
