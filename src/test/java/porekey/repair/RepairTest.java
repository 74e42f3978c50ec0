package porekey.repair;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static porekey.formats.po.Po.HEADER;
import static porekey.formats.po.Po.entry;
import static porekey.formats.po.Po.header;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.Commands;

class RepairTest {
    private static final String SOUND = HEADER + entry("A", "Ferry  ", "Fähre\\r\\r\\n");
    private static final String WINDOWS = SOUND.replace("\n", "\r\n");

    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void mendsLineEndsAndBomsInTheFilesOwnEncoding(String name) throws IOException {
        Charset charset = Charset.forName(name);
        byte[] before = ("\ufeff\ufeff" + SOUND.replace("\n", "\r\r\n")).getBytes(charset);
        Path file = write("de/Game.po", before);
        assertThat(repair()).isZero();
        assertThat(file).hasBinaryContent(("\ufeff" + WINDOWS).getBytes(charset));
        assertThat(folder.resolve("de/Game.po.bak")).hasBinaryContent(before);
        assertThat(said.toString()).contains("2 BOMs to one", "11 line ends from CR CR LF to CR LF");
        assertThat(repair("--check")).isZero();
    }

    @Test
    void mixedLineEndsGoToTheMajorityAndACarriageReturnInAStringStays() throws IOException {
        String text = SOUND + entry("B", "a", "b\rc");
        Path file = write(
                "Game.pot",
                text.replaceFirst("\n", "\r\n").replaceFirst("A\n", "A\r").getBytes(ISO_8859_1));
        assertThat(repair("--no-backup")).isZero();
        assertThat(file).hasBinaryContent(text.getBytes(ISO_8859_1));
        assertThat(folder.toFile().list()).containsExactly("Game.pot");
    }

    @Test
    void aLineBreakInACellOfATableIsText() throws IOException {
        String table = "\ufeff\"a\nb\",12\" oar\r\n\"say \"\"hi\"\"\n\n\nnow\";c\r\n";
        Path sound = write("sound.csv", table.getBytes(UTF_8));
        Path doubled = write("doubled.CSV", table.replace("\r", "\r\r").getBytes(UTF_8));
        assertThat(repair("--include", "*")).isZero();
        assertThat(sound).hasBinaryContent(table.getBytes(UTF_8));
        assertThat(doubled).hasBinaryContent(table.getBytes(UTF_8));
        assertThat(said.toString()).contains("Mended 1 of 2 files.");
    }

    @Test
    void aDoubtAboutTheEncodingIsTold() throws IOException {
        String pasted = new String("Größe".getBytes(UTF_8), ISO_8859_1);
        String text = header("de", "ISO-8859-1") + entry("A", "Ferry", "Fähre") + entry("B", "Size", pasted);
        write("a.po", text.getBytes(ISO_8859_1));
        assertThat(repair("--to-utf8")).isZero();
        assertThat(said.toString()).contains("warning: ", "this line looks like UTF-8");
    }

    @Test
    void aFolderWithNothingToLookAtGetsAWarning() {
        assertThat(repair("--check")).isZero();
        assertThat(said.toString()).contains("warning: " + folder + ": it holds no .po");
    }

    @Test
    void checkWritesNothing() throws IOException {
        byte[] before = "a\r\r\n".getBytes(UTF_8);
        Path file = write("Game.po", before);
        assertThat(repair("--check")).isEqualTo(1);
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void otherFilesOnlyWhenIncludedAndBinaryOnesNever() throws IOException {
        Path text = write("notes.txt", "a\r\r\nb\r\n".getBytes(UTF_8));
        byte[] binary = "\0\r\r\n\n".getBytes(UTF_8);
        Path image = write("image.txt", binary);
        Path earlier = write("notes.txt.bak", "a\r\r\n".getBytes(UTF_8));
        assertThat(repair("--check")).isZero();
        assertThat(repair("--include", "**/*")).isZero();
        assertThat(text).hasBinaryContent("a\r\nb\r\n".getBytes(UTF_8));
        assertThat(image).hasBinaryContent(binary);
        assertThat(earlier).hasBinaryContent("a\r\r\n".getBytes(UTF_8));
        assertThat(folder.resolve("notes.txt.bak2")).exists();
    }

    @Test
    void convertsTheEncodingAndItsLabel() throws IOException {
        Path latin = write("a.po", WINDOWS.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1));
        Path wide = write("b.po", ("\ufeff" + SOUND.replace("UTF-8", "UTF-16")).getBytes(Charset.forName("UTF-16LE")));
        Path bare = write("c.pot", header("de", "CHARSET").getBytes(UTF_8));
        assertThat(repair("--to-utf8")).isZero();
        assertThat(latin).hasBinaryContent(WINDOWS.getBytes(UTF_8));
        assertThat(wide).hasBinaryContent(("\ufeff" + SOUND).getBytes(UTF_8));
        assertThat(bare).hasBinaryContent(HEADER.getBytes(UTF_8));
    }

    @Test
    void whatCannotBeConvertedForSureIsLeftAlone() throws IOException {
        Path mislabelled = write("a.po", SOUND.getBytes(ISO_8859_1));
        byte[] escapes = (header("de", "ISO-8859-1") + entry("A", "Ferry", "F\\344hre")).getBytes(UTF_8);
        Path escaped = write("b.po", escapes);
        assertThat(repair("--to-utf8")).isEqualTo(2);
        assertThat(mislabelled).hasBinaryContent(SOUND.getBytes(ISO_8859_1));
        assertThat(repair("--to-utf8", "--encoding", "windows-1252")).isEqualTo(1);
        assertThat(mislabelled).hasBinaryContent(SOUND.getBytes(UTF_8));
        assertThat(escaped).hasBinaryContent(escapes);
    }

    @Test
    void aBadCallChangesNothing() throws IOException {
        Path file = write("Game.po", "a\r\r\n".getBytes(UTF_8));
        assertThat(repair(file.toString(), "missing")).isEqualTo(2);
        assertThat(repair("--include", "[")).isEqualTo(2);
        assertThat(repair("--encoding", "windows-1252")).isEqualTo(2);
        assertThat(repair("--check", "")).isEqualTo(2);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private Path write(String path, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.write(folder.resolve(path), bytes);
    }

    private int repair(String... options) {
        String[] call = Stream.concat(Stream.of("repair", folder.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Commands.run(new PrintWriter(said), new PrintWriter(said), call);
    }
}
