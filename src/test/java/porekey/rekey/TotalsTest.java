package porekey.rekey;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.intake.InputFile;
import porekey.rekey.decision.Action;
import porekey.rekey.decision.BadChoice;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.Option;
import porekey.rekey.outcome.Cell;
import porekey.rekey.output.Orphan;
import porekey.rekey.output.OutputOptions;
import porekey.rekey.output.Totals;

class TotalsTest {
    private static final Path EXAMPLE = Path.of("examples/lantern-keep");

    @ParameterizedTest
    @ValueSource(strings = {"de", "ja", "pl", "de de"})
    void totalsCorrectedByDecisionsEqualThoseWorkedOutAfresh(String languages) {
        List<InputFile> drops = Stream.of(languages.split(" "))
                .map(language -> InputFile.of(EXAMPLE.resolve("delivery/" + language + "/Game.po")))
                .toList();
        Result undecided = Job.of(InputFile.of(EXAMPLE.resolve("template.po")), drops)
                .with(new Options(Options.Prefer.NEITHER, Options.Source.AUTO, true, false))
                .run(Progress.SILENT);
        int[] open = undecided.pending().toArray();
        var random = new Random(1);
        Result result = undecided;
        for (long batch = 1; batch <= 600; batch++) {
            result = batch % 10 == 0 ? undecided : result;
            int item = random.nextInt(8) == 0 ? random.nextInt(result.size()) : open[random.nextInt(open.length)];
            List<Option> candidates = result.candidates(item);
            if (!result.decisions(item).isEmpty()) {
                result = result.without(Set.of(result.decisions(item).get(0).id()));
            } else if (!candidates.isEmpty() && result.files().get(0).cell(item).origin() != null) {
                var choice = Choice.of(
                        item,
                        Action.values()[random.nextInt(3)],
                        candidates.get(random.nextInt(candidates.size())).id());
                try {
                    result = result.with(
                            result.decide(List.of(choice), batch, "reviewer", Instant.EPOCH, Instant.EPOCH));
                } catch (BadChoice changesNothing) {
                    continue;
                }
            }
            FileResult file = result.files().get(0);
            var afresh = new Totals(
                    file.target(),
                    IntStream.range(0, result.size()).mapToObj(file::cell).toArray(Cell[]::new));
            assertThat(file.counts()).isEqualTo(afresh.counts());
            assertThat(file.warnings())
                    .filteredOn(warning -> warning.code().equals("not-written"))
                    .isEqualTo(afresh.homeless(OutputOptions.Pending.OMIT));
            assertThat(file.orphans().stream().map(Orphan::candidate))
                    .containsExactlyElementsOf(
                            afresh.orphans().stream().map(Orphan::candidate).toList());
        }
    }
}
