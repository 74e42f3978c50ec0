package porekey.formats.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column's heading says.
 *
 * @param language a tag; empty if it names none
 */
record Heading(int column, String text, Role role, String language) {
    /** Each with the headings that name it, in lower case and without spaces or punctuation. */
    enum Role {
        SOURCE("source(text|string)?|msgid|original(text)?"),
        TRANSLATION("(translat(ion|ed)|target)(text|string)?|msgstr"),
        KEY("(string|text|loc)?key|msgctxt"),
        /** The key, where no column is called that. */
        ID("(string|text|message)?id|identifier"),
        /** The key, where no other column is. */
        CONTEXT("context"),
        PLURAL_SOURCE("pluralsource|sourceplural|msgidplural"),
        PLURAL_FORM("pluralform"),
        LOCATION("(source)?locations?"),
        NOTES("(dev|developers?)?notes?|(dev|developers?)comments?|description"),
        /** A developer's, unless the sheet is a pack. */
        COMMENT("comments?"),
        TRANSLATORS_COMMENT("(translators?|vendors?|reviewers?)(comments?|notes?)|quer(y|ies)|questions?"),
        STATUS("status|state|fuzzy"),
        ROW_LANGUAGE("(target)?(language|locale)|lang"),
        MARK("packid|porekeyid"),
        /** Only a language, which may be the source's. */
        LANGUAGE("(?!)"),
        OTHER("(?!)");

        private final Pattern names;

        Role(String names) {
            this.names = Pattern.compile(names);
        }
    }

    /** As in "Source (en)", "Translation: German" and "German translation". */
    private static final Pattern ROLE_FIRST =
            Pattern.compile("(?i)(source|original|translation|target|text)(?: text)?[ _:(\\[-]+(.+?)[)\\]]?");

    private static final Pattern ROLE_LAST =
            Pattern.compile("(?i)(.+?)[ _(\\[-]+(source|original|translation|target|text)(?: text)?[)\\]]?");
    private static final int LONGEST = 60;

    static Heading of(int column, String text, UnaryOperator<String> tags) {
        String words = text.length() > LONGEST
                ? ""
                : text.replaceAll("[\\s\\p{Z}\\p{Cf}\"]+", " ").strip();
        Role role = roleOf(words);
        if (role != Role.OTHER) {
            return new Heading(column, text, role, "");
        }
        Matcher first = ROLE_FIRST.matcher(words);
        Matcher last = ROLE_LAST.matcher(words);
        String named = first.matches() ? first.group(1) : last.matches() ? last.group(2) : "";
        String language = tags.apply(named.isEmpty() ? words : first.matches() ? first.group(2) : last.group(1));
        if (language.isEmpty()) {
            return new Heading(column, text, Role.OTHER, "");
        }
        return new Heading(column, text, roleOf(named) == Role.OTHER ? Role.LANGUAGE : roleOf(named), language);
    }

    Heading as(Role other, String itsLanguage) {
        return new Heading(column, text, other, itsLanguage);
    }

    private static Role roleOf(String words) {
        String bare = words.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return Arrays.stream(Role.values())
                .filter(role -> role.names.matcher(bare).matches())
                .findFirst()
                .orElse(Role.OTHER);
    }
}
