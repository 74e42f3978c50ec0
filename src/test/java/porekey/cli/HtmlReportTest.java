package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report's templates find their values by name, so only filling each of them shows that the names still hold. */
class HtmlReportTest {
    @TempDir
    Path folder;

    @Test
    void showsPatchesDamageEvidenceAndARefusal() throws IOException {
        Path bad = Files.writeString(folder.resolve("fr.po"), "<html>");

        String text = report(
                "examples/lantern-keep/template.po", folder.resolve("out"), "examples/lantern-keep/delivery", bad);

        assertThat(text)
                .contains(
                        "33 entries, in 3 files",
                        "fr.po: this is an HTML page",
                        "Patched: Entzünde 5 Leuchtfeuer",
                        "Patched in part: Rozpal 5 ognie",
                        "Line 24: a quote inside the text",
                        "the sources are 94% alike",
                        "lacks {PlayerName}");
    }

    @Test
    void sumsUpEachCatalog() throws IOException {
        String game = "examples/harbour-lights/";

        String text = report(
                game + "templates/{catalog}.pot",
                folder + "/{catalog}/{language}.po",
                game + "vendor/{language}/{catalog}.po");

        assertThat(text).contains("Menu 0 8 0 0 0 0 Story 0 6 0 0 2 0");
    }

    /** Without its markup. */
    private String report(String template, Object output, Object... drops) throws IOException {
        Path page = folder.resolve("report.html");
        Call.of(Stream.concat(
                        Stream.of("rekey", "--template", template, "--output", output, "--report", page),
                        Stream.of(drops))
                .toArray());
        return Files.readString(page).replaceAll("(<[^>]*>|\\s)+", " ");
    }
}
