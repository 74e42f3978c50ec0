package porekey.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import porekey.formats.po.Po;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;

class IntakeTest {
    private static final byte[] CATALOG = Po.entry("A", "Net", "Netz").getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void takesAZipAsWindowsAndMacOsMakeIt() throws IOException {
        String fromMac = new String("franc\u0327ais/Game.po".getBytes(UTF_8), Charset.forName("IBM437"));
        Path zip = zip(
                "de\\Game.PO",
                "Türkisch/Game.po",
                fromMac,
                "__MACOSX/de/._Game.po",
                ".DS_Store",
                ".git/HEAD",
                "de/.history/Game.po",
                "de/",
                "notes.txt",
                "more.zip");
        try (var intake = intake(zip, Limits.DEFAULT)) {
            assertThat(intake.files())
                    .map(InputFile::path)
                    .containsExactly("Türkisch/Game.po", "de/Game.PO", "français/Game.po");
            assertThat(intake.files())
                    .allSatisfy(file -> assertThat(file.bytes(Limits.DEFAULT)).isEqualTo(CATALOG));
            assertThat(intake.skipped()).map(Warning::file).containsExactly("in.zip/more.zip", "in.zip/notes.txt");
            assertThat(intake.refused()).isEmpty();
        }
    }

    @Test
    void noPathLeavesTheOutputFolder() throws IOException {
        try (var intake = intake(
                zip(
                        "../a.po",
                        "de/../../b.po",
                        "..\\c.po",
                        "/d.po",
                        "C:\\e.po",
                        ".. /f.po",
                        "./de//g.po",
                        "de/g.po/h.po",
                        "ü".repeat(200) + ".po"),
                Limits.DEFAULT)) {
            assertThat(intake.files()).map(InputFile::path).containsExactly("de/g.po");
            assertThat(codes(intake)).hasSize(8).containsOnly("unsafe-path");
            intake.add(Files.write(folder.resolve("upload"), CATALOG), "../h.po");
            assertThat(codes(intake)).hasSize(9);
        }
    }

    @Test
    void everyPathCanBeWrittenOnWindows() throws IOException {
        try (var intake = intake(zip("de /a.po", "fr./b.po", "it/<why?> \"a|b*\":.po"), Limits.DEFAULT)) {
            assertThat(intake.files())
                    .map(InputFile::path)
                    .containsExactly("de/a.po", "fr/b.po", "it/_why__ _a_b___.po");
        }
    }

    @Test
    void noPathIsADeviceOnWindows() throws IOException {
        try (var intake = intake(zip("aux/Nul.de.po", "COM1 .po", "auxiliary/com.po"), Limits.DEFAULT)) {
            assertThat(intake.files())
                    .map(InputFile::path)
                    .containsExactly("COM1_ .po", "aux_/Nul_.de.po", "auxiliary/com.po");
        }
    }

    @Test
    void aShiftJisNameIsNotCutAtATrailByte() throws IOException {
        String[] names = Stream.of("ja\\表示.po", "ソ/UI表.po")
                .map(name -> new String(name.getBytes(Charset.forName("Shift_JIS")), Charset.forName("IBM437")))
                .toArray(String[]::new);
        try (var intake = intake(zip(names[0], names[1], "Menü\\a.po", "Schön/Größe.po"), Limits.DEFAULT)) {
            assertThat(intake.files())
                    .map(InputFile::path)
                    .containsExactlyInAnyOrder("ja/表示.po", "ソ/UI表.po", "Menü/a.po", "Schön/Größe.po");
        }
    }

    @Test
    void eachLimitRefusesBeforeAnythingIsUnpacked() throws IOException {
        Path zip = zip("a.po", "b.po");
        int size = CATALOG.length;
        assertThat(refusals(zip, new Limits(size, 2L * size, 2, 99))).isEmpty();
        assertThat(refusals(zip, new Limits(size - 1, 999, 2, 99))).containsExactly("file-too-large", "file-too-large");
        assertThat(refusals(zip, new Limits(size, 2L * size - 1, 2, 99))).containsExactly("archive-too-large");
        assertThat(refusals(zip, new Limits(size, 999, 1, 99))).containsExactly("too-many-files");
    }

    @Test
    void aWrongSizeOrChecksumIsNotReadAsText() throws IOException {
        for (int offset : new int[] {16, 24}) { // of the checksum and the size in the directory
            Path zip = edited(zip("a.po"), bytes -> changed(bytes, bytes.indexOf("PK\001\002") + offset, '\001'));
            try (var intake = intake(zip, Limits.DEFAULT)) {
                assertThatThrownBy(() -> intake.files().get(0).bytes(Limits.DEFAULT))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining("in.zip/a.po", "damaged");
            }
        }
    }

    @Test
    void brokenEncryptedAndEmptyArchives() throws IOException {
        assertThat(refusals(edited(zip("a.po"), bytes -> bytes.substring(0, 60)), Limits.DEFAULT))
                .containsExactly("broken-archive");
        assertThat(refusals(
                        edited(zip("a.po", "b.po"), bytes -> changed(bytes, bytes.indexOf("PK\001\002") + 8, '\011')),
                        Limits.DEFAULT))
                .containsExactly("encrypted");
        assertThat(refusals(zip("notes.txt"), Limits.DEFAULT)).containsExactly("no-catalogs");
    }

    @Test
    void walksAFolderInOrderPastSourceControl() throws IOException {
        for (String path : List.of("pl/Game.po", "de/Game.po", ".svn/old.po", "Game.pot")) {
            AtomicFiles.replace(folder.resolve(path), out -> out.write(CATALOG));
        }
        try (var intake = new Intake(Limits.DEFAULT)) {
            intake.addAs(folder, folder.getFileName().toString());
            assertThat(intake.files()).map(InputFile::path).containsExactly("de/Game.po", "pl/Game.po");
            assertThat(intake.skipped()).hasSize(1);
            assertThatThrownBy(() -> intake.addAs(folder.resolve("gone.po"), "gone.po"))
                    .hasMessageContaining("no such file");
        }
    }

    @Test
    void anOverlongLineIsFoundWithoutLoadingTheFile() {
        InputFile file = InputFile.of("a.po", ("\nmsgid \"" + "x".repeat(200)).getBytes(UTF_8));
        assertThatThrownBy(() -> file.screen(new Limits(999, 999, 9, 10)))
                .hasMessageStartingWith("a.po:2: a string is longer");
    }

    @Test
    void soIsAnOverlongWrappedString() {
        InputFile file = InputFile.of("a.po", ("msgid \"\"\n" + "\"xxx\"\n".repeat(50)).getBytes(UTF_8));
        assertThatThrownBy(() -> file.screen(new Limits(999, 999, 9, 10))).hasMessageContaining("a string is longer");
    }

    @Test
    void limitsAreSettable() {
        assertThat(Limits.from(Map.of("POREKEY_MAX_FILE_SIZE", "3 mb", "POREKEY_MAX_ARCHIVE_FILES", "7")))
                .isEqualTo(new Limits(3 << 20, 2L << 30, 7, 1 << 20));
        assertThatThrownBy(() -> Limits.from(Map.of("POREKEY_MAX_FILE_SIZE", "big")))
                .hasMessageContaining("POREKEY_MAX_FILE_SIZE");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out.po"), "earlier");
        assertThatThrownBy(() -> AtomicFiles.replace(file, out -> {
                    out.write(CATALOG);
                    throw new IOException("full");
                }))
                .hasMessage(file + ": cannot be written: full.");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.po");
    }

    private Path zip(String... names) throws IOException {
        Path file = folder.resolve("in.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file), Charset.forName("IBM437"))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(CATALOG);
            }
        }
        return file;
    }

    private static Path edited(Path file, UnaryOperator<String> edit) throws IOException {
        return Files.writeString(file, edit.apply(Files.readString(file, ISO_8859_1)), ISO_8859_1);
    }

    private static String changed(String bytes, int at, char value) {
        return bytes.substring(0, at) + value + bytes.substring(at + 1);
    }

    private static Intake intake(Path zip, Limits limits) {
        var intake = new Intake(limits);
        intake.add(zip, "in.zip");
        return intake;
    }

    private static List<String> refusals(Path zip, Limits limits) {
        try (var intake = intake(zip, limits)) {
            return codes(intake);
        }
    }

    private static List<String> codes(Intake intake) {
        return intake.refused().stream()
                .map(refused -> refused.problem().code())
                .toList();
    }
}
