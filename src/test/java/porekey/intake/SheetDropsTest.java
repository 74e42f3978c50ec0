package porekey.intake;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetDropsTest {
    private static final String PLAIN = "Key,Source,Translation\nA,\"Row, row\",\"Rudert,\nlos\"\nB,Net,Fähre\n";
    private static final List<String> READ = List.of("a.po: A | Row, row | Rudert,\nlos", "a.po: B | Net | Fähre");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAIN,
                "Key, Source, Translation\nA, \"Row, row\", \"Rudert,\nlos\"\nB, Net, Fähre\n",
                "\uFEFFsep=;\r\nKey;Source;Translation\r\nA;Row, row;\"Rudert,\r\nlos\"\r\n;;\r\nB;Net;Fähre",
                "Batch 7\n\nNo\tTARGET TEXT\tDone by\t msgid \tString ID\n1\t\"Rudert,\nlos\"\tKim\tRow, row\tA\n2\tFähre\t\tNet\tB\n",
                "Source,English\nKey,English,Deutsch\nA,\"Row, row\",\"Rudert,\nlos\"\nKey,English,Deutsch\nB,Net,Fähre\n"
            })
    void findsColumnsByTheirHeadings(String text) throws IOException {
        assertThat(Drops.read(folder, "a.csv", text)).isEqualTo(READ);
        assertThat(Drops.read(folder, "a.tsv", text.getBytes(UTF_16))).isEqualTo(READ);
    }

    @Test
    void hasAnOutputForEachLanguage() throws IOException {
        assertThat(
                        Drops.read(
                                folder,
                                "a.csv",
                                "Key,Source (en),de,Portuguese (Brazil),French translation,id\nA,Net,Netz,Rede,Filet,Jaring ikan\n"))
                .containsExactly(
                        "de/a.po: A | Net | Netz",
                        "fr/a.po: A | Net | Filet",
                        "id/a.po: A | Net | Jaring ikan",
                        "pt-BR/a.po: A | Net | Rede");
        assertThat(Drops.read(folder, "a.csv", "Language,Source,Target\nde,Net,Netz\nfr,Net,Filet\n"))
                .containsExactly("de/a.po: null | Net | Netz", "fr/a.po: null | Net | Filet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Source,Translation,Target", "Source,de,German", "ja,de,fr", "Source,msgid,de"})
    void saysWhatItFoundWhereThatIsAmbiguous(String headings) throws IOException {
        try (Intake intake =
                Drops.intake(folder, "a.csv", (headings + "\nNet,Netz,Garn\n").getBytes(UTF_8), Limits.DEFAULT)) {
            assertThat(intake.files()).isEmpty();
            assertThat(intake.refused().get(0).problem().message())
                    .contains(headings.split(",", -1))
                    .contains("Head the columns");
        }
    }

    @Test
    void guessesNeitherAnEncodingNorAStrayDelimiter() throws IOException {
        Charset western = Charset.forName("windows-1252");
        assertThat(Drops.read(folder, "a.csv", PLAIN.getBytes(western))).containsExactly("undecodable");
        try (var intake = new Intake(Limits.DEFAULT)) {
            intake.decodeWith(western);
            intake.add(folder.resolve("a.csv"), "a.csv");
            assertThat(Drops.shown(intake)).isEqualTo(READ);
        }
        assertThat(Drops.read(folder, "a.csv", "Source,Translation\nRow,Los, rudert\n"))
                .containsExactly("a.po: null | Row | Los (damaged)");
        assertThat(Drops.read(folder, "a.csv", PLAIN + "C,Oar,\"Rud")).containsExactly("broken-csv");
    }

    @Test
    void takesARetypedCellOnlyWhereNothingWasLost() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", null)) {
            Worksheet sheet = book.newWorksheet("German");
            List<String> sources = List.of("Source", "100", "Ten", "50%", "007", "1/2", "Yes", "-Net", "Bell");
            IntStream.range(0, sources.size()).forEach(row -> sheet.value(row, 0, sources.get(row)));
            sheet.value(0, 1, "Translation");
            sheet.value(1, 1, 100.0);
            sheet.value(2, 1, 10);
            sheet.value(3, 1, 0.5);
            sheet.style(3, 1).format("0%").set();
            sheet.value(4, 1, 7);
            sheet.value(5, 1, 46054);
            sheet.style(5, 1).format("d-mmm").set();
            sheet.value(6, 1, true);
            sheet.formula(7, 1, "-Netz");
            sheet.value(8, 1, " _x005F_x0041__x0007_");
        }
        assertThat(Drops.read(folder, "a.xlsx", bytes.toByteArray()))
                .map(line -> line.substring("a.po: null | ".length()))
                .containsExactly(
                        "100 | 100",
                        "Ten | 10",
                        "50% | 50%",
                        "007 | 7 (damaged)",
                        "1/2 | 46054 (damaged)",
                        "Yes | TRUE (damaged)",
                        "-Net | =-Netz (damaged)",
                        "Bell |  _x0041_\007");
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", null)) {
            book.newWorksheet("a").value(0, 0, "x".repeat(100_000));
        }
        try (Intake intake =
                Drops.intake(folder, "a.xlsx", bytes.toByteArray(), new Limits(50_000, 50_000, 10, 1_000))) {
            assertThat(Drops.shown(intake)).containsExactly("file-too-large");
        }
    }

    @Test
    void aFolderSkipsSheetsThatAreNoDrops() throws IOException {
        Map<String, String> files = Map.of(
                "a.csv", PLAIN,
                "b.po", "msgid \"Oar\"\nmsgstr \"Ruder\"\n",
                "b.csv", PLAIN,
                "b.xlf", "not even XML",
                "invoice.csv", "Source,Target,Words,Amount\nEnglish,German,120,18.00\nTotal,,120,18.00\n",
                "word-counts.csv", "file,language,entries,new_words\nde/Game.po,de,2,3\n",
                "Game.csv", "Date/Time,Word Count,en,de\n2026.01.02,40,40,38\n",
                "~$a.xlsx", "a lock");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Files.write(folder.resolve("terms.csv"), "Gebühr;\"open".getBytes(StandardCharsets.ISO_8859_1));
        try (var intake = new Intake(Limits.DEFAULT)) {
            intake.add(folder, "delivery");
            assertThat(intake.refused()).isEmpty();
            assertThat(intake.files()).map(InputFile::path).containsExactly("a.po", "b.po");
            assertThat(intake.skipped())
                    .hasSize(7)
                    .allMatch(warning -> warning.code().equals("skipped-file"));
        }
        try (var intake = new Intake(Limits.DEFAULT)) {
            intake.expect(List.copyOf(files.keySet()));
            files.keySet().forEach(name -> intake.add(folder.resolve(name), name));
            assertThat(intake.refused()).isEmpty();
            assertThat(intake.files()).map(InputFile::path).containsExactlyInAnyOrder("a.po", "b.po");
        }
    }
}
