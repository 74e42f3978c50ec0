package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a drop is merged against where keys changed between its base and today. */
class BasesTest {
    private static final String REST = """
            m | Open the map | Karte | map.c:1
            q | Quit to desktop | Ende | quit.c:1
            h | Show the help | Hilfe | help.c:1""";

    private final Studio studio = new Studio();

    /** Two of five entries, with a prefix on their keys. */
    private static String rows(String keys, String save, String load) {
        return "%ss | Save the game | %s | save.c:1\n%sl | Load the game | %s | load.c:1\n"
                        .formatted(keys, save, keys, load)
                + REST;
    }

    private static String twins(String keys, String text) {
        return "%sa | You may open it now | %s\n%sb | You may open it now | %s\n".formatted(keys, text, keys, text);
    }

    private Studio rekeyed() {
        return studio.start(rows("", "Retten", "Laden")).build(rows("x", "", ""));
    }

    @Test
    void aCarriedTextThatComesBackInAnOutputIsStale() {
        rekeyed().deliver(rows("x", "Speichern", "Laden")).deliver(rows("x", "Retten", "Laden"));

        assertThat(studio.cells()).startsWith("kept Speichern");
    }

    @Test
    void whoeverWasSentAnEntryEmptyHasWrittenItsOldTextAnew() {
        rekeyed().deliver(rows("x", "Speichern", "Holen")).deliver(rows("x", "Retten", ""));

        assertThat(studio.cells()).startsWith("conflict Speichern", "kept Holen");
    }

    @Test
    void twoWhoFillOneEmptyEntryDisagreeEvenIfTheFirstWroteItsOldText() {
        rekeyed().deliver(rows("x", "Retten", "Laden")).deliver(rows("x", "Speichern", ""));

        assertThat(studio.cells()).startsWith("conflict Retten");
    }

    @Test
    void aLateChangeUnderTheOldKeyMeetsATextThatWasWrittenAnew() {
        rekeyed().deliver(rows("x", "Retten", "")).deliver(rows("", "Speichern", "Holen"));

        assertThat(studio.cells()).startsWith("conflict Retten", "rekeyed Holen");
    }

    @Test
    void theProjectsTextWrittenAnewEndsAConflictFromBeforeItsKey() {
        studio.start(rows("", "Retten", "Laden"))
                .deliver(rows("", "Speichern", "Holen"))
                .deliver(rows("", "Sichern", "Laden"))
                .build(rows("x", "", ""));
        assertThat(studio.deliver(rows("x", "Speichern", "Holen")).cells()).startsWith("conflict Speichern");

        studio.build(rows("y", "", ""));
        assertThat(studio.deliver(rows("y", "Speichern", "")).cells()).startsWith("kept Speichern");
    }

    @Test
    void aCarriedTextThatReturnsWithLaterKeysIsAskedAbout() {
        rekeyed().deliver(rows("x", "Speichern", "Holen")).build(rows("x", "", "") + "\nn | Brand new");

        studio.deliver(rows("x", "Retten", "Laden") + "\nn | Brand new | Neu");

        assertThat(studio.cells()).startsWith("conflict Speichern", "conflict Holen");
    }

    @Test
    void aFileWithOldKeysIsNotMadeFromOneWithNewerKeys() {
        UnaryOperator<String> rekeyed = rows -> rows.replaceAll("(?m)^", "new");
        studio.start(rows("", "Retten", "Laden"))
                .build(rekeyed.apply(rows("", "", "")).replaceAll("Karte|Ende|Hilfe", ""))
                .deliver(rekeyed.apply(rows("", "Speichern", "Holen").replace("Karte", "Plan")));

        studio.deliver(rows("", "Speichern", "Holen"));

        assertThat(studio.cells().get(2)).endsWith(" Plan").doesNotStartWith("conflict");
    }

    @Test
    void aLateDropsTextIsTheBaseOfAChangeUnderTheNewKey() {
        rekeyed().deliver(rows("", "Speichern", "Holen")).deliver(rows("x", "Sichern", "Holen"));
        assertThat(studio.cells()).startsWith("kept Sichern");
    }

    @Test
    void aFileWithTextsForNewStringsWasNotMadeFromALateDropThatLacksThem() {
        String added = "\nn | Brand new | %s\no | Other news | %s";
        studio.start(rows("", "Retten", "Laden"))
                .build(rows("", "", "") + added.formatted("", ""))
                .deliver(rows("", "Speichern", "Laden") + added.formatted("Neu", "Anders"))
                .deliver(rows("", "Retten", "Holen"));
        studio.deliver(rows("", "Retten", "Holen") + added.formatted("Neu", "Anders"));
        assertThat(studio.cells()).startsWith("conflict Speichern");
    }

    /** Speichern stands against Sichern. The other changes show that a later file was made from this state. */
    private Studio inConflict() {
        return studio.start(rows("", "Retten", "Laden"))
                .deliver(rows("", "Speichern", "Holen"))
                .deliver(rows("", "Sichern", "Laden").replace("Karte", "Plan"));
    }

    private static String madeInTheConflict(String save) {
        return rows("", save, "Holen").replace("Karte", "Plan");
    }

    @Test
    void filesFromOneConflictThatTakeItsTwoSidesLeaveItOpen() {
        assertThat(inConflict().deliver(madeInTheConflict("Sichern")).cells()).startsWith("kept Sichern");
        assertThat(studio.deliver(madeInTheConflict("Speichern")).cells()).startsWith("conflict Sichern");
    }

    @ParameterizedTest
    @CsvSource({"Speichern, Sichern", "Sichern, Speichern"})
    void aFileFromAConflictThatRepeatsEitherSideOverturnsNoDecision(String chosen, String repeated) {
        inConflict().accept(0, chosen);
        assertThat(studio.deliver(madeInTheConflict(repeated)).cells()).startsWith("reviewed " + chosen);
    }

    private static String twins(String keys, String one, String other) {
        return "%sa | You may open it now | %s\n%sb | You may open it now | %s\n".formatted(keys, one, keys, other)
                + REST;
    }

    /** Two builds later, nothing tells which of the twins had Auf and which Offen. */
    private Studio withOpenTwins() {
        return studio.start(twins("", "Auf", "Offen"))
                .build(twins("7f3", "", ""))
                .build(twins("c90", "", ""));
    }

    @Test
    void aTextThatTheTwinsNoLongerHaveIsStale() {
        withOpenTwins()
                .deliver(twins("c90", "Auf", "Auf") + "\nn | Brand new | Neu")
                .deliver(twins("c90", "Auf", "Offen"));
        assertThat(studio.cells()).startsWith("kept Auf", "kept Auf");
    }

    @Test
    void twoWhoGiveTheTwinsTheirTextsTheOtherWayRoundDisagree() {
        withOpenTwins()
                .deliver(twins("c90", "Auf", "Offen") + "\nn | Brand new | Neu")
                .deliver(twins("c90", "Offen", "Auf"));
        assertThat(studio.cells()).startsWith("conflict Auf", "conflict Offen");
    }

    @ParameterizedTest
    @CsvSource({"Frei, conflict Offen", "Auf, conflict Offen", "Offen, kept Offen"})
    void aLateFileThatDropsATextOfOpenTwinsIsAskedAboutWhereThatTextStands(String late, String cell) {
        withOpenTwins().deliver(twins("c90", "Auf", "Offen")).deliver(twins("7f3", late, "Auf"));
        assertThat(studio.cells()).startsWith("kept Auf", cell);
    }

    @Test
    void twinsThatChangeTheirKeysKeepTheirTextAndTheirConflict() {
        studio.start(twins("", "Auf") + REST)
                .deliver(twins("", "Offen") + REST.replace("Karte", "Plan"))
                .deliver(twins("", "Frei") + REST)
                .build(twins("7f3", "") + REST)
                .build(twins("c90", "") + REST);
        assertThat(studio.cells()).startsWith("conflict Offen", "conflict Offen");

        studio.accept(0, "Frei");

        assertThat(studio.cells()).startsWith("reviewed Frei", "conflict Offen");
    }

    @Test
    void twinsThatWereFilledInTwoBuildsAreAskedAbout() {
        studio.start(REST).build(twins("", "") + REST).build(twins("7f3", "") + REST);

        studio.deliver(twins("", "Auf") + REST).deliver(twins("7f3", "Offen") + REST);

        assertThat(studio.cells()).startsWith("conflict Auf", "conflict Auf");
    }

    @Test
    void aTwinsTemplateTextIsNoWitnessForTheTemplate() {
        String template = "a | Medkit | Verbandkasten | item.c:1\nb | Medkit | Verbandkasten | item.c:1\n" + REST;
        String drop = "a | Medkit | Medikit | item.c:1\nc | Medkit | Medipack | menu.c:7\n" + REST;

        studio.upload(Sheet.file("t.po", Sheet.po("de", template)), Sheet.drop("de", drop));

        assertThat(studio.result().isPending(1)).isTrue();
    }
}
