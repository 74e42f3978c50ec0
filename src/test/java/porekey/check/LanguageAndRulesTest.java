package porekey.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.intake.PluralHeader;

/** The checks that depend on the language, or that a rule set turns on. */
class LanguageAndRulesTest {
    private static final CheckRules ALL = new CheckRules(List.of("\\$[a-z_]+"), true, true);

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            pl ~ plural(one=a,other=b)              ~ 'few', 'many'
            pl ~ plural(one=a,few=b,many=c,other=d) ~
            cs ~ plural(one=a,few=b,other=c)        ~
            fr ~ plural(one=a,other=b)              ~
            ja ~ plural(other=a)                    ~
            en ~ ordinal(one=st,other=th)           ~ 'two', 'few'
            de ~ ordinal(other=.)                   ~
            """, quoteCharacter = '§')
    void aModifierNeedsTheLanguagesCategories(String language, String modifier, String missing) {
        List<String> found = messages(
                checks(Dialect.UNREAL, language, CheckRules.DEFAULT), message("{N}", "", ""), "{N}{N}|" + modifier);
        assertThat(String.join("", found)).matches(missing == null ? "" : ".*categories " + missing + ", and so.*");
    }

    @Test
    void onlyAFormForAFewNumbersMayLeaveItsNumberOut() {
        for (String flag : List.of("c-format", "")) {
            var oars = new Message(null, "One oar", "%d oars", List.of(), List.of(), List.of(flag), false);
            assertThat(messages(gettext("pl"), oars, "a", "%d b", "%d c")).isEmpty();
            assertThat(messages(gettext("pl"), oars, "a", "%d b", "c")).containsExactly("plural form 2 lacks %d");
            assertThat(messages(gettext("ru"), oars, "a", "%d b", "%d c")).containsExactly("plural form 0 lacks %d");
        }
    }

    @Test
    void aRangeCanMakeAFormRare() {
        var days =
                new Message(null, "%d day", "%d days", List.of(), List.of(), List.of("c-format", "range: 1..7"), false);
        assertThat(messages(gettext("ru"), days, "a", "%d b", "%d c")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Hi $hero_name ~ Hallo $held      ~ ~ ~ lacks $hero_name and has $held, which the source lacks
            Hi $hero_name ~ $hero_name, hallo ~ ~ ~
            Light 5 fires ~ 6 Feuer          ~ ~ ~ lacks the source's 5
            1,500 or 2.5% ~ 1 500 oder ٢٫٥ % ~ ~ ~
            On 12/31/2020 ~ Am 31.12.2020    ~ ~ ~
            The second    ~ Der 2.           ~ ~ ~
            Go ~ Losgehen ~ max-length:7 ~                             ~ has 8 characters, but the limit is 7
            Go ~ Losgehen ~              ~ Button, max. 7 characters   ~ has 8 characters, but the limit is 7
            Go ~ Losgehen ~              ~ InfoMetaData: "MaxLength" : "7" ~ has 8 characters, but the limit is 7
            Go ~ Losgehen ~              ~ Max length: 7 words         ~
            <b>{N}</b> ~ <b>{N}</b>{N}|plural(one=Tag,other=Tage) ~ max-length:4 ~ ~
            """, quoteCharacter = '§')
    void aRuleSetAddsChecks(String source, String text, String flag, String note, String finding) {
        Message message = message(source, String.valueOf(flag), String.valueOf(note));
        assertThat(messages(checks(Dialect.GETTEXT, "de", ALL), message, text))
                .isEqualTo(finding == null ? List.of() : List.of(finding));
        assertThat(messages(gettext("de"), message, text)).isEmpty();
    }

    private static Checks gettext(String language) {
        return checks(Dialect.GETTEXT, language, CheckRules.DEFAULT);
    }

    private static Checks checks(Dialect dialect, String language, CheckRules rules) {
        return new Checks(dialect, Header.NONE.with("Plural-Forms", PluralHeader.rule(language)), language, rules);
    }

    private static Message message(String source, String flag, String note) {
        return new Message(null, source, null, List.of(note), List.of(), List.of(flag), false);
    }

    private static List<String> messages(Checks checks, Message message, String... forms) {
        return checks.run(message, List.of(forms)).stream()
                .map(Finding::message)
                .toList();
    }
}
