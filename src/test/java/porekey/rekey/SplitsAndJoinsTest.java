package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import porekey.formats.po.Po;
import porekey.history.Action;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Cell;
import porekey.rekey.output.OutputOptions;
import porekey.rekey.output.Suggestion;
import porekey.report.WordCounts;

class SplitsAndJoinsTest {
    private static final String WHOLE = "w | Row out at dawn. Cast the net. | Rudere früh hinaus. Wirf das Netz.";
    private static final String PARTS = "a | Row out at dawn.\nb | Cast the net.";

    /** A slash parts entries, and ¶ is a line break. */
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            Row out at dawn. Cast the net. Wait.   | Rudere. Wirf aus. Warte.     | Row out at dawn. Cast the net./Wait. | Rudere. Wirf aus./Warte.
            Row out at dawn. Cast the net.         | 漕ぐ。投げる。                 | Cast the net/Row out at dawn         | 投げる/漕ぐ
            Gear:¶- Oar¶- Net¶- Rope               | Zeug:¶- Ruder¶- Netz¶- Seil  | Gear:/Oar/Net/Rope                   | Zeug:/Ruder/Netz/Seil
            Row out.<br>Cast the net. Wait.        | Rudere.<br>Wirf und warte.   | Row out./Cast the net. Wait.         | Rudere./Wirf und warte.
            Oar, Net, Rope                         | Ruder, Netz, Seil            | Oar/Net/Rope                         | Ruder/Netz/Seil
            Row out at dawn. Cast the net.         | Rudere und wirf aus.         | Row out at dawn./Cast the net.       | Rudere und wirf aus./Rudere und wirf aus.
            Row far out to sea at dawn with 5 men. Cast the big net. | Rudere zu 5. Wirf aus. | Row far out to sea at dawn with 6 men./Cast the big net. | Rudere zu 6./Wirf aus.
            """)
    void eachPartGetsItsOwnText(String whole, String translation, String parts, String expected) {
        Result run = Sheet.rekey(rows("w", whole, translation), rows("p", parts, null));

        assertThat(patched(run)).containsExactly(expected.split("/"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            Row out./Cast the net.    | Rudere./Wirf aus.    | Cast the net. Row out.     | Wirf aus. Rudere.      | true
            Row out./Cast the net.    | 漕ぐ。/投げる。        | Row out. Cast the net.     | 漕ぐ。投げる。          | true
            Row out./Cast the net.    | Rudere./Wirf aus.    | Row out.¶¶Cast the net.    | Rudere.¶¶Wirf aus.     | true
            Row out/Cast the net      | Rudere/Wirf aus      | Row out. Cast the net.     | Rudere. Wirf aus.      | true
            Press any key/to go on    | Taste drücken/weiter | Press any key to go on     | Taste drücken weiter   | false
            Row out./Cast the net.    | /Wirf aus.           | Row out. Cast the net.     | Wirf aus.              | false
            """)
    void joinedEntriesOfferTheirTextsJoined(
            String parts, String texts, String whole, String expected, boolean isWhole) {
        Result run = Sheet.rekey(rows("p", parts, texts), rows("w", whole, null));

        assertThat(patched(run)).containsExactly(expected.replace('¶', '\n'));
        assertThat(run.files().get(0).cell(0).suggestion().patch().whole()).isEqualTo(isWhole);
        assertThat(run.candidates(0).get(0).edit(run.entries().get(0)).summary())
                .isEqualTo("several entries were joined");
    }

    @Test
    void aPartIsTheCandidateAndIsNotBilledAsNew() {
        Result run = Sheet.rekey(WHOLE, PARTS);
        ItemCandidate best = run.candidates(1).get(0);

        assertThat(best.forms("de.po")).containsExactly("Wirf das Netz.");
        assertThat(best.edit(run.entries().get(1)).summary()).contains("split");
        Result decided =
                Sheet.decided(run, 1, Choice.of(0, Action.RETRANSLATE, null), Choice.of(1, Action.ACCEPT, best.id()));
        assertThat(Sheet.cells(decided)).containsExactly("retranslate", "reviewed Wirf das Netz.");
        assertThat(WordCounts.of(decided, decided.files().get(0)).fresh()).isZero();
    }

    @ParameterizedTest
    @EnumSource(OutputOptions.Pending.class)
    void theWholeTextIsNotLost(OutputOptions.Pending pending) {
        assertThat(Sheet.output(Sheet.rekey(WHOLE, PARTS), new OutputOptions(pending, true)))
                .containsOnlyOnce("msgstr \"Rudere früh hinaus. Wirf das Netz.\"");
    }

    /** The longer part reads like an edit of the whole, and the whole like one of it. The shorter does not. */
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            Row far out at dawn. Wait.   | Rudere. Warte. | Row far out at dawn./Wait. | Rudere. Warte./ | Rudere./Warte.
            Wait./Row far out at dawn.   | Warte./Rudere. | Wait. Row far out at dawn. | Rudere.         | Warte. Rudere.
            """)
    void onlyAPatchSplitsOrJoinsAnEdit(String old, String texts, String fresh, String plain, String patched) {
        Result run = Sheet.rekey(rows("o", old, texts), rows("n", fresh, null));

        assertThat(written(run, OutputOptions.Pending.FUZZY)).isEqualTo(plain);
        assertThat(written(run, OutputOptions.Pending.PATCHED)).isEqualTo(patched);
        assertThat(run.candidates(0)).hasSize(1);
        assertThat(accepted(run, false)).isEqualTo("reviewed " + plain.split("/")[0]);
        assertThat(accepted(run, true)).isEqualTo("reviewed " + patched.split("/")[0]);
    }

    @Test
    void aLateLanguageIsAskedAboutItsOwnPart() {
        Studio studio = new Studio().start(WHOLE).build(PARTS);
        studio.accept(1, "Wirf das Netz.");
        studio.upload(null, Sheet.drop("fr", "w | Row out at dawn. Cast the net. | Rame. Jette le filet."));

        Cell french = studio.result().file("fr.po").orElseThrow().cell(1);
        assertThat(french.pending()).isTrue();
        assertThat(french.formsOrCandidate()).containsExactly("Jette le filet.");
    }

    @Test
    void aSourceThatStillStandsWasNotSplit() {
        assertThat(Sheet.cells(Sheet.rekey(WHOLE, "w | Row out at dawn. Cast the net.\n" + PARTS)))
                .endsWith("untranslated", "untranslated");
    }

    @Test
    void aWordOfARemovedSentenceIsNoPart() {
        Result run = Sheet.rekey(
                "w | Row far out to sea at first light. Nets are dear. | Rudere. Netze sind teuer.",
                "w | Row far out to sea at first light.\nn | Nets");

        assertThat(Sheet.cells(run)).containsExactly("edited", "untranslated");
    }

    @Test
    void aNameIsNotJoinedFromTheNamesThatItContains() {
        Result run = Sheet.rekey("a | Sell all | Alles verkaufen\nb | Nets | Netze", "c | Sell all torn nets");

        assertThat(run.candidates(0)).noneMatch(option -> option.kind() == Suggestion.Kind.JOINED);
    }

    private static String written(Result run, OutputOptions.Pending pending) {
        return Po.read(Sheet.output(run, new OutputOptions(pending, false))).entries().stream()
                .map(entry -> entry.translation().forms().get(0))
                .collect(Collectors.joining("/"));
    }

    private static String accepted(Result run, boolean patched) {
        var choice = new Choice(0, Action.ACCEPT, run.candidates(0).get(0).id(), null, Map.of(), false, patched);
        return Sheet.cells(Sheet.decided(run, 1, choice)).get(0);
    }

    private static List<String> patched(Result run) {
        return IntStream.range(0, run.size())
                .mapToObj(item -> run.files()
                        .get(0)
                        .cell(item)
                        .suggestion()
                        .patch()
                        .forms()
                        .get(0))
                .toList();
    }

    private static String rows(String key, String sources, String translations) {
        String[] each = sources.split("/");
        return IntStream.range(0, each.length)
                .mapToObj(i -> key + i + " | " + each[i] + " | "
                        + (translations == null ? "" : translations.split("/")[i]) + "\n")
                .collect(Collectors.joining())
                .replace("¶", "\\n");
    }
}
