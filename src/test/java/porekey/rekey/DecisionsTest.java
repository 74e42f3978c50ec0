package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static porekey.rekey.Sheet.cells;
import static porekey.rekey.Sheet.drop;
import static porekey.rekey.Sheet.file;
import static porekey.rekey.Sheet.output;
import static porekey.rekey.Sheet.po;
import static porekey.rekey.Sheet.rekey;
import static porekey.rekey.Sheet.run;
import static porekey.rekey.Sheet.template;
import static porekey.rekey.Sheet.warningCodes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.formats.po.Refusal;
import porekey.history.Action;
import porekey.history.Sender;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.rekey.decision.BadChoice;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.DecisionRecorder;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;
import porekey.rekey.input.TemplateInputs;
import porekey.rekey.output.Orphan;
import porekey.rekey.portable.DecisionJson;
import porekey.rekey.portable.PortableDecision;

/** Decisions in their portable form, each applied to a call that has no history. */
class DecisionsTest {
    private static final Instant MONDAY = Instant.parse("2026-03-02T10:00:00Z");
    private static final String OLD = "a | Row 2 miles to the north | %s | /Game/Quest.Goal";
    private static final String NEW = "%s | Row 3 miles to the north | %s | /Game/Quest.Goal";
    private static final InputFile TEMPLATE = template(NEW.formatted("b", ""));
    private static final InputFile GERMAN = drop("de", OLD.formatted("Rudere"));
    private static final InputFile FRENCH = drop("fr", OLD.formatted("Rame"));

    /** Through JSON, as the service and the decisions file keep them. */
    private static List<PortableDecision> decide(Result result, Choice... choices) {
        return Sheet.record(result, 1, MONDAY, choices).stream()
                .map(DecisionRecorder.Recorded::portable)
                .map(DecisionJson::write)
                .map(DecisionJson::read)
                .toList();
    }

    private static Choice first(Result result, int item, Action action) {
        return Choice.of(item, action, result.candidates(item).get(0).id());
    }

    private static Choice withText(Result result, String text) {
        String id = result.candidates(0).stream()
                .filter(option -> option.translations().values().stream()
                        .anyMatch(each -> each.forms().contains(text)))
                .findFirst()
                .orElseThrow()
                .id();
        return Choice.of(0, Action.ACCEPT, id);
    }

    private static Choice correction(Result result, String text) {
        return new Choice(0, Action.ACCEPT, result.candidates(0).get(0).id(), null, Map.of("de.po", List.of(text)));
    }

    private static Result merged(InputFile template, InputFile... drops) {
        return Job.of(template, List.of(drops))
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, false))
                .run(Progress.SILENT);
    }

    @ParameterizedTest
    @CsvSource({"ACCEPT, reviewed Rudere", "RETRANSLATE, retranslate", "REJECT, untranslated"})
    void aDecisionChangesTheOutputAndUndoingItRestoresTheBytes(Action action, String expected) {
        Result run = run(TEMPLATE, GERMAN);

        Result decided = run.with(decide(run, first(run, 0, action)));

        assertThat(cells(decided)).containsExactly(expected);
        assertThat(decided.pendingCount()).isZero();
        assertThat(output(decided)).contains("Rudere");
        assertThat(Sheet.undone(decided, 1).pendingCount()).isEqualTo(1);
        assertThat(output(Sheet.undone(decided, 1))).isEqualTo(output(run));
    }

    @Test
    void itHoldsForALateLanguageAndUnderNewKeys() {
        Result monday = run(TEMPLATE, GERMAN);
        List<PortableDecision> decisions = decide(monday, correction(monday, "Rudere weiter"));

        Result tuesday = run(template("z | Other\n" + NEW.formatted("c", "")), GERMAN, FRENCH)
                .with(decisions);

        assertThat(cells(tuesday, "de.po")).containsExactly("untranslated", "reviewed Rudere weiter");
        assertThat(cells(tuesday, "fr.po")).containsExactly("untranslated", "reviewed Rame");
    }

    @Test
    void itLapsesWhenEitherSourceChanges() {
        Result monday = run(TEMPLATE, GERMAN);
        List<PortableDecision> decisions = decide(monday, first(monday, 0, Action.ACCEPT));

        assertThat(cells(run(template(NEW.formatted("b", "").replace('3', '4')), GERMAN)
                        .with(decisions)))
                .containsExactly("edited");
        assertThat(cells(run(TEMPLATE, drop("de", OLD.formatted("Rudere").replace('2', '1')))
                        .with(decisions)))
                .containsExactly("edited");
    }

    @Test
    void oneThatNamesFilesHoldsForThoseAlone() {
        Result run = run(TEMPLATE, GERMAN, FRENCH);
        String id = run.candidates(0).get(0).id();

        Result half = run.with(decide(run, new Choice(0, Action.ACCEPT, id, List.of("de.po"), Map.of())));
        Result whole = Sheet.decided(half, 2, Choice.of(0, Action.RETRANSLATE, id));

        assertThat(half.item(0).pending()).containsOnlyKeys("fr.po");
        assertThat(cells(whole, "de.po")).containsExactly("reviewed Rudere");
        assertThat(cells(whole, "fr.po")).containsExactly("retranslate");
    }

    @Test
    void theLaterOfTwoPeopleIsTold() {
        Result run = run(TEMPLATE, GERMAN);
        Result decided = run.with(decide(run, first(run, 0, Action.ACCEPT)));

        assertThatThrownBy(() -> decide(decided, Choice.of(0, Action.REJECT, null)))
                .isInstanceOfSatisfying(
                        BadChoice.class,
                        clash -> assertThat(clash.earlier().actor()).isEqualTo("lead"));
    }

    @Test
    void aChoiceThatCannotBeTakenSaysWhy() {
        Result run = run(TEMPLATE, GERMAN);

        assertThatThrownBy(() -> decide(run, Choice.of(1, Action.REJECT, null)))
                .hasMessageContaining("not in this run");
        assertThatThrownBy(() -> decide(run, Choice.of(0, Action.ACCEPT, "0-9")))
                .hasMessageContaining("no candidate");
        assertThatThrownBy(() -> decide(run, Choice.of(0, Action.ACCEPT, null)))
                .hasMessageContaining("needs a candidate");
        assertThatThrownBy(() -> decide(run, correction(run, ""))).hasMessageContaining("empty text");
        assertThatThrownBy(() -> decide(run, correction(run, "a\0"))).hasMessageContaining("NUL");
        assertThatThrownBy(() -> decide(run, new Choice(0, Action.REJECT, null, List.of("it.po"), Map.of())))
                .hasMessageContaining("no file of this run");
    }

    @ParameterizedTest
    @ValueSource(strings = {"correct", "reject", "retranslate"})
    void aLaterFinishedTranslationOutranksItWithANotice(String what) {
        Result monday = run(TEMPLATE, GERMAN);
        Choice choice = what.equals("correct")
                ? correction(monday, "Meins")
                : first(monday, 0, Action.valueOf(what.toUpperCase(Locale.ROOT)));
        List<PortableDecision> decisions = decide(monday, choice);

        // The vendor may well send the old text back, as right for the new source.
        Result friday = merged(TEMPLATE, GERMAN, drop("de", NEW.formatted("b", "Rudere")))
                .with(decisions);

        assertThat(cells(friday)).containsExactly("kept Rudere");
        assertThat(warningCodes(friday)).contains("decision-notice");
    }

    @Test
    void aPartialDeliveryOfOneTwinDoesNotOutrankTheDecisionOnAnother() {
        String twin = "We will take the high road";
        InputFile fresh = template("a | " + twin + "\nb | " + twin);
        InputFile first = drop("de", "x | " + twin + " | Hoch\ny | " + twin + " | Edel");
        Result monday = run(fresh, first);
        List<PortableDecision> decisions = decide(monday, withText(monday, "Hoch"));

        Result friday = merged(fresh, first, drop("de", "b | " + twin + " | Anständig"));

        assertThat(cells(friday.with(decisions))).containsExactly("reviewed Hoch", "kept Anständig");
    }

    @Test
    void theSameDeliveryAgainDoesNotOutrankIt() {
        InputFile delivered = drop("de", NEW.formatted("b", "Falsch"));
        Result monday = run(TEMPLATE, delivered);
        List<PortableDecision> decisions = decide(monday, correction(monday, "Richtig"));

        assertThat(cells(run(TEMPLATE, delivered).with(decisions))).containsExactly("reviewed Richtig");
        assertThat(cells(merged(TEMPLATE, delivered, drop("de", NEW.formatted("b", "Besser")))
                        .with(decisions)))
                .containsExactly("reviewed Besser");
    }

    @Test
    void aDeliveryFromBeforeTheDecisionDoesNotOutrankIt() {
        Result monday = run(TEMPLATE, drop("de", NEW.formatted("b", "Falsch")));
        List<PortableDecision> decisions = decide(monday, correction(monday, "Richtig"));
        var older = new Delivery(
                drop("de", NEW.formatted("b", "Älter")),
                null,
                new Sender("vendor", MONDAY.minusSeconds(60)),
                false,
                "",
                false);

        Result sunday = new Job(
                        TemplateInputs.of(TEMPLATE, null),
                        List.of(older),
                        List.of(),
                        null,
                        RuleSet.DEFAULT,
                        JobOptions.DEFAULT,
                        Limits.DEFAULT)
                .run(Progress.SILENT);

        assertThat(cells(sunday.with(decisions))).containsExactly("reviewed Richtig");
    }

    @Test
    void anAcceptedLinkCarriesARedeliveredText() {
        Result monday = run(TEMPLATE, GERMAN);
        List<PortableDecision> decisions = decide(monday, first(monday, 0, Action.ACCEPT));

        assertThat(cells(run(TEMPLATE, drop("de", OLD.formatted("Paddle"))).with(decisions)))
                .containsExactly("reviewed Paddle");
    }

    @Test
    void twinsThatAgreedUntilNowAreAskedAboutForTheLateLanguage() {
        String twins = "x | Bow | %s\ny | Bow | %s\nz | Bow | %s";
        InputFile fresh = template("n | Bow");
        InputFile german = drop("de", twins.formatted("Bug", "Bug", "Bogen"));
        Result monday = run(fresh, german);
        List<PortableDecision> decisions = decide(monday, withText(monday, "Bug"));

        Result later = run(
                        fresh,
                        german,
                        drop("fr", twins.formatted("Proue", "Avant", "Arc")),
                        drop("it", twins.formatted("Prua", "Prua", "Arco")))
                .with(decisions);

        assertThat(cells(later, "de.po")).containsExactly("reviewed Bug");
        assertThat(cells(later, "fr.po")).containsExactly("ambiguous");
        assertThat(cells(later, "it.po")).containsExactly("reviewed Prua");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ahoi", "Hallo"})
    void anAnswerToAConflictHoldsForThoseTextsAlone(String chosen) {
        InputFile fresh = file("t.po", po("de", "a | Hello | Ahoi"));
        Result monday = run(fresh, drop("de", "a | Hello | Hallo"));
        List<PortableDecision> decisions = decide(monday, withText(monday, chosen));

        assertThat(cells(monday.with(decisions))).containsExactly("reviewed " + chosen);
        assertThat(cells(run(fresh, drop("de", "a | Hello | Moin")).with(decisions)))
                .containsExactly("conflict Ahoi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Segel", "Segeln"})
    void eitherOfTwoPartsCanBeChosen(String chosen) {
        Result run = merged(template("a | Sail"), drop("de", "a | Sail | Segel"), drop("de", "a | Sail | Segeln"));

        assertThat(cells(run.with(decide(run, withText(run, chosen))))).containsExactly("reviewed " + chosen);
    }

    @Test
    void sendingBackOneSideOfAConflictLeavesARunThatHasOnlyTheOther() {
        InputFile earlier = drop("de", "a | Sail | Segel");
        Result both = merged(template("a | Sail"), earlier, drop("de", "a | Sail | Segeln"));
        Choice sentBack =
                Choice.of(0, Action.RETRANSLATE, withText(both, "Segeln").candidate());

        assertThat(cells(run(template("a | Sail"), earlier).with(decide(both, sentBack))))
                .containsExactly("kept Segel");
    }

    @Test
    void aBestReadingThatWasAcceptedVouchesForNoOtherDamage() {
        InputFile fresh = template("a | Go");
        Result monday = run(fresh, drop("de", "a | Go | \"Los\""));
        List<PortableDecision> decisions = decide(monday, first(monday, 0, Action.ACCEPT));

        assertThat(cells(monday.with(decisions))).containsExactly("reviewed \"Los\"");
        assertThat(cells(run(fresh, drop("de", "a | Go | \"Auf\"")).with(decisions)))
                .containsExactly("damaged");
        assertThat(cells(run(fresh, drop("fr", "a | Go | \"Va\"")).with(decisions)))
                .containsExactly("damaged");
    }

    @Test
    void anOverruledLinkIsOverruledInEveryLanguage() {
        String twins = "x | Bow | %s | /Game/A.Text\ny | Bow | %s | /Game/B.Text";
        InputFile fresh = template("n | Bow | | /Game/A.Text");
        InputFile german = drop("de", twins.formatted("Bug", "Bogen"));
        Result monday = run(fresh, german);
        List<PortableDecision> decisions = decide(monday, withText(monday, "Bogen"));

        Result later = run(
                        fresh,
                        german,
                        drop("fr", twins.formatted("Proue", "Arc")),
                        drop("it", "x | Bow | Prua | /Game/A.Text"))
                .with(decisions);

        assertThat(cells(monday)).containsExactly("rekeyed Bug");
        assertThat(cells(later, "de.po")).containsExactly("reviewed Bogen");
        assertThat(cells(later, "fr.po")).containsExactly("reviewed Arc");
        assertThat(cells(later, "it.po")).containsExactly("ambiguous");
    }

    @Test
    void anOrphanCanBeChosenThoughTheMatcherMissedIt() {
        Result run = rekey("x | Weigh anchor | Anker lichten\ny | Go | Los", "n | Set off\nm | Go");
        Orphan orphan = run.files().get(0).orphans().get(0);

        Result decided = run.with(decide(run, Choice.of(0, Action.ACCEPT, orphan.candidate())));

        assertThat(cells(decided)).containsExactly("reviewed Anker lichten", "rekeyed Los");
        assertThat(decided.files().get(0).orphans()).isEmpty();
    }

    @Test
    void aTwinIsFoundAgainByItsPlaceAndOtherwiseAskedAbout() {
        InputFile german = drop("de", "x | Bow | Bug\ny | Bow | Bogen");
        Result monday = run(template("a | Bow | | /Game/Ship.Text\nb | Bow | | /Game/Arms.Text"), german);
        List<PortableDecision> decisions = decide(monday, withText(monday, "Bug"));

        Result rekeyed = run(template("c | Bow | | /Game/Arms.Text\nd | Bow | | /Game/Ship.Text"), german)
                .with(decisions);
        Result swapped = run(template("a | Bow | | /Game/Arms.Text\nb | Bow | | /Game/Ship.Text"), german)
                .with(decisions);
        Result blind = run(template("c | Bow\nz | Rum\nd | Bow"), german).with(decisions);

        assertThat(cells(rekeyed)).containsExactly("ambiguous", "reviewed Bug");
        assertThat(swapped.pendingCount()).isEqualTo(2);
        assertThat(blind.pendingCount()).isEqualTo(2);
    }

    @Test
    void theDecisionsFileIsReadBackOrRefused() throws IOException {
        Result run = run(TEMPLATE, GERMAN);
        List<PortableDecision> decisions = decide(run, correction(run, "Rudere weiter"));
        var out = new ByteArrayOutputStream();
        DecisionJson.writeFile(decisions, out);

        assertThat(DecisionJson.readFile("d.json", out.toByteArray())).isEqualTo(decisions);
        assertThatThrownBy(() -> DecisionJson.readFile("d.json", Arrays.copyOf(out.toByteArray(), 200)))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> DecisionJson.readFile("d.json", "{}".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("format 1");
    }

    @Test
    void aLateLanguageWithOnlyTheTwinThatWasPassedOverIsAskedAbout() {
        InputFile fresh = template("n | Bow");
        InputFile german = drop("de", "x | Bow | Bug\ny | Bow | Bogen");
        Result monday = run(fresh, german);
        List<PortableDecision> decisions = decide(monday, withText(monday, "Bug"));

        assertThat(cells(run(fresh, german, drop("fr", "y | Bow | Arc")).with(decisions), "fr.po"))
                .containsExactly("ambiguous");
    }

    @Test
    void laterTranslationsOfTheCurrentSourceThatDisagreeAreAskedAbout() {
        Result monday = run(TEMPLATE, GERMAN);
        List<PortableDecision> decisions = decide(monday, first(monday, 0, Action.ACCEPT));
        InputFile later = drop("de", NEW.formatted("x", "Eins") + "\n" + NEW.formatted("y", "Zwei"));

        assertThat(cells(merged(TEMPLATE, GERMAN, later).with(decisions))).containsExactly("ambiguous");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bug", "Bogen"})
    void eitherOfTwoTwinsFromDifferentPartsCanBeChosen(String text) {
        Result run = merged(
                template("x | Bow | | ship.c:1"),
                drop("de", "?x | Bow | Bug | ship.c:1"),
                drop("de", "y | Bow | Bogen | arms.c:1"));

        assertThat(cells(run.with(decide(run, withText(run, text))))).containsExactly("reviewed " + text);
    }
}
