package porekey.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Po;
import porekey.history.Action;
import porekey.intake.InputFile;
import porekey.rekey.Result;
import porekey.rekey.Sheet;
import porekey.rekey.Studio;
import porekey.rekey.decision.Choice;

class VendorPackTest {
    private final Result undecided = Runs.run(Runs.template("N"), Runs.DROP);
    private final Result result = Runs.decided(undecided, 1, Action.RETRANSLATE);

    @Test
    void holdsOnlyWhatNeedsWork() throws IOException {
        assertThat(pack(result).get("de/Game.po"))
                .isEqualTo(Po.HEADER + """
                #: /Game/Quest
                #, fuzzy
                #| msgctxt ",O2"
                #| msgid "Catch 3 herring by the pier"
                msgctxt ",N2"
                msgid "Catch 4 herring by the pier"
                msgstr "Fange 3 Heringe am Steg"

                """ + Runs.entry("N5", "Map", "Unfold your chart", ""));
        assertThat(pack(result).get("word-counts.csv")).endsWith("de/Game.po,de,2,3,6,4,0\r\n");
    }

    @Test
    void aNearCopyHasAHintThatDeliversNothing() throws IOException {
        InputFile template = Sheet.template("a | Iron sword +1\nb | Iron sword +2\nc | Torch");
        String pack = pack(Sheet.run(template, Sheet.drop("de", "a | Iron sword +1 | Eisenschwert +1")))
                .get("de.po");

        assertThat(pack).contains("""


                #. Similar source: Iron sword +1
                #. Suggestion: Eisenschwert +2
                msgctxt "b"
                msgid "Iron sword +2"
                msgstr ""

                msgctxt "c"
                """);
        assertThat(Sheet.cells(Sheet.run(
                        template, Sheet.file("de.po", pack.replace("Torch\"\nmsgstr \"", "Torch\"\nmsgstr \"Fackel")))))
                .containsExactly("untranslated", "untranslated", "kept Fackel");
    }

    @Test
    void aPendingEntryWaitsForItsReviewer() throws IOException {
        assertThat(pack(undecided).get("de/Game.po")).doesNotContain("herring");
        assertThat(WordCounts.of(undecided, undecided.files().get(0))).isEqualTo(new WordCounts(3, 0, 4, 6));
    }

    @Test
    void comesBackAsAPartialDelivery() throws IOException {
        String translated = pack(result)
                .get("de/Game.po")
                .replace("#, fuzzy\n", "")
                .replace("Fange 3", "Fange 4")
                .replace("chart\"\nmsgstr \"\"", "chart\"\nmsgstr \"Entfalte die Karte\"");
        Result merged = afterRetranslating(translated);
        assertThat(List.of(0, 1, 3))
                .map(item -> merged.files().get(0).cell(item).forms().get(0))
                .containsExactly("Setze das Segel", "Fange 4 Heringe am Steg", "Entfalte die Karte");
        assertThat(merged.pendingCount()).isZero();
        assertThat(pack(merged)).containsOnlyKeys("word-counts.csv");
    }

    @Test
    void anUntouchedPackFinishesNothing() throws IOException {
        Result merged = afterRetranslating(pack(result).get("de/Game.po"));
        assertThat(merged.files().get(0).cell(1).forms()).isEmpty();
        assertThat(merged.files().get(0).cell(0).finished()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            Don't over-trim the sail — ever. ~ 5
            <Warn>{Name}</> has %d oars ~ 2
            {N}|plural(one=oar,other=oars) ~ 2
            帆を上げる。 ~ 5
            按 F1 键 ~ 3
            돛을 올려라 ~ 2
            """)
    void countsWords(String text, int words) {
        assertThat(WordCounter.count(text)).isEqualTo(words);
    }

    private static Map<String, String> pack(Result result) throws IOException {
        return Runs.unzip(Runs.bytes(out -> VendorPack.writeZip(result, out)));
    }

    private static Result afterRetranslating(String returned) {
        var studio =
                new Studio().upload(Sheet.file("Game.pot", Runs.template("N")), Sheet.file("de/Game.po", Runs.DROP));
        studio.decide(Choice.of(1, Action.RETRANSLATE, null));
        return studio.upload(null, Sheet.file("de/Game.po", returned)).result();
    }
}
