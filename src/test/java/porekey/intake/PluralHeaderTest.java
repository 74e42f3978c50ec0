package porekey.intake;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.formats.po.Catalog;
import porekey.formats.po.Header;
import porekey.formats.po.PluralRule;
import porekey.formats.po.Po;
import porekey.formats.po.Translation;

class PluralHeaderTest {
    private static final Catalog TEMPLATE = Po.read("msgid \"oar\"\nmsgid_plural \"oars\"\nmsgstr[0] \"\"\n");
    private static final Header BARE = Header.NONE.with("Language", "pl");

    @Test
    void everyLanguagesRulePartsTheNumbersAsCldrDoes() {
        for (ULocale locale : PluralRules.getAvailableULocales()) {
            if (locale.getLanguage().isEmpty() || locale.getLanguage().equals("root")) {
                continue;
            }
            Header header = Header.NONE.with("Plural-Forms", PluralHeader.rule(locale.toLanguageTag()));
            PluralRule rule = PluralRule.of(header);
            PluralRules cldr = PluralRules.forLocale(locale);
            var formOf = new HashMap<String, Integer>();
            for (int n = 0; n <= PluralRule.LAST_TRIED; n++) {
                formOf.putIfAbsent(cldr.select(n), rule.form(n));
                assertThat(rule.form(n)).as("%s %d", locale, n).isEqualTo(formOf.get(cldr.select(n)));
            }
            assertThat(formOf.values()).doesNotHaveDuplicates().hasSize(header.pluralCount());
        }
    }

    @ParameterizedTest
    @CsvSource({"ja, 1", "de-AT, 2", "fr, 2", "pt-BR, 2", "pl, 3", "cs, 3", "sr-Latn, 3", "ar, 6", "tlh, 2"})
    void theFirstPluralBringsTheRule(String tag, int forms) {
        assertThat(completed(tag, "text").pluralCount()).isEqualTo(forms);
    }

    @Test
    void aRuleFitsTheFormsThatWereDelivered() {
        assertThat(completed("pl", "a", "b").pluralCount()).isEqualTo(2);
        assertThat(completed("pl", "a", "b", "c", "d")).isSameAs(BARE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "n ? 1", "(n", "n % 0", "EXPRESSION", "n n", "99999999999999999999"})
    void aMalformedExpressionIsNoRule(String expression) {
        assertThat(PluralRule.of(Header.NONE.with("Plural-Forms", "nplurals=2; plural=" + expression)))
                .isNull();
    }

    private static Header completed(String tag, String... forms) {
        var language = new Language(tag, List.of());
        return PluralHeader.completed(BARE, language, TEMPLATE, false, Stream.of(Translation.of(List.of(forms))));
    }
}
