package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.rekey.output.Suggestion;

class HintsTest {
    private static final String STANDING = """
            a | Marsh Seer | Sumpfseher
            b | Iron sword | Eisenschwert
            c | Iron sword +1 | Eisenschwert +1
            d | The ferry leaves for the northern isle at 6 | Die Fähre zur Nordinsel geht um 6
            ?e | Oak shield +1 | Eichenschild +1
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            female^Marsh Seer                           | Sumpfseher
            <b>Marsh Seer</b>                           | <b>Sumpfseher</b>
            Iron sword +2                               | Eisenschwert +2
            The ferry leaves for the southern isle at 7 | Die Fähre zur Nordinsel geht um 7
            Steel sword                                 | none
            Oak shield +2                               | none
            """)
    void aNearCopyGetsAPatchedHintAndNoQuestion(String source, String expected) {
        Result run = Sheet.rekey(STANDING, STANDING.replaceAll("(?m)^\\?|\\|[^|\\n]*$", "") + "z | " + source);
        Suggestion hint = run.files().get(0).hint(5);

        assertThat(hint == null ? "none" : hint.patch().forms().get(0)).isEqualTo(expected);
        assertThat(Sheet.cells(run)).endsWith("untranslated");
    }
}
