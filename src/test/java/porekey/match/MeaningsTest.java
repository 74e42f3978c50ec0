package porekey.match;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.match.Exports.rows;
import static porekey.match.Exports.units;
import static porekey.match.Exports.verdicts;
import static porekey.match.Link.Verdict.LINKED;
import static porekey.match.Link.Verdict.NEW_USE;
import static porekey.match.Link.Verdict.NONE;
import static porekey.match.Link.Verdict.OPEN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.match.pass.Matcher;

/** The same words with another meaning. */
class MeaningsTest {
    private static final String LONG = "You have been away for a long time";
    private static final String BARE = rows(20, "| Page %1$d of the diary | diary.c:%1$d0");
    private static final String KEYED = rows(20, "diary.p%1$d | Page %1$d of the diary | diary.c:%1$d0");
    private static final String UNLOCATED = rows(20, "diary.p%1$d | Page %1$d of the diary");

    @ParameterizedTest
    @ValueSource(strings = {"May", LONG})
    void anAddedContextIsAskedAbout(String source) {
        String old = BARE + "| " + source + " | a.c:1 a.c:9\n";
        String one = "one | " + source + " | a.c:1\n";
        String other = "other | " + source + " | a.c:9\n";

        assertThat(verdicts(source, old, BARE + one + other)).containsExactly(NEW_USE, NEW_USE);
        assertThat(verdicts(source, old, BARE + one)).containsExactly(NEW_USE);
        assertThat(verdicts(source, old, old + other)).containsExactly(LINKED, NEW_USE);
        assertThat(verdicts(source, BARE + one, BARE + one + other)).containsExactly(LINKED, NEW_USE);
        assertThat(verdicts(source, BARE + one, BARE + one.replace("one |", "other |")))
                .containsExactly(NEW_USE);
    }

    @Test
    void aSplitIsAskedAboutInACatalogOfOneEntry() {
        assertThat(verdicts(LONG, "| " + LONG, "he | " + LONG + "\nshe | " + LONG))
                .containsExactly(NEW_USE, NEW_USE);
    }

    @Test
    void contextsThatCameOrChangedEverywhereAreKeys() {
        assertThat(verdicts("May", BARE + "| May | a.c:1", KEYED + "month | May | a.c:1"))
                .containsExactly(LINKED);
        String few = "%1$sa | May | a.c:1\n%1$sb | June | a.c:2\n%1$sc | July | a.c:3";
        assertThat(verdicts("May", BARE + few.formatted("x"), BARE + few.formatted("y")))
                .containsExactly(LINKED);
    }

    @Test
    void aKeyMapOutranksTheDoubt() {
        Matching matching = Matcher.match(
                new Twins(units("| May\n" + BARE)),
                new Twins(units("month | May\n" + BARE)),
                RuleSet.DEFAULT,
                Map.of("month", "May"));

        assertThat(matching.links().get(0).verdict()).isEqualTo(LINKED);
    }

    @ParameterizedTest
    @CsvSource({
        "shop.state | Open | shop.c:9, NEW_USE",
        "shop.state | Open, NEW_USE",
        "shop.state | Open | diary.c:55, NEW_USE",
        "gate.prompt | Open | door.c:3, LINKED",
        "gate.prompt | Open | world/door.c:3, LINKED",
        "door.verb | Open | shop.c:9, LINKED"
    })
    void theOnlyShortSourceIsAskedAboutIfItsKeyAndPlaceChanged(String fresh, Link.Verdict expected) {
        assertThat(verdicts("Open", KEYED + "door.verb | Open | door.c:1", KEYED + fresh))
                .containsExactly(expected);
    }

    @Test
    void aLongSourceMayGoAnywhere() {
        assertThat(verdicts(LONG, KEYED + "a | " + LONG + " | door.c:1", KEYED + "b | " + LONG + " | shop.c:9"))
                .containsExactly(LINKED);
    }

    @Test
    void anotherPartOfTheSameFileIsAnotherPlace() {
        assertThat(verdicts("Open", KEYED + "a | Open | diary.c:15", KEYED + "b | Open | diary.c:155"))
                .containsExactly(NEW_USE);
    }

    @Test
    void whereAllKeysAreNewThePlaceAloneTells() {
        String old = KEYED.replace("diary.p", "Q") + "x | Open | door.c:1";

        assertThat(verdicts("Open", old, KEYED + "y | Open | shop.c:9")).containsExactly(NEW_USE);
        assertThat(verdicts("Open", old, KEYED + "y | Open | door.c:9")).containsExactly(LINKED);
    }

    @Test
    void anotherPropertyOfTheSameAssetIsAnotherPlaceOnlyWhereKeysHold() {
        String old = "x | Open | /Game/Door.Door_C:Prompt\n";
        String fresh = KEYED + "y | Open | /Game/Door.Door_C:Status";

        assertThat(verdicts("Open", KEYED + old, fresh)).containsExactly(NEW_USE);
        assertThat(verdicts("Open", KEYED.replace("diary.p", "Q") + old, fresh)).containsExactly(LINKED);
    }

    @Test
    void aTableIsOnePlaceOnlyIfItsOtherKeysChangedToo() {
        String table = rows(5, "%%s%1$d | Row %1$d | /Game/Table");
        String old = KEYED + table.replace("%s", "a") + "x | Open | /Game/Table";

        assertThat(verdicts("Open", old, KEYED + table.replace("%s", "a") + "y | Open | /Game/Table"))
                .containsExactly(NEW_USE);
        assertThat(verdicts("Open", old, KEYED + "y | Open | /Game/Table\n" + table.replace("%s", "b")))
                .containsExactly(LINKED);
    }

    @Test
    void whatMovedWithItsFileIsNoReplacement() {
        String file = "%1$s1 | Open | %2$s:1\n%1$s2 | Shut | %2$s:2";

        assertThat(verdicts("Open", KEYED + file.formatted("x", "door.c"), KEYED + file.formatted("y", "gate.c")))
                .containsExactly(LINKED);
    }

    @Test
    void aBlockThatWasRenamedKeepsItsShortSources() {
        String block = "%1$s.a | Knock\n%1$s.open | Open\n%1$s.b | Ring\n";

        assertThat(verdicts("Open", UNLOCATED + block.formatted("door"), block.formatted("gate") + UNLOCATED))
                .containsExactly(LINKED);
    }

    @Test
    void aReplacementByTwoIsAskedAboutTwice() {
        assertThat(verdicts("Open", KEYED + "x | Open | door.c:1", KEYED + "y | Open | shop.c:1\nz | Open | inn.c:1"))
                .containsExactly(NEW_USE, NEW_USE);
    }

    @Test
    void oneOldEntryServesNoTwoThatNothingTellsApart() {
        assertThat(verdicts("Watch", "x | Watch", "y | Watch\nz | Watch")).containsExactly(NEW_USE, NEW_USE);
    }

    @ParameterizedTest
    @CsvSource({"Bow, NEW_USE", LONG + ", OPEN"})
    void aTwinUnderANewKeyDoesNotInheritTheSpotOfADeletedOne(String source, Link.Verdict expected) {
        String file = "kept | " + source + "\n" + UNLOCATED + "%s | " + source + "\n"
                + rows(20, "map.p%1$d | Sheet %1$d of the map");

        assertThat(verdicts(source, file.formatted("ship"), file.formatted("greet")))
                .containsExactly(LINKED, expected);
    }

    @Test
    void theTwinsOfARemovedBlockAreNotLinkedToThoseOfANewOne() {
        String kept = "say.cid.bow | Bow\n" + UNLOCATED;
        String block = "say.%1$s.one | %2$s\nsay.%1$s.bow | Bow\nsay.%1$s.two | %2$s again\n";

        assertThat(verdicts("Bow", kept + block.formatted("ann", "Heave"), kept + block.formatted("bob", "Aim")))
                .containsExactly(LINKED, NEW_USE);
    }

    @Test
    void keysWithLineNumbersShiftWithoutLandingOnOneAnother() {
        String file = "f:%d | Bow\nf:%d | Oar\nf:%d | Bow\nf:%d | Keel";
        List<Link> links = Exports.match(file.formatted(3, 7, 23, 30), file.formatted(23, 27, 43, 50), Map.of());

        assertThat(links.get(0))
                .matches(link ->
                        link.verdict() == OPEN || link.candidates().get(0).old() == 0);
    }

    @Test
    void anEmptySourceHasNoCandidateButItsOwnEntry() {
        List<Link> links = Exports.match("a |\nb |\n~c |\n" + KEYED, "a |\nc |\nd |\n" + KEYED, Map.of());

        assertThat(links.subList(0, 3)).extracting(Link::verdict).containsExactly(LINKED, NONE, NONE);
        assertThat(links.get(0).candidates()).hasSize(1);
    }

    @Test
    void anAssetThatNamesItselfTwiceDoesNotProveItsOwnRename() {
        String label = "%s | Open | /Game/UI/W_%s.W_%<s_C:WidgetTree.Label.Text";

        assertThat(verdicts(
                        "Open",
                        KEYED.replace("diary.p", "Q") + label.formatted("x", "Gate"),
                        KEYED + label.formatted("y", "Sign")))
                .containsExactly(NEW_USE);
    }

    @Test
    void oneOtherEntryThatKeptItsPlaceIsEnoughToAsk() {
        String other = " | " + LONG + " | inn.c:1\n";

        assertThat(verdicts("Open", "a" + other + "b | Open | door.c:1", "x" + other + "y | Open | shop.c:9"))
                .containsExactly(NEW_USE);
    }
}
