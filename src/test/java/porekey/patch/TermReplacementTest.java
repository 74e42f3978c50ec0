package porekey.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.markup.Syntax;

class TermReplacementTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            Mana | Energie | false | Mehr Mana! MANA, mana              | Mehr Energie! ENERGIE, energie
            mana | énergie | false | Mana et mana                       | Énergie et énergie
            Mana | Energie | false | Manatrank vom Manager              | Manatrank vom Manager
            Mana | Energie | true  | Manatrank, Zaubermana              | Energietrank, Zauberenergie
            Mana | Energie | true  | {mana} <a id="Mana">Mana</a>       | {mana} <a id="Mana">Energie</a>
            マナ  | 気力     | false | 最大マナが増える                     | 最大気力が増える
            Mana | Energy  | false | 最大Manaが増える                    | 最大Energyが増える
            1 $  | $2      | false | Nur 1 $                            | Nur $2
            """)
    void replacesInProseAlone(String from, String to, boolean inWords, String text, String expected) {
        assertThat(new TermReplacement(from, to, inWords).in(List.of(text), Syntax.ANY, Locale.ROOT))
                .containsExactly(expected);
    }
}
