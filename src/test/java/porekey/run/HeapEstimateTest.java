package porekey.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.api.Tavern;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.rekey.GeneratedGame;

class HeapEstimateTest {
    @Test
    void dropsFromOneExportAreKnownToShareIt() {
        String edited = "\uFEFF"
                + Tavern.FRENCH
                        .replace("\n#: ui/Ale", "\n# a note\n#, fuzzy\n#: ui/Ale")
                        .replace("\n", "\r\n");
        assertThat(outline(edited)).isEqualTo(outline(Tavern.GERMAN));
        assertThat(outline(Tavern.GERMAN.replace("msgctxt \"a\"", "msgctxt \"z\"")))
                .isNotEqualTo(outline(Tavern.GERMAN));
    }

    @Test
    void fourteenLargeDropsFitInTwoGigabytesEvenFromSeveralExports() {
        var template = new Fingerprint("", 19 << 20, 420_000, 0);
        var drops = IntStream.range(0, 14)
                .mapToObj(i -> new Fingerprint("", 25 << 20, 420_000, i % 5))
                .toList();
        assertThat(new HeapEstimate(List.of(template), drops, 1).peak()).isBetween(600L << 20, 1500L << 20);
    }

    /** The long lines of an Unreal export, and short entries in several languages, where lines cost more than bytes. */
    @ParameterizedTest
    @CsvSource({"UNREAL, 12000, 1", "LINES, 20000, 3"})
    void aRunFitsInAHeapOfItsEstimate(GeneratedGame.Context context, int size, int languages, @TempDir Path folder)
            throws Exception {
        var game = new GeneratedGame(context, size);
        var files = new ArrayList<>(List.of(Files.writeString(folder.resolve("game.pot"), game.template())));
        for (String language : List.of("de", "fr", "pl").subList(0, languages)) {
            files.add(Files.writeString(folder.resolve(language + ".po"), game.drop(language)));
        }
        List<Fingerprint> prints =
                files.stream().map(InputFile::of).map(Fingerprint::of).toList();
        long peak = new HeapEstimate(prints.subList(0, 1), prints.subList(1, prints.size()), 1).peak();

        MeasuredRun.Bytes run = MeasuredRun.inAHeapOf(peak, files);

        assertThat(run.estimated()).as("the estimate of what stays in memory").isBetween(run.kept(), 3 * run.kept());
        assertThat(peak).as("an estimate that refuses runs which would fit").isLessThan(5 * run.kept());
    }

    private static long outline(String catalog) {
        return Fingerprint.of(InputFile.of("drop.po", catalog.getBytes(StandardCharsets.UTF_8)))
                .outline();
    }
}
