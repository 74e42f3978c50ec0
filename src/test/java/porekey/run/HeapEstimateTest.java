package porekey.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import porekey.api.Tavern;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;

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

    private static long outline(String catalog) {
        return Fingerprint.of(InputFile.of("drop.po", catalog.getBytes(StandardCharsets.UTF_8)))
                .outline();
    }
}
