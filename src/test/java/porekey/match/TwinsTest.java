package porekey.match;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.rekey.Sheet.anchors;
import static porekey.rekey.Sheet.cells;
import static porekey.rekey.Sheet.drop;
import static porekey.rekey.Sheet.job;
import static porekey.rekey.Sheet.rekey;
import static porekey.rekey.Sheet.warningCodes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.match.signal.LocationSignal;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.input.Progress;

class TwinsTest {
    private static List<String> bows(Result result) {
        List<String> cells = cells(result);
        return IntStream.range(0, cells.size())
                .filter(i -> result.entries().get(i).source().equals("Bow"))
                .mapToObj(cells::get)
                .toList();
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    @Test
    void positionAloneIsNoEvidence() {
        assertThat(bows(rekey("x | Bow | Bug\ny | Bow | Bogen", "a | Bow\nb | Bow")))
                .containsExactly("ambiguous", "ambiguous");
    }

    @Test
    void theLastTwinIsNotLinkedByElimination() {
        Result result = rekey(
                "x | Bow | Bug | /Game/Ship.Part\ny | Bow | Bogen | /Game/Arms.Name",
                "a | Bow | | /Game/Ship.Part\nb | Bow | | /Game/Emotes.Greet");

        assertThat(bows(result)).containsExactly("rekeyed Bug", "new-use");
    }

    @Test
    void twoNewTwinsCannotBothBeOneOldEntry() {
        Result result = rekey(
                "x | Bow | Bug | /Game/Table.Table\ny | Bow | Bogen | /Game/Arms.Name\nz | Oar | Ruder",
                "a | Bow | | /Game/Table.Table\nb | Bow | | /Game/Table.Table\nc | Bow | | /Game/Arms.Name");

        assertThat(bows(result)).containsExactly("ambiguous", "ambiguous", "rekeyed Bogen");
    }

    @Test
    void commentsTellTwinsApart() {
        Result result = rekey(
                "x | Bow | Bug | | front of a ship\ny | Bow | Bogen | | a weapon",
                "a | Bow | | | a weapon\nb | Bow | | | front of a ship");

        assertThat(bows(result)).containsExactly("rekeyed Bogen", "rekeyed Bug");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 40})
    void twinsFollowTheirBlocks(int size) {
        String ship = anchors("%1$s", "Hull", size, true) + "%1$sx | Bow | Bug\n" + anchors("%1$s", "Deck", size, true);
        String arms =
                anchors("%1$s", "Sword", size, true) + "%1$sy | Bow | Bogen\n" + anchors("%1$s", "Axe", size, true);

        assertThat(bows(rekey((ship + arms).formatted("O"), (arms + ship).formatted("N"))))
                .containsExactly("rekeyed Bogen", "rekeyed Bug");
    }

    @Test
    void aRunOfTwinsIsFollowedOnlyWhileItsLengthHolds() {
        String before = anchors("%1$s", "Hull", 12, true);
        String after = anchors("%1$s", "Deck", 12, true);
        String drop = (before + rows(100, i -> "%1$sx" + i + " | Bow | T" + i) + after).formatted("O");

        Result same = rekey(drop, (before + rows(100, i -> "%1$sy" + i + " | Bow") + after).formatted("N"));
        Result longer = rekey(drop, (before + rows(101, i -> "%1$sy" + i + " | Bow") + after).formatted("N"));

        assertThat(bows(same)).isEqualTo(rows(100, i -> "rekeyed T" + i).lines().toList());
        assertThat(bows(longer)).containsOnly("ambiguous");
    }

    @Test
    void signalsThatDisagreeAsk() {
        String around = anchors("%1$s", "Hull", 12, true) + "%1$sx | Bow | Bug | %2$s\n"
                + anchors("%1$s", "Deck", 12, true) + "%1$sy | Bow | Bogen | %3$s\n" + anchors("%1$s", "Axe", 12, true);

        Result result = rekey(
                around.formatted("O", "/Game/Ship.Part", "/Game/Arms.Name"),
                around.formatted("N", "/Game/Arms.Name", "/Game/Ship.Part"));

        assertThat(bows(result)).containsExactly("ambiguous", "ambiguous");
    }

    @Test
    void aTwinFromElsewhereInTheSameSpotIsAskedAbout() {
        String rows =
                anchors("%1$s", "Hull", 12, true) + "%1$sx | Bow | Bug | %2$s\n" + anchors("%1$s", "Deck", 12, true);

        Result result = rekey(
                rows.formatted("O", "/Ship/Part") + "y | Bow | Bogen | /Arms/Name",
                rows.formatted("N", "/Emotes/Greet"));

        assertThat(bows(result)).containsExactly("ambiguous");
    }

    @Test
    void numberedKeysThatShiftedInOnePartOfAFileAreNotBelieved() {
        IntFunction<String> text = i -> i == 90 ? "Bow | Bug" : i == 91 ? "Bow | Bogen" : "Line " + i + " | Zeile " + i;

        Result result = rekey(
                rows(100, i -> "#" + i + " | " + text.apply(i)),
                rows(100, i -> "#" + (i < 80 ? i : i + 1) + " | " + text.apply(i)));

        assertThat(bows(result)).containsExactly("rekeyed Bug", "rekeyed Bogen");
    }

    @Test
    void numberedKeysThatTwinsSwappedAreNotBelieved() {
        Result result = rekey(
                "1 | Bow | Bug | /Game/Ship.Part\n2 | Bow | Bogen | /Game/Arms.Name",
                "1 | Bow | | /Game/Arms.Name\n2 | Bow | | /Game/Ship.Part");

        assertThat(bows(result)).containsExactly("rekeyed Bogen", "rekeyed Bug");
    }

    @Test
    void anArrayThatGrewDoesNotHandATwinItsNeighboursIndex() {
        IntFunction<String> text = i -> i == 3 ? "Bow | Bug" : i == 4 ? "Bow | Bogen" : "Line " + i + " | Zeile " + i;
        List<String> drop =
                new ArrayList<>(rows(8, i -> "O" + i + " | " + text.apply(i) + " | /Game/Talk.Lines(" + i + ").Text")
                        .lines()
                        .toList());
        Collections.shuffle(drop, new Random(1));

        Result result = rekey(
                String.join("\n", drop),
                rows(8, i -> "N" + i + " | " + text.apply(i) + " | /Game/Talk.Lines(" + (i + 1) + ").Text"));

        assertThat(bows(result)).containsExactly("rekeyed Bug", "rekeyed Bogen");
    }

    @Test
    void linesThatShiftedAreFollowedAndReported() {
        IntFunction<String> text = i -> i == 3 ? "Bow | Bug" : i == 4 ? "Bow | Bogen" : "Line " + i + " | Zeile " + i;
        List<String> drop = new ArrayList<>(rows(8, i -> "O" + i + " | " + text.apply(i) + " | ui.c:" + 10 * i)
                .lines()
                .toList());
        Collections.shuffle(drop, new Random(1));

        Result result = rekey(
                String.join("\n", drop), rows(8, i -> "N" + i + " | " + text.apply(i) + " | ui.c:" + (10 * i + 10)));

        assertThat(bows(result)).containsExactly("rekeyed Bug", "rekeyed Bogen");
        assertThat(result.changes())
                .extracting(Matching.Change::describe)
                .containsExactly("lines in `ui.c` moved by +10: 8 entries");
    }

    @Test
    void aRenamedFolderIsLearnedFromOneAnchorAndReported() {
        String rows = "%1$sa | Tune in A | A | /Game/Music/A/Title\n%1$sb | Bow | Bogen | /Game/Music/A/Tool\n"
                + "%1$sc | Tune in A sharp | Ais | /Game/Music/%2$s/Title\n%1$sd | Bow | Geigenbogen | /Game/Music/%2$s/Tool\n";

        Result result = rekey(rows.formatted("O", "A#"), rows.formatted("N", "Asharp"));

        assertThat(bows(result)).containsExactly("rekeyed Bogen", "rekeyed Geigenbogen");
        assertThat(result.changes())
                .extracting(Matching.Change::describe)
                .containsExactly("`Music/A#` became `Music/Asharp`: 2 entries");
    }

    @ParameterizedTest
    @CsvSource({"LOCATION, /Old/, /New/, false", "LOCATION, ^/Old/(\\w+), /New/$1, true", "KEY, was_, is_, false"})
    void aStatedRewriteLinksWhatNoAnchorCouldTeach(Rewrite.Field field, String from, String to, boolean regex) {
        Job job = field == Rewrite.Field.KEY
                ? job("was_1 | Bow | Bug\nwas_2 | Bow | Bogen", "is_2 | Bow\nis_1 | Bow")
                : job("x | Bow | Bug | /Old/a\ny | Bow | Bogen | /Old/b", "p | Bow | | /New/b\nq | Bow | | /New/a");

        Result stated = job.with(new RuleSet(Map.of(), List.of(new Rewrite(field, from, to, regex))))
                .run(Progress.SILENT);

        assertThat(bows(job.run(Progress.SILENT))).containsOnly("ambiguous");
        assertThat(bows(stated)).containsExactly("rekeyed Bogen", "rekeyed Bug");
    }

    @Test
    void aWeightOfZeroSilencesASignal() {
        Job job = job(
                "x | Bow | Bug | /Game/Ship.Part\ny | Bow | Bogen | /Game/Arms.Name", "a | Bow | | /Game/Arms.Name");

        assertThat(bows(job.run(Progress.SILENT))).containsExactly("rekeyed Bogen");
        assertThat(bows(job.with(new RuleSet(Map.of(LocationSignal.WEIGHT, 0), List.of()))
                        .run(Progress.SILENT)))
                .containsExactly("ambiguous");
    }

    @ParameterizedTest
    @CsvSource({"Cast off now, new-use", "Cast off right now, reused X", "今すぐ出航だ, new-use", "今すぐ出航するぞ, reused X"})
    void aShortSourceInANewPlaceIsAskedAbout(String source, String expected) {
        Result result = rekey(
                "x | " + source + " | X | /Game/Ship.Order",
                "a | " + source + " | | /Game/Ship.Order\nb | " + source + " | | /Game/Wool.Knit");

        assertThat(cells(result)).containsExactly("rekeyed X", expected);
    }

    @Test
    void manyTwinsAreFoundThroughTheIndexOrReportedAsALimit() {
        String located = rows(300, i -> "%s" + i + " | Bow | T" + i + " | /Game/Prop" + i + ".Text");
        Result found = rekey(located.replace("%s", "O"), located.replace("%s", "N"));
        Result blind = rekey(rows(300, i -> "O" + i + " | Bow | T" + i), rows(300, i -> "N" + i + " | Bow"));

        assertThat(bows(found))
                .isEqualTo(rows(300, i -> "rekeyed T" + i).lines().toList());
        assertThat(warningCodes(found)).isEmpty();
        assertThat(bows(blind)).containsOnly("ambiguous");
        assertThat(warningCodes(blind)).containsExactly("work-limit");
    }

    @Test
    void namedKeysThatTwinsSwappedAreNotBelieved() {
        String rows = "alpha | Bow | Bug | /Game/UI/Hud.Tree.%s.Text\nbeta | Bow | Bogen | /Game/UI/Hud.Tree.%s.Text";

        assertThat(bows(rekey(rows.formatted("Ship", "Arms"), rows.formatted("Arms", "Ship"))))
                .doesNotContain("kept Bug", "kept Bogen");
    }

    @Test
    void aCounterOfLettersShiftsToo() {
        IntFunction<String> text = i -> i == 9 ? "Bow | Bug" : i == 10 ? "Bow | Bogen" : "Line " + i + " | Zeile " + i;

        Result result = rekey(
                rows(20, i -> (char) ('a' + i) + " | " + text.apply(i)),
                rows(20, i -> (char) ('b' + i) + " | " + text.apply(i)));

        assertThat(bows(result)).containsExactly("rekeyed Bug", "rekeyed Bogen");
    }

    @Test
    void aCorrectionAppendedUnderTheSameKeyIsNotSettledByPosition() {
        String rows =
                anchors("k", "Hull", 12, true) + "x | Bow | %s | /Game/Ship.Part\n" + anchors("k", "Deck", 12, true);

        assertThat(bows(rekey(rows.formatted("Bug") + "x | Bow | Bogen", rows.formatted(""))))
                .containsExactly("ambiguous");
        assertThat(bows(rekey(rows.formatted("") + "x | Bow | Bogen", rows.formatted(""))))
                .containsExactly("reused Bogen");
    }

    @Test
    void anotherPropertyOfTheSameAssetIsTooLittleButAMovedAssetIsEnough() {
        String drop =
                "x | Bow | Bug | /Game/Sea/Ship.Ship_C:Hull.Front\ny | Bow | Bogen | /Game/Land/Arms.Name\nz | Oar | Ruder | /Game/Oar";

        assertThat(bows(rekey(drop, "a | Bow | | /Game/Sea/Ship.Ship_C:Hull.Emote\nb | Oar | | /Game/Oar")))
                .containsExactly("ambiguous");
        assertThat(bows(rekey(drop, "a | Bow | | /Game/Ship.Ship_C:Hull.Front\nb | Oar | | /Game/Oar")))
                .containsExactly("rekeyed Bug");
    }

    @Test
    void anotherLineOfTheSameFileIsANewPlace() {
        Result result = rekey(
                "x | Bow | Bug | ui.c:10\nz | Oar | Ruder | oar.c:1",
                "a | Bow | | ui.c:10\nb | Bow | | ui.c:300\nc | Oar | | oar.c:1");

        assertThat(bows(result)).containsExactly("rekeyed Bug", "new-use");
    }

    @Test
    void twinsFarApartInAFileAreFollowedAFewLines() {
        String drop = "x | Bow | Bug | ui.c:10\ny | Bow | Bogen | ui.c:400";

        assertThat(bows(rekey(drop, "a | Bow | | ui.c:403\nb | Bow | | ui.c:12")))
                .containsExactly("rekeyed Bogen", "rekeyed Bug");
    }

    @Test
    void neighboursDoNotChooseBetweenTwinsThatCollapsedIntoOneEntry() {
        String rows =
                anchors("%1$s", "Hull", 12, true) + "%1$sx | Bow | Bug | %2$s\n" + anchors("%1$s", "Deck", 12, true);

        Result result = rekey(
                rows.formatted("O", "/Game/Ship.Part") + "y | Bow | Bogen | /Game/Arms.Name",
                rows.formatted("N", "/Game/Ship.Part /Game/Arms.Name"));

        assertThat(bows(result)).containsExactly("ambiguous");
    }

    @Test
    void aTwinThatStaysWhereItsNeighboursLeftKeepsItsPlace() {
        String rows = rows(
                        4,
                        i -> "%1$s" + i + " | The archer has line " + i + " | a" + i + " | /Game/%2$s.Line"
                                + (char) ('A' + i))
                + rows(
                        8,
                        i -> "%1$sx" + i + " | The sailor has line " + i + " | s" + i + " | /Game/Ship/Deck.Line"
                                + (char) ('A' + i));
        String bows = "%s | Bow | Bogen | /Game/Tool/Archer.Name\n%s | Bow | Bug | /Game/Text/Table.Table\n";

        Result result = rekey(
                rows.formatted("O", "Tool/Archer") + bows.formatted("a", "b"),
                bows.formatted("q", "p") + rows.formatted("N", "Weapon/Long/Hunter"));

        assertThat(bows(result)).containsExactly("rekeyed Bogen", "rekeyed Bug");
        assertThat(result.files().get(0).evidence(0))
                .extracting(Evidence::detail)
                .anyMatch(detail -> detail.startsWith("the same location"));
    }

    @Test
    void aKeyThatARenameGivesToATwinIsNotKept() {
        String cast = rows(8, i -> "say.%1$s." + (char) ('a' + i) + " | The sailor has line " + i + " | s" + i)
                + "say.%1$s.bow | Bow | Bug\n"
                + rows(8, i -> "say.%2$s." + (char) ('a' + i) + " | The archer has line " + i + " | a" + i)
                + "say.%2$s.bow | Bow | Bogen\n";

        assertThat(bows(rekey(cast.formatted("ann", "bob"), cast.formatted("bob", "ann"))))
                .containsExactly("rekeyed Bug", "rekeyed Bogen");
    }

    @Test
    void oneLineInCommonMakesNoRenameOfABlockWhoseOtherTextsDiffer() {
        Result result = rekey(
                "ann.hello | Good morning | Moin\n"
                        + rows(8, i -> "ann." + (char) ('a' + i) + " | Hoist the mainsail " + i + " | s" + i),
                "bob.hello | Good morning\n"
                        + rows(8, i -> "bob." + (char) ('a' + i) + " | Curry for lunch, " + (char) ('a' + i)));

        assertThat(cells(result)).containsOnly("rekeyed Moin", "untranslated");
        assertThat(result.changes()).isEmpty();
    }

    @Test
    void aTwinKeepsItsKeyWhenAnotherBlockIsMergedIntoItsOwn() {
        String sailor = rows(8, i -> "say.%1$s.s" + (char) ('a' + i) + " | The sailor has line " + i + " | s" + i);
        String archer = rows(8, i -> "say.bob.a" + (char) ('a' + i) + " | The archer has line " + i + " | a" + i)
                + "say.bob.bow | Bow | Bogen\n";

        assertThat(bows(rekey(
                        sailor.formatted("ann") + "say.ann.bow | Bow | Bug\n" + archer,
                        sailor.formatted("bob") + archer)))
                .containsExactly("kept Bogen");
    }
}
