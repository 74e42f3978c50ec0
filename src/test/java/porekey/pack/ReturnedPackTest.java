package porekey.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import porekey.history.Action;
import porekey.history.Reason;
import porekey.pack.PackReceipt.Status;
import porekey.rekey.Result;
import porekey.rekey.Sheet;
import porekey.rekey.Studio;
import porekey.rekey.decision.Choice;
import porekey.rekey.output.Cell;
import porekey.rekey.output.OutputOptions;

class ReturnedPackTest {
    /** Debian's, which has its Python packages. */
    private static final String PYTHON = "/usr/bin/python3";

    private final Studio studio = Harbour.studio();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void landsEveryTextAfterTheKeysChanged(PackFormat format) throws IOException {
        Path returned = filled(Harbour.pack(studio.result(), format), Harbour.TEXTS);
        studio.upload(Harbour.template("other")).upload(Harbour.templateWithSwappedKeys("other"));
        Result result = Harbour.deliver(studio, returned).result();

        assertThat(Harbour.finished(result)).isEqualTo(Harbour.FORMS);
        assertThat(result.files()).hasSize(2);
        var output = new ByteArrayOutputStream();
        result.catalogFiles().stream()
                .filter(file -> file.path().equals("pl/Game.po"))
                .findFirst()
                .orElseThrow()
                .write(OutputOptions.DEFAULT, output);
        assertThat(output.toString(UTF_8)).doesNotContainIgnoringCase("porekey").doesNotContain("From line", "#~");
    }

    @Test
    void fromTranslateToolkit() throws Exception {
        assumeTrue(Translators.canRun(PYTHON, "-c", "import translate"));
        Files.write(folder.resolve("pack.xlf"), Harbour.bytes(Harbour.pack(studio.result(), PackFormat.XLIFF)));
        fillWith("""
                from translate.storage import xliff
                store = xliff.xlifffile.parsefile("pack.xlf")
                for unit in store.units:
                    for form in getattr(unit, "units", None) or [unit]:
                        form.target = texts.pop(0)
                store.savefile("done.xliff")
                """);
        assertThat(Harbour.finished(
                        Harbour.deliver(studio.upload(Harbour.template("new")), folder.resolve("done.xliff"))
                                .result()))
                .isEqualTo(Harbour.FORMS);
    }

    @Test
    void fromLibreOffice() throws Exception {
        assumeTrue(Translators.canRun("sh", "-c", "command -v localc"));
        Path filled = filled(Harbour.pack(studio.result(), PackFormat.XLSX), Harbour.TEXTS);
        Translators.run(
                folder,
                "localc",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "saved",
                filled.toString());
        Path saved = folder.resolve("saved").resolve(filled.getFileName());
        assertThat(Harbour.finished(Harbour.deliver(studio.upload(Harbour.template("new")), saved)
                        .result()))
                .isEqualTo(Harbour.FORMS);
    }

    @Test
    void aRowThatHasSlippedIsNotTakenByItsId() throws IOException {
        List<String> ids = Harbour.pack(studio.result(), PackFormat.XLSX).entries().stream()
                .map(entry -> entry.mark().line())
                .toList();
        Harbour.deliver(
                studio,
                Files.writeString(
                        folder.resolve("a.csv"),
                        "Source,Translation,Pack ID\n=007,Bond," + ids.get(0) + "\nOpen,Otwarte," + ids.get(1)));
        assertThat(Harbour.finished(studio.result()))
                .startsWith(List.of("Żagiel"), List.of(), List.of("Otwarte"), List.of(), List.of(), List.of("Bond"));
    }

    @Test
    void itsBaseIsThePackAndASecondCopyRevertsNothing() throws IOException {
        PackPart pack = Harbour.pack(studio.result(), PackFormat.XLIFF);
        studio.upload(null, Sheet.file("pl/Game.po", Sheet.po("pl", "old5 | =007 | Bond")));
        Path returned = filled(pack, Harbour.TEXTS);
        Harbour.deliver(studio, returned);
        assertThat(studio.result().file("pl/Game.po").orElseThrow().cell(5).reason())
                .isEqualTo(Reason.CONFLICT);

        studio.decide(new Choice(1, Action.ACCEPT, null, null, Map.of("pl/Game.po", List.of("Wejdź"))));
        Harbour.deliver(studio, returned);
        assertThat(Harbour.finished(studio.result()).get(1)).containsExactly("Wejdź");
    }

    @ParameterizedTest
    @CsvSource({"a correction or an older draft, 0, ''", "a partial draft, 1, ''", "another translator, 8, Inne"})
    void aSecondCopyThatDiffersIsAskedAbout(String kind, int count, String text) throws IOException {
        PackPart pack = Harbour.pack(studio.result(), PackFormat.XLIFF);
        Harbour.deliver(studio, filled(pack, Harbour.TEXTS));
        var other = new ArrayList<>(Harbour.TEXTS);
        other.set(0, "Wejdź");
        Collections.fill(other.subList(1, 1 + count), text);

        Harbour.deliver(studio, filled(pack, other));

        Cell cell = studio.result().file("pl/Game.po").orElseThrow().cell(1);
        assertThat(cell.reason()).as(kind).isEqualTo(Reason.CONFLICT);
        assertThat(cell.forms()).containsExactly("Otwórz");
    }

    @Test
    void aTextThatWasSentBackMayComeAgain() throws IOException {
        studio.decide(Choice.of(0, Action.RETRANSLATE, null));
        Harbour.deliver(
                studio,
                filled(
                        Harbour.pack(studio.result(), PackFormat.XLIFF),
                        Stream.concat(Stream.of("Żagiel"), Harbour.TEXTS.stream())
                                .toList()));
        assertThat(Harbour.finished(studio.result())).isEqualTo(Harbour.FORMS);
    }

    @Test
    void theReceiptTellsOfEachEntry() throws IOException {
        var small = new Studio()
                .start(
                        "a | Sail | Segel\nb | Catch 3 herring by the pier |\nc | {0} oars |\nd | Net |\ne | Anchor |\nf | Rope |");
        PackPart pack = new PackMaker(
                        small.result(),
                        new PackOrder("p", 1, PackFormat.XLIFF, List.of(), null, null),
                        PackMaker.Records.NONE)
                .parts()
                .get(0);
        small.build("A | Sail\nB | Catch 4 herring by the pier\nC | {0} oars\nD | Net\nF | Rope")
                .deliver("F | Rope | Tau");
        Harbour.deliver(small, filled(pack, List.of("Fange 3 Heringe am Steg", "Ruder", "", "", "")));

        Result result = small.result();
        PackReceipt receipt = PackReceipt.of(1, 1, pack.file().entries(), new Whereabouts(result.history(), result, 0));
        assertThat(receipt.lines())
                .map(PackReceipt.Line::status)
                .containsExactly(Status.BACK, Status.BACK, Status.MISSING, Status.UNNEEDED, Status.UNNEEDED);
        assertThat(receipt.failing()).flatMap(PackReceipt.Line::faults).containsExactly("lacks {0}");
        assertThat(receipt.changed())
                .map(PackReceipt.Line::newSource)
                .containsExactly("Catch 4 herring by the pier", null);
        assertThat(small.cells().get(1)).startsWith("edited");
    }

    @Test
    void twinsThatNewKeysHaveLeftUnsureAreStillOut() {
        var small = new Studio().start("a | Sail | Segel\nb | Open |\nc | Open |\nd | Net | Netz");
        PackPart pack = new PackMaker(
                        small.result(),
                        new PackOrder("p", 1, PackFormat.PO, List.of(), null, null),
                        PackMaker.Records.NONE)
                .parts()
                .get(0);
        Result result = small.build("w | Open\nx | Net\ny | Sail\nz | Open").result();

        var now = new Whereabouts(result.history(), result, 0);
        assertThat(PackReceipt.of(1, 1, pack.file().entries(), now).with(Status.MISSING))
                .hasSize(2);
        assertThat(pack.file().entries().stream()
                        .flatMap(id -> now.items(result.history().entry(id).version()).stream()))
                .containsOnly(0, 3);
    }

    private Path filled(PackPart pack, List<String> texts) throws IOException {
        // A spreadsheet would show _x0041_ as A, so it stores that escaped.
        List<String> typed = pack.format() == PackFormat.XLSX
                ? texts.stream()
                        .map(text -> text.replace("_x0041", "_x005F_x0041"))
                        .toList()
                : texts;
        return Files.write(
                folder.resolve("final (2)." + pack.format().extension()),
                Translators.fill(pack.format(), Harbour.bytes(pack), typed));
    }

    private void fillWith(String script) throws Exception {
        Files.writeString(folder.resolve("texts"), String.join("\0", Harbour.TEXTS));
        Translators.run(
                folder,
                PYTHON,
                "-c",
                "texts = open('texts', encoding='utf-8', newline='').read().split('\\0')\n" + script);
    }
}
