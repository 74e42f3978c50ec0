package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.rekey.Sheet.cells;
import static porekey.rekey.Sheet.drop;
import static porekey.rekey.Sheet.output;
import static porekey.rekey.Sheet.po;
import static porekey.rekey.Sheet.template;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RekeyCommandTest {
    private static final Path EXAMPLE = Path.of("examples", "lantern-keep");

    @TempDir
    Path folder;

    private Path template;
    private Path output;

    @BeforeEach
    void writeTemplate() throws IOException {
        template = write("template.pot", po("", "a | Sail\nb | Row the boat to the near shore"));
        output = folder.resolve("out");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Call call(Object... more) {
        return Call.of(Stream.concat(Stream.of("rekey", "--template", template, "--output", output), Stream.of(more))
                .toArray());
    }

    @Test
    void theExampleShowsEveryOutcomeAndReason() {
        template = EXAMPLE.resolve("template.po");

        Call call = call(EXAMPLE.resolve("delivery"), "--decisions", EXAMPLE.resolve("decisions.json"));

        assertThat(call.exit()).isZero();
        assertThat(call.out().replaceAll(" +", " "))
                .contains("kept rekeyed reused reviewed pending untranslated orphaned");
        assertThat(call.out()
                        .lines()
                        .filter(line -> line.startsWith("de/Game.po"))
                        .findFirst()
                        .orElseThrow()
                        .split(" +"))
                .satisfies(cells -> assertThat(Arrays.copyOfRange(cells, 2, 9)).doesNotContain("0"));
        assertThat(call.out()).contains("ambiguous", "edited", "new-use", "damaged", "porekey serve");
        assertThat(output.resolve("ja/Game.po")).content().contains("msgstr \"営業中\"");
    }

    @Test
    void oneDropGoesToAFile() throws IOException {
        Call call = call(write("vendor.po", po("de", "x | Sail | Segel")));

        assertThat(call.exit()).isZero();
        assertThat(output).content().contains("msgstr \"Segel\"");
    }

    @Test
    void aSlashAtTheEndMakesTheOutputAFolder() throws IOException {
        Path drop = write("vendor.po", po("de", "x | Sail | Segel"));

        assertThat(Call.of("rekey", "--template", template, "--output=" + output + "/", drop)
                        .exit())
                .isZero();
        assertThat(output.resolve("vendor.po")).content().contains("Segel");
    }

    @ParameterizedTest
    @CsvSource({"out.zip, true", "de.po, true", "out, false"})
    void aFolderThatIsNamedLikeAFileGetsAWarning(String name, boolean warns) throws IOException {
        output = folder.resolve(name);

        Call call = call(write("in/de.po", po("de", "x | Sail | Segel")).getParent());

        assertThat(output.resolve("de.po")).content().contains("Segel");
        assertThat(call.err().contains("this is made a folder")).isEqualTo(warns);
    }

    @Test
    void earlierOutputsInsideADropAreNoDrops() throws IOException {
        Path in = write("in/de.po", po("de", "x | Sail | Segel")).getParent();
        output = in.resolve("out");

        assertThat(call(in).err()).isEmpty();
        assertThat(call(in.resolve(".")).err()).contains("it is the output folder");
        assertThat(output.toFile().list()).containsExactly("de.po");
    }

    @Test
    void aFolderIsRekeyedInPlace() throws IOException {
        Path drop = write("out/de.po", po("de", "x | Sail | Segel"));

        assertThat(call(output).exit()).isZero();
        assertThat(drop).content().contains("Segel", "Row the boat");
    }

    @ParameterizedTest
    @CsvSource({"--vendor-pack, in.zip, --", "--report, keys.csv, --key-map", "--report, rules.json, --rules"})
    void aReportNeverReplacesAnInput(String writing, String name, String reading) throws IOException {
        Path input = write(name, "precious");

        Call call = call(
                writing,
                folder.resolve(".").resolve(name),
                reading,
                input,
                write("de.po", po("de", "x | Sail | Segel")));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("would replace");
        assertThat(input).hasContent("precious");
    }

    @Test
    void strictFailsOnWhatIsPendingButStillWrites() throws IOException {
        Call call = call(
                "--strict", write("de.po", po("de", "x | Sail | Segel\ny | Row the boat to the far shore | Rudere")));

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains("--strict");
        assertThat(output).content().contains("Segel");
    }

    @Test
    void strictFailsOnAFindingWhichNamesTheEntry() throws IOException {
        template = write("t.pot", po("", "a | Ahoy, {Name}"));

        Call call = call("--strict", write("de.po", po("de", "a | Ahoy, {Name} | Ahoi")));

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains("de.po:7: \"a\": ", "{Name}");
    }

    @Test
    void oneRefusedDropOfSeveralIsExitOne() throws IOException {
        write("in/de.po", po("de", "x | Sail | Segel"));
        write("in/fr.po", "");
        write("in/notes.txt", "");

        Call call = call(folder.resolve("in"));

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains("fr.po", "notes.txt: skipped");
        assertThat(output.toFile().list()).containsExactly("de.po");
    }

    @Test
    void looseFilesOfOneNameKeepTheirLanguageFolders() throws IOException {
        Call call = call(
                write("de/Game.po", po("de", "x | Sail | Segel")), write("fr/Game.po", po("fr", "x | Sail | Voile")));

        assertThat(call.exit()).isZero();
        assertThat(output.resolve("fr/Game.po")).content().contains("Voile");
    }

    @Test
    void partsMergeIntoOneFileOnlyWhenAskedTo() throws IOException {
        Path monday = write("monday/de.po", po("de", "x | Sail | Segel"));
        Path friday = write("friday/de.po", po("de", "b | Row the boat to the near shore | Rudere"));

        assertThat(call(monday, friday).exit()).isEqualTo(2);
        output = folder.resolve("merged.po");
        assertThat(call("--merge", monday, friday).exit()).isZero();
        assertThat(output).content().contains("Segel", "Rudere");
    }

    @Test
    void twoCopiesOfOneBaseMergeTheirChanges() throws IOException {
        String rows = "a | Sail | %s\nb | Row the boat to the near shore | %s";
        Path base = write("base.po", po("de", rows.formatted("Segel", "Rudere")));
        Path first = write("first.po", po("de", rows.formatted("Setze Segel", "Rudere")));
        Path second = write("second.po", po("de", rows.formatted("Segel", "Rudere ans Ufer")));
        output = folder.resolve("merged.po");

        assertThat(call("--base", base, "--strict", first, second).exit()).isZero();
        assertThat(output).content().contains("Setze Segel", "Rudere ans Ufer");
    }

    @Test
    void aKeyMapThatWasWrittenIsReadBack() throws IOException {
        Path drop = write("de.po", po("de", "x | Sail | Segel"));
        Path map = folder.resolve("map.csv");

        assertThat(call("--report", map, "--report", folder.resolve("r.json"), drop)
                        .exit())
                .isZero();
        assertThat(call("--key-map", map, drop).err()).isEmpty();
        assertThat(folder.resolve("r.json")).content().contains("rekeyed");
    }

    @ParameterizedTest
    @CsvSource({
        "--pending, maybe, --pending",
        "--encoding, klingon, klingon",
        "--report, r.doc, .xlsx",
        "--merge, '', the path is empty",
        "--key-map, -, standard input",
        "--rules, missing.json, no such file",
        "--decisions, pom.xml, pom.xml:1"
    })
    void aBadCallLeavesTheEarlierOutput(String option, String value, String cause) throws IOException {
        Files.writeString(output, "earlier");

        Call call = call(option, value, write("de.po", po("de", "x | Sail | Segel")));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(cause).doesNotContain("\tat ");
        assertThat(output).hasContent("earlier");
    }

    @Test
    void anOutputThatCannotBeWrittenIsExitThree() throws IOException {
        output = write("file", "").resolve("de.po");

        Call call = call(write("de.po", po("de", "x | Sail | Segel")));

        assertThat(call.exit()).isEqualTo(3);
        assertThat(call.err())
                .contains(output + ": cannot be written: ", "is in the way")
                .doesNotContain("\tat ");
    }

    @Test
    void aWarningNamesThePartThatItIsAbout() throws IOException {
        Path monday = write("monday.po", po("de", "a | Sail | Segel"));
        Path friday = write("friday.po", po("de", "b | Row the boat to the near shore | Rudere {0}"));
        output = folder.resolve("merged.po");

        assertThat(call("--merge", monday, friday).err()).contains(friday + ":").doesNotContain("monday.po");
    }
}
