package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.check.CheckRules;
import porekey.history.Action;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.match.RuleSet;
import porekey.rekey.decision.BadChoice;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Orphan;

class TotalsTest {
    private static final Path EXAMPLE = Path.of("examples/lantern-keep");

    @ParameterizedTest
    @ValueSource(strings = {"de", "ja", "pl", "de de"})
    void totalsCorrectedByDecisionsEqualThoseWorkedOutAfresh(String languages) {
        List<InputFile> drops = Stream.of(languages.split(" "))
                .map(language -> InputFile.of(EXAMPLE.resolve("delivery/" + language + "/Game.po")))
                .toList();
        Result undecided = Job.of(InputFile.of(EXAMPLE.resolve("template.po")), drops)
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, false))
                .run(Progress.SILENT);
        int[] open = undecided.pending().toArray();
        var random = new Random(1);
        Result result = undecided;
        for (long batch = 1; batch <= 600; batch++) {
            result = batch % 10 == 0 ? undecided : result;
            int item = random.nextInt(8) == 0 ? random.nextInt(result.size()) : open[random.nextInt(open.length)];
            List<ItemCandidate> candidates = result.candidates(item);
            if (!result.decisions(item).isEmpty()) {
                result = Sheet.undone(result, result.decisions(item).get(0).id());
            } else if (!candidates.isEmpty() && result.files().get(0).cell(item).origin() != null) {
                var choice = Choice.of(
                        item,
                        Action.values()[random.nextInt(3)],
                        candidates.get(random.nextInt(candidates.size())).id());
                try {
                    result = Sheet.decided(result, batch, choice);
                } catch (BadChoice changesNothing) {
                    continue;
                }
            }
            FileResult file = result.files().get(0);
            FileResult afresh = FileResult.of(file.target(), file.states(), List.of());
            assertThat(file.counts()).isEqualTo(afresh.counts());
            assertThat(file.warnings())
                    .filteredOn(warning -> warning.code().equals("not-written"))
                    .isEqualTo(afresh.warnings());
            assertThat(file.orphans().stream().map(Orphan::candidate))
                    .containsExactlyElementsOf(
                            afresh.orphans().stream().map(Orphan::candidate).toList());
        }
    }

    @Test
    void whatARunLearnsFromTheOneBeforeHoldsOnlyForTheSameTextAndChecks() {
        String rows =
                "a | Hello {0} | %s\nb | Carry 5 sacks | Trage 3 Säcke\nc | Quit <b>now</b> | Ende\nd | Rum | Rum";
        var studio = new Studio().start(rows.formatted("Hallo"));
        Result first = studio.result();
        assertThat(failing(first)).containsExactly(0, 2);

        Result mended = studio.deliver(rows.formatted("Hallo {0}")).result();
        mended.learnFrom(first);
        assertThat(failing(mended)).containsExactly(2);
        assertThat(mended.files().get(0).cell(2).findings())
                .isSameAs(first.files().get(0).cell(2).findings());
        assertThat(mended.files().get(0).counts().identical()).isEqualTo(1);

        Result stricter = studio.rules(
                        new RuleSet(Map.of(), List.of(), Map.of(), new CheckRules(List.of(), true, false), Set.of()))
                .result();
        stricter.learnFrom(mended);
        assertThat(failing(stricter)).containsExactly(1, 2);
    }

    private static int[] failing(Result result) {
        FileResult file = result.files().get(0);
        file.counts();
        return IntStream.range(0, result.size())
                .filter(item -> !file.cell(item).findings().isEmpty())
                .toArray();
    }
}
