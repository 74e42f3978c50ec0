package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Refusal;
import porekey.history.Action;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;
import porekey.rekey.decision.Choice;
import porekey.rekey.input.Progress;
import porekey.rekey.portable.PortableDecision;

class PatchDecisionsTest {
    private static final String OLD = "a | Light 5 beacons on the hill | Entzünde 5 Feuer";
    private static final String NEW = "a | Light 6 beacons on the hill";

    @Test
    void acceptWritesThePatchOnlyIfAsked() {
        Result run = Sheet.rekey(OLD, NEW);

        assertThat(Sheet.cells(Sheet.decided(run, 1, accept(run, true)))).containsExactly("reviewed Entzünde 6 Feuer");
        assertThat(Sheet.cells(Sheet.decided(run, 1, accept(run, false)))).containsExactly("reviewed Entzünde 5 Feuer");
    }

    @Test
    void aDecisionsFileHasThePatchedText() {
        Result run = Sheet.rekey(OLD, NEW);
        PortableDecision portable =
                Sheet.record(run, 1, Instant.EPOCH, accept(run, true)).get(0).portable();

        assertThat(Sheet.cells(Sheet.rekey(OLD, NEW).with(List.of(portable))))
                .containsExactly("reviewed Entzünde 6 Feuer");
    }

    @Test
    void aLateLanguageNeverGetsItsUnpatchedTextFromAnAcceptedPatch() {
        Studio studio = new Studio().start(OLD).build(NEW);
        studio.decide(accept(studio.result(), true));
        studio.upload(null, Sheet.drop("fr", "a | Light 5 beacons on the hill | Allume 5 feux"));

        assertThat(Sheet.cells(studio.result(), "fr.po")).containsExactly("edited");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", textBlock = """
            numbers ; a | Light 5 beacons | Entzünde 5 Feuer     ; a | Light 6 beacons        ; reviewed Entzünde 6 Feuer
            markup  ; a | Light 5 beacons | Entzünde 5 Feuer     ; a | Light 6 beacons        ; edited
            numbers ; a | Light 5 beacons | Entzünde 5 Feuer     ; a | Light <b>6</b> beacons ; edited
            numbers ; a | Light 5 beacons | Entzünde 5 Feuer     ; a | Douse 6 beacons        ; edited
            numbers ; a | Light 5 beacons | Entzünde fünf Feuer  ; a | Light 6 beacons        ; edited
            numbers ; ?a | Light 5 beacons | Entzünde 5 Feuer    ; a | Light 6 beacons        ; edited
            numbers ; a | Light 5 {what} | Entzünde 5 Feuer      ; a | Light 6 {what}         ; edited
            case    ; a | Open | Offen | door.c                  ; a | OPEN | | door.c        ; reviewed Offen
            case    ; | Open | Offen | /Game/Door.Sign           ; | OPEN | | /Menu/File.Item ; edited
            """)
    void aRuleTakesOnlyWholeSoundPatchesOfItsClasses(String kind, String old, String fresh, String cell) {
        assertThat(Sheet.cells(accepted(kind, old, fresh))).containsExactly(cell);
    }

    @Test
    void aRuleLeavesAChoiceBetweenRivalsToAPerson() {
        String old = "a | Light 5 beacons | Entzünde 5 Feuer\nb | Light 5 beacons | 5 Baken an";

        assertThat(Sheet.cells(accepted("numbers", old, "c | Light 6 beacons"))).containsExactly("edited");
    }

    @Test
    void whatWasUndoneIsNotAcceptedAgain() {
        Result run = accepted("numbers", OLD, NEW);
        assertThat(run.files().get(0).cell(0).patchedByRule()).isTrue();

        assertThat(Sheet.cells(RulePatches.accepted(Sheet.undone(run, 0)))).containsExactly("edited");
    }

    @Test
    void aMisspeltClassIsRefused() {
        assertThatThrownBy(() -> rules("number"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no class \"number\"")
                .hasMessageContaining("numbers");
    }

    private static Result accepted(String kind, String old, String fresh) {
        return RulePatches.accepted(Sheet.job(old, fresh).with(rules(kind)).run(Progress.SILENT));
    }

    private static RuleSet rules(String kind) {
        return RuleSetJson.read(
                "rules", ("{\"format\": 1, \"acceptPatches\": [\"" + kind + "\"]}").getBytes(StandardCharsets.UTF_8));
    }

    private static Choice accept(Result run, boolean patched) {
        return new Choice(0, Action.ACCEPT, run.candidates(0).get(0).id(), null, Map.of(), false, patched);
    }
}
