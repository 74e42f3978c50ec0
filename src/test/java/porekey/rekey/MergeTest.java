package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static porekey.rekey.Sheet.cells;
import static porekey.rekey.Sheet.drop;
import static porekey.rekey.Sheet.file;
import static porekey.rekey.Sheet.output;
import static porekey.rekey.Sheet.po;
import static porekey.rekey.Sheet.run;
import static porekey.rekey.Sheet.template;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Refusal;
import porekey.history.state.Prefer;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;

class MergeTest {
    private static final String TEMPLATE = "a | Sail\nb | Anchor\nc | Keel";

    private static Result merge(String template, boolean laterWins, String... parts) {
        return Job.of(
                        template(template),
                        Arrays.stream(parts).map(part -> drop("de", part)).toList())
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, laterWins))
                .run(Progress.SILENT);
    }

    @Test
    void partsAddUpAndAnEmptyEntryErasesNothing() {
        Result result = merge(
                TEMPLATE, true, "x | Sail | Segel\ny | Keel | Kiel", "a | Sail |\nb | Anchor | Anker\nc | Keel | Kiel");

        assertThat(cells(result)).containsExactly("rekeyed Segel", "kept Anker", "kept Kiel");
        assertThat(result.files().get(0).orphans()).isEmpty();
    }

    @Test
    void partsThatDisagreeAreAConflictWithBothTextsOnOffer() {
        Result result = merge("a | Sail", false, "a | Sail | Segel", "a | Sail | Segeln");

        assertThat(cells(result)).containsExactly("conflict");
        assertThat(result.candidates(0))
                .extracting(option -> option.translations().get("de.po").forms().get(0))
                .containsExactly("Segeln", "Segel");
    }

    @Test
    void theLaterPartWinsIfTheUserSaysSoAndTheEarlierIsNotLost() {
        Result result = merge("a | Sail", true, "x | Sail | Segel", "a | Sail | Segeln");

        assertThat(cells(result)).containsExactly("kept Segeln");
        assertThat(output(result)).contains("#~ msgstr \"Segel\"");
    }

    @Test
    void aPartThatHasOneTwinDoesNotAnswerForTheOther() {
        String twin = "We will take the high road";
        Result result = merge(
                "a | " + twin + "\nb | " + twin,
                false,
                "x | " + twin + " | Hoch\ny | " + twin + " | Edel",
                "a | " + twin + " | Edel");

        assertThat(cells(result)).containsExactly("kept Edel", "ambiguous");
    }

    @Test
    void dropsWithOnePathAreRefusedUnlessMergingIsAskedFor() {
        assertThatThrownBy(
                        () -> run(template(TEMPLATE), drop("de", "a | Sail | Segel"), drop("de", "b | Anchor | Anker")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("--merge");
    }

    @ParameterizedTest
    @CsvSource({"de, fr", "zh-Hans, zh-Hant", "pt-BR, pt-PT"})
    void twoLanguagesAreNeverMerged(String one, String other) {
        Result result = Job.of(
                        template(TEMPLATE),
                        List.of(
                                file("Game.po", po(one, "a | Sail | Segel")),
                                file("Game.po", po(other, "b | Anchor | Ancre"))))
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, false))
                .run(Progress.SILENT);

        assertThat(output(result)).doesNotContain("Ancre");
        assertThat(result.refused())
                .singleElement()
                .satisfies(refused -> assertThat(refused.problem().code()).isEqualTo("merge-languages"));
    }

    @Test
    void aPartWithOneTwinDoesNotMakeItUnique() {
        assertThat(cells(merge("n | Bow", false, "x | Bow | Bug\ny | Bow | Bogen", "x | Bow | Bug")))
                .containsExactly("ambiguous");
        assertThat(cells(merge("y | Bow", false, "x | Bow | Bug\ny | Bow |", "x | Bow | Bug")))
                .containsExactly("untranslated");
    }

    @Test
    void aLiveEntryOutranksAnotherPartsObsoleteOne() {
        assertThat(cells(merge("a | Sail", false, "a | Sail | Segel", "~a | Sail | Tuch")))
                .containsExactly("kept Segel");
    }

    @Test
    void aTwinFromAnotherPartDoesNotWinAsIfItWereANewerText() {
        String there = "y | Bow | Bogen | arms.c:1";
        assertThat(cells(merge("n | Bow | | ship.c:1", true, "x | Bow | Bug | ship.c:1", there)))
                .containsExactly("conflict");
        assertThat(cells(merge("x | Bow | | ship.c:1", false, "?x | Bow | Bug | ship.c:1", there)))
                .containsExactly("conflict");
        assertThat(cells(merge("x | Bow | | ship.c:1", false, "~x | Bow | Bug | ship.c:1", there)))
                .containsExactly("conflict");
        assertThat(cells(merge("x | Bow\ny | Longbow", true, "x | Bow | Bug", "y | Bow | Bogen")))
                .startsWith("conflict");
        assertThat(cells(merge("m | Bow\nn | Bow", true, "x | Bow | Bug", "y | Bow | Bogen")))
                .containsExactly("new-use", "new-use");
    }

    @Test
    void aLaterPartFromAnOlderExportStillWins() {
        assertThat(cells(merge("n | Bow | | ship.c:9", true, "n | Bow | Bogen | ship.c:9", "x | Bow | Bug | ship.c:1")))
                .containsExactly("rekeyed Bug");
    }

    @ParameterizedTest
    @CsvSource({"(n > 1);, 1", "(n != 1);, 0"})
    void partsWithOtherPluralRulesGetAWarning(String laterRule, int warnings) {
        String part = """
                msgid ""
                msgstr "Plural-Forms: nplurals=2; plural=%s\\n"

                msgid "%s"
                msgid_plural "Many"
                msgstr[0] "Eins"
                msgstr[1] "Viele"
                """;
        Result result = Job.of(
                        file("t.pot", part.formatted("n!=1", "Oar")),
                        List.of(
                                file("de.po", part.formatted("n!=1", "Oar")),
                                file("de.po", part.formatted(laterRule, "Oar"))))
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, false))
                .run(Progress.SILENT);

        assertThat(Sheet.warningCodes(result))
                .filteredOn("plural-rules-differ"::equals)
                .hasSize(warnings);
    }
}
