package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static porekey.rekey.Sheet.anchors;
import static porekey.rekey.Sheet.cells;
import static porekey.rekey.Sheet.drop;
import static porekey.rekey.Sheet.file;
import static porekey.rekey.Sheet.job;
import static porekey.rekey.Sheet.output;
import static porekey.rekey.Sheet.po;
import static porekey.rekey.Sheet.rekey;
import static porekey.rekey.Sheet.run;
import static porekey.rekey.Sheet.template;
import static porekey.rekey.Sheet.warningCodes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Refusal;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OutputOptions;

class OutcomesTest {
    private static final OutputOptions FUZZY = new OutputOptions(OutputOptions.Pending.FUZZY, true);
    private static final String BEFORE = "a | Row the boat to the far shore | Rudere | /Game/Quest.Goal";
    private static final String EDITED = "b | Row the boat to the near shore | | /Game/Quest.Goal";

    @Test
    void everyEntryGetsOneOutcome() {
        Result result = rekey("""
                same | Sail | Segeln
                x | Anchor | Anker
                y | Yes | Ja
                z | Yes | Ja
                left | Mast |
                gone | Parrot | Papagei
                """, """
                same | Sail
                p | Anchor
                q | Yes
                r | Mast
                s | Compass
                """);

        assertThat(cells(result))
                .containsExactly("kept Segeln", "rekeyed Anker", "reused Ja", "untranslated", "untranslated");
        assertThat(result.files().get(0).counts().orphaned()).isEqualTo(1);
        assertThat(output(result)).endsWith("#~ msgctxt \"gone\"\n#~ msgid \"Parrot\"\n#~ msgstr \"Papagei\"\n\n");
        assertThat(output(result, new OutputOptions(OutputOptions.Pending.OMIT, false)))
                .doesNotContain("Papagei");
    }

    @Test
    void aTextThatANewFormatFlagRejectsIsPending() {
        String drop = "msgid \"Add %s\"\nmsgstr \"Hinzufügen\"\n\nmsgid \"Level %d\"\nmsgstr \"Stufe %d\"\n";
        String template = drop.replaceAll("msgstr .*", "msgstr \"\"").replace("msgid", "#, c-format\nmsgid");
        Result result = run(file("template.po", template), file("de.po", drop));

        assertThat(cells(result)).containsExactly("damaged", "kept Stufe %d");
    }

    @Test
    void aPatchIsWrittenFlagged() {
        Result result = rekey("a | Row 5 miles out to sea | Rudere 5 Meilen", "a | Row 6 miles out to sea");

        assertThat(output(result, new OutputOptions(OutputOptions.Pending.PATCHED, true)))
                .contains("#, fuzzy", "Rudere 6 Meilen");
        assertThat(output(result, FUZZY)).contains("Rudere 5 Meilen");
    }

    @Test
    void aPendingEntryIsEmptyOrFlagged() {
        Result result = rekey(BEFORE, EDITED);

        assertThat(cells(result)).containsExactly("edited");
        assertThat(output(result)).contains("near shore\"\nmsgstr \"\"", "#~ msgstr \"Rudere\"");
        assertThat(output(result, FUZZY))
                .contains("#, fuzzy\n#| msgctxt \"a\"\n#| msgid \"Row the boat to the far shore\"\nmsgctxt \"b\"")
                .doesNotContain("#~");
    }

    @Test
    void feedingAnOutputBackHidesNothing() {
        String drop = BEFORE + "\nc | Cast | Auswerfen | /Game/Rod.Prompt\nd | Bow | Bug\ne | Bow | Bogen";
        String fresh = EDITED + "\nf | Cast | | /Game/Rod.Prompt\ng | Cast | | /Game/Credits.Title\nh | Bow";
        Result first = rekey(drop, fresh);

        Result second = run(template(fresh), file("de.po", output(first)));

        assertThat(cells(first)).containsExactly("edited", "rekeyed Auswerfen", "new-use", "ambiguous");
        assertThat(second.pending()).containsExactly(0, 2, 3);
        assertThat(output(second)).isEqualTo(output(first));
    }

    @Test
    void aHeldBackEditStaysCredibleWithoutTheContextThatFoundIt() {
        String drop = anchors("o", "Up", 9, true) + "a | Trim the sails | Trimmen\n" + anchors("o", "Down", 9, true);
        String fresh = anchors("n", "Up", 9, false) + "b | Reef all sails now\n" + anchors("n", "Down", 9, false);
        Result first = rekey(drop, fresh);

        assertThat(first.pending()).containsExactly(9);
        assertThat(run(template(fresh), file("de.po", output(first))).pending()).containsExactly(9);
    }

    @Test
    void aTranslatorsFlagAndCommentsAreCarried() {
        String drop = po("de", "") + "# Too curt?\n#, fuzzy\nmsgctxt \"a\"\nmsgid \"Go\"\nmsgstr \"Los\"\n";
        Result result = run(template("b | Go"), file("de.po", drop));

        assertThat(cells(result)).containsExactly("rekeyed fuzzy Los");
        assertThat(output(result)).contains("# Too curt?\n#, fuzzy\nmsgctxt \"b\"");
        assertThat(result.files().get(0).counts().needsAttention()).isTrue();
    }

    @Test
    void twinsThatDifferOnlyInAFlagKeepIt() {
        assertThat(cells(rekey("a | Go | Los\n?b | Go | Los", "c | Go"))).containsExactly("reused fuzzy Los");
    }

    @Test
    void aDamagedTwinStopsAReuse() {
        String drop = po("de", "a | Go | Los\nb | Go | Los").replaceFirst("Los\"", "Los");

        assertThat(run(template("c | Go"), file("de.po", drop)).pendingCount()).isEqualTo(1);
    }

    @Test
    void aDamagedEntryIsNeverWrittenNotEvenAsAGuess() {
        Result result = run(template("c | Go"), file("de.po", po("de", "a | Go | L\"o\"s")));

        assertThat(cells(result)).containsExactly("damaged");
        assertThat(output(result, FUZZY)).contains("msgctxt \"c\"\nmsgid \"Go\"\nmsgstr \"\"");
        assertThat(result.candidates(0)
                        .get(0)
                        .translations()
                        .get("de.po")
                        .damage()
                        .rawLines())
                .contains("L\"o\"s");
    }

    @Test
    void aLiveEntryComesBeforeAnObsoleteOneUnlessContextSaysOtherwise() {
        String drop = "a | Bow | Bug | /Game/Ship.Part\n~b | Bow | Bogen | /Game/Weapons.Name";

        assertThat(cells(rekey(drop, "c | Bow"))).containsExactly("rekeyed Bug");
        assertThat(cells(rekey(drop, "c | Bow | | /Game/Weapons.Name"))).containsExactly("rekeyed Bogen");
    }

    @Test
    void aTranslationWhoseIdIsTakenIsQuotedInAWarning() {
        Result result = rekey("a | Bow | Bug\na | Bow | Bogen", "a | Bow");

        assertThat(cells(result)).containsExactly("ambiguous");
        assertThat(result.files().get(0).warnings().toString()).contains("\"Bug\"", "\"Bogen\"");
        assertThat(output(result)).doesNotContain("#~");
    }

    @Test
    void pluralsGetTheDropsNumberOfForms() {
        String entry = "msgctxt \"%s\"\nmsgid \"%%d oar\"\nmsgid_plural \"%%d oars\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\n";
        InputFile fresh = file("template.pot", po("", "") + entry.formatted("b"));
        InputFile singular = file("pl.po", po("pl", "b | %d oar | %d wiosło").replace("nplurals=2", "nplurals=3"));

        Result result = run(fresh, singular);

        assertThat(cells(result)).containsExactly("edited");
        assertThat(output(result)).contains("msgstr[2] \"\"\n");
        assertThat(output(result, FUZZY)).contains("msgstr[2] \"%d wiosło\"\n");
    }

    @ParameterizedTest
    @CsvSource({"NEITHER, conflict Ahoi", "DROP, rekeyed Hallo", "TEMPLATE, kept Ahoi"})
    void aTemplateInTheSameLanguageMayConflict(Prefer prefer, String expected) {
        InputFile fresh = file("template.po", po("de", "a | Hello | Ahoi\nb | Rum | Rum\nc | Keel | Kiel"));
        Job job = Job.of(fresh, List.of(drop("de", "x | Hello | Hallo\ny | Rum | Zuckerrohrschnaps")));

        Result result = job.with(new JobOptions(prefer, JobOptions.Source.AUTO, false, false))
                .run(Progress.SILENT);

        assertThat(cells(result)).containsExactly(expected, "rekeyed Zuckerrohrschnaps", "kept Kiel");
        assertThat(output(result)).contains("Hallo");
    }

    @Test
    void aTemplateInAnotherLanguageGivesNothing() {
        Result result = run(
                file("template.po", po("fr", "a | Keel | Quille\n~b | Oar | Rame\nc | Go | Va")),
                drop("de", "x | Go | Los"));

        assertThat(output(result)).doesNotContain("Quille", "Rame");
    }

    @Test
    void filesThatWereProbablyNotMeantAreNamed() {
        String sea = anchors("k", "Sea", 20, true);

        assertThat(warningCodes(rekey(anchors("k", "Sea", 20, false), sea))).containsExactly("no-translations");
        assertThat(warningCodes(rekey(sea, "a | Paint\nb | Brush"))).containsExactly("hardly-anything-matches");
        assertThat(warningCodes(run(template(sea), drop("de", sea), file("other.po", po("de", sea)))))
                .containsExactly("language-claimed-twice", "language-claimed-twice");
        assertThat(warningCodes(rekey("a | Go | Los", "a | Go\na | Go"))).containsExactly("duplicate-entry");
    }

    @Test
    void oneRefusedDropDoesNotStopTheOthers() {
        Result result = run(template("a | Go"), file("fr.po", "<html></html>"), drop("de", "a | Go | Los"));

        assertThat(result.files()).extracting(FileResult::path).containsExactly("de.po");
        assertThat(result.refused()).extracting(Intake.Refused::path).containsExactly("fr.po");
    }

    @Test
    void aDamagedTemplateIsRefusedWithItsLine() {
        InputFile damaged = file("template.pot", po("", "a | Go").replace("\"Go\"", "\"Go"));

        assertThatThrownBy(() -> run(damaged, drop("de", "a | Go | Los")))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("template.pot:8: ");
    }

    @Test
    void dropsFromOneExportShareOneMatching() {
        Result result = run(
                template("b | Go"),
                drop("de", "a | Go | Los"),
                drop("fr", "a | Go | Va"),
                drop("it", "older | Go | Vai"));

        assertThat(result.history().comparisons()).hasSize(2);
        assertThat(result.candidates(0))
                .singleElement()
                .satisfies(option -> assertThat(option.translations()).hasSize(3));
    }

    @Test
    void aTwinThatLostItsSourceDoesNotLeaveTheOtherUnique() {
        String drop = po("de", "a | Bow | Bug\nb | Bow | Bogen").replaceFirst("msgid \"Bow\"\n", "");

        assertThat(cells(run(template("a | Bow"), file("de.po", drop)))).containsExactly("damaged");
    }

    @Test
    void obsoleteTwinsNeitherFinishEmptyEntriesNorBlockLiveOnes() {
        assertThat(cells(rekey("x | Bow |\ny | Bow |\n~z | Bow | Bug", "a | Bow")))
                .containsExactly("ambiguous");
        assertThat(cells(rekey("x | Bow | Bug\ny | Bow | Bug\n~z | Bow | Bogen", "a | Bow")))
                .containsExactly("reused Bug");
    }

    @Test
    void aTemplateThatRepeatsItsSourceHasNoTranslationExceptInTheNativeCulture() {
        InputFile fresh = file("t.po", po("de", "a | Go | Go\nb | Keel | Keel"));

        assertThat(cells(run(fresh, drop("de", "a | Go | Los")))).containsExactly("kept Los", "untranslated");
        assertThat(cells(run(fresh, drop("de", "a | Go | Go")))).containsExactly("kept Go", "kept Keel");
    }

    @Test
    void aGuessThatFitsOnlyOneOfItsFormsStaysAsAnObsoleteEntry() {
        String plural =
                "msgctxt \"a\"\nmsgid \"%d oar\"\nmsgid_plural \"%d oars\"\nmsgstr[0] \"Eins\"\nmsgstr[1] \"Viele\"\n";

        assertThat(output(run(template("b | %d oar"), file("de.po", po("de", "") + plural)), FUZZY))
                .contains("msgstr \"Eins\"", "#~ msgstr[1] \"Viele\"");
    }

    @Test
    void aLeadingLineBreakIsSpeltAsTheSourceSpellsIt() {
        assertThat(output(rekey("a | \\nGo | \\nLos", "b | \\r\\nGo")))
                .contains("\\r\\n")
                .doesNotContain("\"\\nLos");
    }

    @Test
    void aFileWithDuplicatesComesOutAsItIsAgainstItself() {
        String text = po("de", "a | Bow | Bug\na | Bow | Bogen\nGo | Go | Los\n| Go | Geh");

        assertThat(output(run(file("t.pot", text), file("de.po", text)))).isEqualTo(text);
    }
}
