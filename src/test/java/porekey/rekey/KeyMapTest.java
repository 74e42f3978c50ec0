package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static porekey.rekey.Sheet.cells;
import static porekey.rekey.Sheet.drop;
import static porekey.rekey.Sheet.file;
import static porekey.rekey.Sheet.template;
import static porekey.rekey.Sheet.warningCodes;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.formats.po.Refusal;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.KeyMap;
import porekey.rekey.input.Progress;
import porekey.rekey.input.TemplateInputs;

class KeyMapTest {
    private static Map<String, String> read(String text) {
        return KeyMap.read("map.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static Result withMap(String drop, String template, String map) {
        return new Job(
                        TemplateInputs.of(template(template), null),
                        List.of(Delivery.of(drop("de", drop))),
                        List.of(),
                        file("map.csv", map),
                        RuleSet.DEFAULT,
                        JobOptions.DEFAULT,
                        Limits.DEFAULT)
                .run(Progress.SILENT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "old_key,new_key\n\"UI,a\",b\n",
                "\"UI,a\",b",
                "\uFEFFOld key;New key\r\nUI,a;b\r\n;\r\n",
                "sep=;\nold;new\nUI,a;b",
                "Keys of March\n\nnote\tnew\told\nx\tb\tUI,a\n"
            })
    void readsWhatSpreadsheetsSave(String text) {
        assertThat(read(text)).containsExactly(Map.entry("b", "UI,a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "007", "'x", "MAR1", " a ", "-x"})
    void keysThatASpreadsheetWouldChangeSurvive(String key) {
        assertThat(KeyMap.protect(key)).startsWith("'");
        assertThat(read("old,new\n\"" + KeyMap.protect(key) + "\",b")).containsEntry("b", key);
    }

    @Test
    void twoOldKeysForOneNewAreRefusedWithTheLine() {
        assertThatThrownBy(() -> read("old,new\na,c\nb,c\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("map.csv:3: ");
        assertThatThrownBy(() -> read("just a list\nof words\n")).isInstanceOf(Refusal.class);
    }

    @Test
    void itSettlesTwinsButFinishesNoChangedSource() {
        Result result = withMap(
                "x | Bow | Bug\ny | Bow | Bogen\nz | Halt | Halt!", "a | Bow\nb | Bow\nc | Stop", "y,a\nx,b\nz,c\nq,r");

        assertThat(cells(result)).containsExactly("rekeyed Bogen", "rekeyed Bug", "edited");
        assertThat(warningCodes(result)).containsExactly("key-map-unused");
    }

    @Test
    void aRowWithAnotherSourceDoesNotHideTheEntryThatHasThisOne() {
        Result result = withMap("x | Yes |\ny | No | Nein", "a | No", "x,a");

        assertThat(result.pendingCount()).isEqualTo(1);
        assertThat(result.candidates(0))
                .extracting(option -> option.entry().key())
                .contains("y");
    }

    @Test
    void anUnrealKeyNeedsNoNamespaceWhereOnlyOneEntryHasIt() {
        Result result = withMap(",X | Bow | Bug\nUI,Y | Bow | Bogen", ",A | Bow\nUI,B | Bow", "Y,A\nX,B");

        assertThat(cells(result)).containsExactly("rekeyed Bogen", "rekeyed Bug");
    }

    @Test
    void aRowForAnEditedSourceTakesNothingFromAnUnchangedEntry() {
        assertThat(cells(withMap("x | Halt | Halt!", "x | Halt\na | Stop", "x,a")))
                .containsExactly("kept Halt!", "edited");
    }
}
