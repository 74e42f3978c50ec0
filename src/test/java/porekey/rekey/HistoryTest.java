package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.history.Action;
import porekey.history.Forms;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.rekey.decision.Choice;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;

/** What holds over several builds and deliveries. Each test is one short story. */
class HistoryTest {
    private static final String REST = "\nm | Open the map | Karte | map.c:1\nq | Quit to desktop | Ende | quit.c:1";
    private static final String SAVE = "s | Save the game | %s | save.c:1";
    private static final String TWINS = "%s | Bow | %s\n%s | Bow | %s";

    private final Studio studio = new Studio();

    private static String save(String text) {
        return SAVE.formatted(text) + REST;
    }

    private String first() {
        return studio.cells().get(0);
    }

    @Test
    void aFixIsTakenAndAStaleFileIsCountedAndRevertsNothing() {
        studio.start(save("Retten")).deliver(save("Speichern"));
        assertThat(first()).isEqualTo("kept Speichern");

        studio.deliverWinning(save("Retten").replace("Karte", "Plan"));
        assertThat(studio.cells()).containsExactly("kept Speichern", "kept Plan", "kept Ende");
        assertThat(Sheet.warningCodes(studio.result())).containsExactly("stale");
    }

    @ParameterizedTest
    @CsvSource({"Absichern, conflict Speichern, Absichern Speichern", "Speichern, kept Speichern, Speichern"})
    void aConflictKeepsTheProjectsTextAndItsSendersNextDropReplacesTheRival(String next, String cell, String offered) {
        String mine = save("Sichern").replace("Ende", "Beenden");
        studio.start(save("Retten"))
                .deliver(save("Speichern").replace("Karte", "Plan"))
                .deliver(mine);
        assertThat(first()).isEqualTo("conflict Speichern");

        studio.deliver(mine.replace("Sichern", next));
        assertThat(first()).isEqualTo(cell);
        assertThat(studio.result().candidates(0))
                .extracting(option -> option.forms("de.po").get(0))
                .containsExactly(offered.split(" "));
    }

    @Test
    void anEarlierTextIsAskedAboutUnlessItCameUnderAnotherKey() {
        String later = "\nm | Open the map | Plan | map.c:1\nq | Quit to desktop | Schluss | quit.c:1";
        studio.start(save("Retten"))
                .deliver(SAVE.formatted("Speichern") + later)
                .deliver(SAVE.formatted("Retten") + later);
        assertThat(first()).isEqualTo("conflict Speichern");

        var rekeyed = new Studio()
                .start(save("Retten"))
                .deliver(SAVE.formatted("Speichern") + later)
                .build("n" + save(""));
        assertThat(rekeyed.deliver("n" + SAVE.formatted("Retten") + later).cells())
                .startsWith("kept Retten");
        assertThat(Sheet.warningCodes(rekeyed.result())).containsExactly("went-back");
    }

    @Test
    void anOpenEditWhoseKeyChangesAgainIsNotItsOwnCandidate() {
        String edited = " | Save the game now | | save.c:1" + REST;
        studio.start(save("Speichern")).build("t" + edited).build("u" + edited);

        assertThat(studio.result().candidates(0))
                .extracting(candidate -> candidate.entry().source())
                .containsExactly("Save the game");
    }

    @Test
    void aRivalThatComesAgainToWinIsNotCalledStale() {
        String mine = save("Sichern").replace("Ende", "Beenden");
        studio.start(save("Retten"))
                .deliver(save("Speichern").replace("Karte", "Plan"))
                .deliver(mine.replace("Karte", "Plan2"));
        studio.deliverWinning(mine.replace("Karte", "Plan2"));

        assertThat(studio.cells()).containsExactly("kept Sichern", "kept Plan2", "kept Beenden");
        assertThat(Sheet.warningCodes(studio.result())).isEmpty();
    }

    @Test
    void aStaleFileThatAToolGaveTheNewKeysRevertsNothing() {
        UnaryOperator<String> rekeyed = rows -> rows.replaceAll("(?m)^(?=\\w \\|)", "new");
        studio.start(save("Retten"))
                .deliver(save("Speichern"))
                .build(rekeyed.apply(save("")))
                .deliver(rekeyed.apply(save("Retten")));
        assertThat(first()).isEqualTo("conflict Speichern");
    }

    @Test
    void aFixOfOnePluralFormIsAChange() {
        String plural = Sheet.po("de", REST).replace("nplurals=2", "nplurals=3")
                + "msgid \"once\"\nmsgid_plural \"often\"\nmsgstr[0] \"a\"\nmsgstr[1] \"b\"\nmsgstr[2] \"%s\"\n";
        studio.upload(
                Sheet.file("t.pot", plural.formatted("").replace("Language: de", "Language: ")),
                Sheet.file("de.po", plural.formatted("b")));
        assertThat(studio.upload(null, Sheet.file("de.po", plural.formatted("a")))
                        .cells())
                .endsWith("kept a|b|a");
    }

    @ParameterizedTest
    @CsvSource({"Open, true, reviewed", "You may open it now, false, kept"})
    void aCopyStaysAsItIsWhenATranslatorChangesOnlyItsTwin(String source, boolean asked, String outcome) {
        String rows = "a | " + source + " | %s | door.c:1\nc | " + source + " | %s | shop.c:1" + REST;
        studio.start("a | " + source + " | Öffnen | door.c:1" + REST).build(rows.formatted("", ""));
        if (asked) {
            studio.accept(1, "Öffnen");
        }
        assertThat(studio.deliver(rows.formatted("Offen", "Öffnen")).cells())
                .startsWith("kept Offen", outcome + " Öffnen");
    }

    @Test
    void aCorrectionOfAReusedTextOutlivesTheFileThatRepeatedThatText() {
        String rows = "a | You may open it now | %s | door.c:1\nc | You may open it now | %<s | shop.c:1" + REST;
        studio.start("a | You may open it now | Auf | door.c:1" + REST)
                .build(rows.formatted(""))
                .deliver(rows.formatted("Auf"));
        studio.correct(1, "Offen");
        assertThat(studio.replace(rows.formatted("Auf")).cells()).startsWith("kept Auf", "reviewed Offen");
    }

    @Test
    void aTemplateCanTakeItsOwnTextBack() {
        Function<String, InputFile> template = text -> Sheet.file("t.po", Sheet.po("de", save(text)));
        studio.upload(template.apply("Retten"), Sheet.drop("de", save("Retten")))
                .upload(template.apply("Speichern"));
        assertThat(first()).isEqualTo("kept Speichern");
        assertThat(studio.upload(template.apply("Retten")).cells()).startsWith("kept Retten");
        assertThat(studio.upload(template.apply("Sichern"))
                        .upload(template.apply(""))
                        .cells())
                .startsWith("kept Retten");
    }

    @Test
    void aDamagedEntryIsAskedAboutUntilItComesBackSound() {
        assertThat(studio.start(save("Retten")).deliver(save("Re\"tt\"en")).cells())
                .startsWith("damaged Retten");
        assertThat(studio.deliver(save("Retten")).cells()).startsWith("kept Retten");
    }

    @Test
    void removingTheOnlyOtherDropWithATextLeavesItsRepetition() {
        studio.start(save("Retten"))
                .deliver(REST)
                .upload(
                        null,
                        Sheet.file(
                                "de.po", Sheet.po("de", save("Retten")).replace("#: save.c", "# a note\n#: save.c")));
        assertThat(studio.remove(0).cells()).startsWith("kept Retten");
    }

    @Test
    void aFuzzyTextReplacesNoFinishedOne() {
        studio.start(save("Speichern")).deliver("?" + save("Vielleicht"));
        assertThat(first()).isEqualTo("kept Speichern");
    }

    @Test
    void aTextThatWasLeftEmptyOnceIsStillTheBaseOfItsNextChange() {
        studio.start(save("Retten"))
                .deliver(save("").replace("Karte", "Plan"))
                .deliver(save("Speichern").replace("Karte", "Plan"));
        assertThat(first()).isEqualTo("kept Speichern");
    }

    @Test
    void anEchoOfACorrectionDoesNotOutliveItsUndo() {
        studio.start(save("Retten"));
        long correction = studio.correct(0, "Speichern");
        studio.deliver(save("Speichern")).undo(correction);
        assertThat(first()).isEqualTo("kept Retten");
    }

    @Test
    void aReusedTextThatCameBackInADropOutlivesAnUndoneDecision() {
        String rows =
                "a | You are ready to go now. | %s | gate.c:1\nb | You are ready to go now. | %s | sign.c:1" + REST;
        studio.upload(
                Sheet.template(rows.formatted("", "")),
                Sheet.drop("de", "b | You are ready to go now. | Los | sign.c:1" + REST));
        assertThat(first()).isEqualTo("reused Los");

        studio.deliver(rows.formatted("Los", "Los")).undo(studio.correct(0, "Fertig"));
        assertThat(first()).endsWith(" Los");
    }

    @Test
    void aTextComesBackWithItsSource() {
        studio.start(save("Retten"));
        int string = studio.result().string(0);
        studio.correct(0, "Speichern");
        studio.build(save("").replace("the game", "the game now")).build(save("").replace("the game", "the game soon"));
        assertThat(first()).isEqualTo("edited");
        assertThat(studio.result().candidates(0).get(0).forms("de.po")).containsExactly("Speichern");
        assertThat(Sheet.output(studio.result()))
                .contains("#~ msgstr \"Speichern\"")
                .doesNotContain("Retten");

        studio.build(save("") + "\nn | Brand new");
        assertThat(first()).isEqualTo("reviewed Speichern");
        assertThat(studio.result().string(0)).isEqualTo(string);
    }

    @Test
    void aCorrectionInAnOlderRunReachesTheQuestionOfALaterOne() {
        Result monday = studio.start(save("Retten")).result();
        Result tuesday =
                studio.build(save("").replace("the game", "the game now")).result();
        studio.decideIn(monday, new Choice(0, Action.ACCEPT, null, null, Map.of("de.po", List.of("Speichern"))));
        assertThat(tuesday.under(studio.result().decisionLog())
                        .files()
                        .get(0)
                        .cell(0)
                        .formsOrCandidate())
                .containsExactly("Speichern");
    }

    @Test
    void anOldSourcesTextLeavesTheOutputOnceTheNewOneIsTranslated() {
        String edited = save("%s").replace("the game", "the game now");
        studio.start(save("Retten")).build(edited.formatted("")).deliver(edited.formatted("Jetzt retten"));
        assertThat(Sheet.output(studio.result())).doesNotContain("#~");
    }

    @Test
    void aLateTextForAnOlderSourceLeavesANoticeOnTheDecision() {
        studio.start(save("Retten")).build(save("").replace("the game", "the game."));
        studio.accept(0, "Retten");
        studio.deliver(save("Speichern"));
        assertThat(first()).isEqualTo("reviewed Retten");
        assertThat(Sheet.warningCodes(studio.result())).contains("decision-notice");
    }

    @Test
    void aTwinThatWasChosenBringsItsLateFixAndItsLateLanguage() {
        studio.start(TWINS.formatted("a", "Bug", "b", "Bogen")).build("x | Bow\nz | Rum\ny | Bow\nw | Bow");
        assertThat(first()).isEqualTo("ambiguous");
        studio.accept(0, "Bogen");
        studio.upload(
                null,
                Sheet.drop("de", TWINS.formatted("a", "Bug", "b", "Langbogen")),
                Sheet.drop("fr", TWINS.formatted("a", "Proue", "b", "Arc")));
        assertThat(first()).isEqualTo("reviewed Langbogen");
        assertThat(Sheet.cells(studio.result(), "fr.po")).startsWith("reviewed Arc");
    }

    @Test
    void aLateChangeToAFormerTwinIsAskedAboutWhereItsTextNowStands() {
        studio.start(TWINS.formatted("a", "Bug", "b", "Bogen")).build("x | Bow\nz | Rum\ny | Bow\nw | Bow");
        studio.deliver("x | Bow | Bug\nz | Rum\ny | Bow | Bogen\nw | Bow")
                .deliver(TWINS.formatted("a", "Vorschiff", "b", "Bogen"));
        assertThat(studio.cells()).startsWith("conflict Bug", "untranslated", "kept Bogen");
    }

    @Test
    void aFileThatHasAnothersNewTextWasMadeAfterIt() {
        studio.start(save("Retten"))
                .deliver(save("Speichern").replace("Karte", "Plan").replace("Ende", "Schluss"));
        assertThat(studio.deliver(save("Speichern")).cells())
                .containsExactly("kept Speichern", "conflict Plan", "conflict Schluss");
    }

    @Test
    void twoTwinsCanBeSwapped() {
        studio.upload(
                Sheet.template("x | Bow | | a.c:1\ny | Bow | | b.c:1"),
                Sheet.drop("de", "a | Bow | Bug | a.c:1\nb | Bow | Bogen | b.c:1"));
        studio.accept(0, "Bogen");
        studio.accept(1, "Bug");
        studio.deliver("a | Bow | Vorschiff | a.c:1\nb | Bow | Bogen | b.c:1");
        assertThat(studio.cells()).containsExactly("reviewed Bogen", "reviewed Vorschiff");
    }

    @Test
    void twinsThatChangeTheirKeysEveryNightKeepTheirText() {
        studio.start(TWINS.formatted("a", "Bug", "b", "Bug"));
        for (int night = 0; night < 600; night++) {
            String keys = Forms.digest("", List.of("" + night));
            studio.build(IntStream.range(0, 2 + night % 2)
                    .mapToObj(i -> keys.substring(4 * i, 4 * i + 8) + " | Bow")
                    .collect(Collectors.joining("\n")));
        }
        assertThat(studio.cells())
                .allMatch(cell -> cell.endsWith(" Bug") || cell.equals("new-use") || cell.equals("ambiguous"));
        assertThat(studio.result().files().get(0).cell(0).formsOrCandidate()).containsExactly("Bug");
    }

    @Test
    void replaceForcesStaleTextsAndSaysWhatItLoses() {
        studio.start(save("Retten")).deliver(save("Speichern")).replace(save("Retten"));
        assertThat(first()).isEqualTo("kept Retten");
        assertThat(Sheet.warningCodes(studio.result())).containsExactly("replace-loses");
    }

    @Test
    void removingADropKeepsWhatALaterOneHasToo() {
        studio.start(save("Retten"))
                .deliver(save("Speichern"))
                .deliver(save("Speichern").replace("Karte", "Plan"));
        assertThat(studio.remove(1).cells()).containsExactly("kept Speichern", "kept Plan", "kept Ende");
        assertThat(studio.remove(2).cells()).containsExactly("kept Retten", "kept Karte", "kept Ende");
    }

    @Test
    void aRunOfItsOwnFilesGivesTheCommandLinesBytesAndStoresNoTextTwice() {
        InputFile stale = Sheet.drop("de", save("Retten") + "\ng | Gone for good | Weg");
        studio.upload(Sheet.template(save("")), stale)
                .deliver(save("Speichern") + "\nh | Never used | Nie")
                .ownFiles(stale);
        assertThat(Sheet.output(studio.result())).isEqualTo(Sheet.output(Sheet.run(Sheet.template(save("")), stale)));

        long texts = studio.result().history().output(0).texts();
        assertThat(studio.ownFiles(stale).result().history().output(0).texts()).isEqualTo(texts);
        assertThat(studio.upload(null).cells()).startsWith("kept Speichern");
    }

    @Test
    void changedRulesLinkAgainWhatIsOpen() {
        studio.start("a | Cast | Auswerfen | rod.c:1").build("a | Cast | | rod.c:1\nb | Cast | | credits.c:1");
        assertThat(studio.cells()).endsWith("new-use");
        var lenient = new RuleSet(Map.of(Setting.SHORT_WORDS, 0, Setting.SHORT_CHARACTERS, 0), List.of());
        assertThat(studio.rules(lenient).cells()).endsWith("reused Auswerfen");
        assertThat(studio.rules(RuleSet.DEFAULT).cells()).endsWith("new-use");
    }

    @Test
    void anEarlierBuildAndATranslatorsFileAsTheTemplateGetAWarning() {
        studio.start(save("Retten")).build(save("").replace("s |", "t |")).build(save(""));
        assertThat(Sheet.warningCodes(studio.result())).containsExactly("earlier-build");
        assertThat(Sheet.warningCodes(
                        studio.upload(Sheet.drop("de", save("Retten"))).result()))
                .containsExactly("template-is-a-translation");
    }

    @Test
    void aTemplateInTheDropsLanguageIsMergedThreeWaysToo() {
        InputFile template = Sheet.file("t.po", Sheet.po("de", save("Retten")));
        studio.upload(template, Sheet.drop("de", save("Retten")))
                .deliver(save("Speichern"))
                .upload(template);
        assertThat(first()).isEqualTo("kept Speichern");
    }

    @Test
    void ofAnEditedOutputOnlyWhatItsStringNeverHadCounts() {
        studio.start(save("Retten")).deliver(save("Speichern"));
        InputFile edited = Sheet.drop("de", save("Retten").replace("Karte", "Plan"));
        assertThat(OutputEdits.in(studio.result(), studio.result().history(), edited, Limits.DEFAULT))
                .extracting(OutputEdits.Change::key)
                .containsExactly("m");
        assertThat(studio.deliverEditedOutput(edited).cells())
                .containsExactly("kept Speichern", "kept Plan", "kept Ende");
    }

    @Test
    void aStatedBaseMakesOneCallAThreeWayMerge() {
        List<InputFile> drops = List.of(
                Sheet.drop("de", save("Speichern").replace("Ende", "Aus")),
                Sheet.drop("de", save("Retten").replace("Karte", "Plan").replace("Ende", "Schluss")));
        Result result = Job.of(Sheet.template(save("")), drops)
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, false))
                .runFrom(List.of(Delivery.of(Sheet.drop("de", save("Retten")))), Progress.SILENT);
        assertThat(Sheet.cells(result)).containsExactly("kept Speichern", "kept Plan", "conflict Ende");
    }

    @Test
    void aTwinThatComesBackAsTheOtherLeavesHasItsOwnText() {
        String door = "%s | Open | %s | door.c:1\n";
        String shop = "%s | Open | %s | shop.c:1\n";
        studio.start(door.formatted("a", "Öffnen") + shop.formatted("b", "Offen") + REST)
                .build(door.formatted("c", "") + REST)
                .build(shop.formatted("d", "") + REST.replace("\n", "\nnew"));

        assertThat(first()).isEqualTo("rekeyed Offen");
    }

    @Test
    void whatOneLanguageHoldsBackCostsAnotherNothing() {
        String old = "a | Watch | %s | items.c:1" + REST;
        InputFile template = Sheet.template("x | Watch | | items.c:1\ny | Watch | | telescope.c:1" + REST);
        String german = Sheet.output(Sheet.run(template, Sheet.drop("de", old.formatted("Uhr"))));
        assertThat(german).contains("#~ msgstr \"Uhr\"");

        studio.upload(template, Sheet.file("de.po", german)).upload(null, Sheet.drop("ja", old.formatted("時計")));

        assertThat(Sheet.cells(studio.result(), "ja.po")).startsWith("rekeyed 時計", "new-use");
    }

    @Test
    void anotherCatalogChangesNoTextThatItHappensToShare() {
        String menu = "o | Open | Offen\n" + Sheet.anchors("k", "harbour", 20, true);
        String editor = "o | Open | Datei öffnen\n"
                + IntStream.range(0, 20)
                        .mapToObj(i -> "e%d | %s | x\n".formatted(i, "z".repeat(i + 1)))
                        .collect(Collectors.joining());

        studio.start(menu).deliver(editor);

        assertThat(first()).isEqualTo("kept Offen");
        assertThat(studio.result().refused())
                .extracting(each -> each.problem().code())
                .containsExactly("other-catalog");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Open", "You are ready to go now."})
    void aPartOfTheSameDeliveryFillsNoTwinThatWasLeftEmpty(String source) {
        String gate = "a | " + source + " | Tor | gate.c:1\n";
        studio.start(gate + "b | " + source + " | | chest.c:1\nc | " + source + " | Schild | sign.c:1" + REST);

        assertThat(studio.deliver(gate).cells()).startsWith("kept Tor", "untranslated", "kept Schild");
    }

    @Test
    void aTwinThatComesBackHasItsTextInALanguageWithOlderKeys() {
        String rows = "%1$sa | Open | %2$s | gate.c:1\n%1$sb | Open | %3$s | sign.c:%4$d" + REST;
        studio.upload(
                        Sheet.template("2a | Open | | gate.c:1" + REST),
                        Sheet.drop("de", rows.formatted("1", "Öffnen", "Offen", 7)),
                        Sheet.drop("fr", rows.formatted("2", "Ouvrir", "Ouvert", 9)))
                .build(rows.formatted("2", "", "", 9));

        assertThat(Sheet.cells(studio.result(), "de.po")).startsWith("rekeyed Öffnen", "rekeyed Offen");
        assertThat(Sheet.cells(studio.result(), "fr.po")).startsWith("kept Ouvrir", "kept Ouvert");
    }

    @Test
    void anObsoleteEntryInAPartialDropAnswersNoQuestion() {
        studio.start("a | Light | Licht | lamp.c:1" + REST).build("b | Light | | stove.c:1" + REST);

        assertThat(studio.deliver("~a | Light | Licht | lamp.c:1").cells()).startsWith("new-use");
    }

    @Test
    void aTwinThatIsLikeliestTheUntranslatedOneTakesNoOthersText() {
        var strict = new RuleSet(Map.of(Setting.MARGIN, 500), List.of());

        studio.start("a | Bow | | ship.c:1\nb | Bow | Bogen | arms.c:1" + REST)
                .rules(strict)
                .build("x | Bow | | ship.c:1\ny | Bow | | arms.c:1" + REST);

        assertThat(studio.cells()).startsWith("ambiguous", "reused Bogen");
    }
}
