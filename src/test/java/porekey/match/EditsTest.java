package porekey.match;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.rekey.Sheet.cells;
import static porekey.rekey.Sheet.rekey;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.match.text.Subsequence;
import porekey.rekey.Result;

class EditsTest {
    private static Unit unit(String source) {
        return new Unit("key", source, null, List.of(), List.of(), false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Drop anchor | Drop anchor. | COSMETIC | only the final full stop changed
            錨を下ろす | 錨を下ろす。 | COSMETIC | only the final full stop changed
            Drop anchor | Drop Anchor! | COSMETIC | only the punctuation and the case changed
            Drop anchor | Drop  anchor | COSMETIC | only the spacing changed
            &Drop anchor | Drop &anchor | COSMETIC | only the accelerator changed
            Drop anchor | Drop <b size="2">anchor</b> | COSMETIC | only the markup changed
            Drop anchor | Raise anchor | WORDING | the wording changed
            Row 2 miles | Row 3 miles | RISKY | a number changed
            Speed 1.5 | Speed 15 | RISKY | a number changed
            Speed +5 | Speed -5 | RISKY | a number changed
            Ahoy, {name} | Ahoy, {Name} | RISKY | a placeholder changed
            %s of %d | %d of %s | RISKY | a placeholder changed
            """)
    void anEditIsClassed(String before, String after, Edit.Kind kind, String summary) {
        assertThat(Edit.between(unit(before), unit(after))).isEqualTo(new Edit(kind, summary));
    }

    @ParameterizedTest
    @CsvSource({
        "Bring the lost cargo back to the harbour, Bring the stolen cargo back to the harbour, Repair the torn sail before the storm",
        "把丢失的货物带回港口交给船长, 把被偷的货物带回港口交给船长, 在暴风雨之前修好破损的船帆",
        "失われた積み荷を港へ持ち帰る, 盗まれた積み荷を港へ持ち帰る, 嵐の前に破れた帆を直す"
    })
    void anEditIsFoundByItsTextAloneInAnyScript(String before, String after, String unrelated) {
        Result result = rekey("x | " + before + " | X", "a | " + unrelated + "\nb | " + after);

        assertThat(cells(result)).containsExactly("untranslated", "edited");
    }

    @Test
    void likeTextsAreToldApartByTheirPlaces() {
        Result result = rekey(
                "x | Sail level 1 | Eins | /Game/A.Text\ny | Sail level 2 | Zwei | /Game/B.Text",
                "a | Sail level 2+ | | /Game/A.Text\nb | Sail level 3 | | /Game/B.Text");

        assertThat(result.candidates(0).get(0).entry().key()).isEqualTo("x");
        assertThat(result.candidates(1).get(0).evidence())
                .extracting(Evidence::signal)
                .contains("source", "location");
    }

    @Test
    void theOrderOfLettersIsComparedRightAcrossBlocks() {
        var random = new Random(1);
        for (int round = 0; round < 200; round++) {
            char[] one = letters(random);
            char[] other = letters(random);
            var table = new int[one.length + 1][other.length + 1];
            for (int i = 0; i < one.length; i++) {
                for (int j = 0; j < other.length; j++) {
                    table[i + 1][j + 1] =
                            one[i] == other[j] ? table[i][j] + 1 : Math.max(table[i][j + 1], table[i + 1][j]);
                }
            }
            assertThat(Subsequence.longestCommon(one, one.length, other, other.length))
                    .isEqualTo(table[one.length][other.length]);
        }
    }

    private static char[] letters(Random random) {
        var letters = new char[random.nextInt(200)];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char) ('a' + 128 * random.nextInt(3) + random.nextInt(3));
        }
        return letters;
    }

    @Test
    void aRewrittenTextIsStillAnEditUnderTheSameKeyOrProperty() {
        assertThat(cells(rekey("UI.QUIT | Quit | Beenden", "UI.QUIT | Leave for now")))
                .containsExactly("edited");
        assertThat(cells(rekey("x | Quit | Beenden | /Game/Menu.Exit", "a | Leave for now | | /Game/Menu.Exit")))
                .containsExactly("edited");
    }
}
