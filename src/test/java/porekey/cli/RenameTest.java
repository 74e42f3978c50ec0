package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.formats.po.Po;
import porekey.match.Rewrite;
import porekey.match.rules.RuleSetJson;

class RenameTest {
    private static final String CATALOG = Po.HEADER + """
            # Play /Game/Music/A#/ first.
            #. SourceLocation:\t/Game/Music/%1$s/%2$s_Loop.%2$s_Loop_C:Title
            #: /Game/Music/%1$s/%2$s_Loop.%2$s_Loop_C:Title
            #: /Game/Other/A#/Tune.Tune
            msgctxt "Music/A#/,#1"
            msgid "Music/A#/ in A#"
            msgstr "Musik in A#"
            """;

    @TempDir
    Path root;

    @BeforeEach
    void plant() throws IOException {
        for (String path :
                List.of("Content/Music/A#/C#_Loop.uasset", "Audio/A#/low.wav", "Audio/F# minor.wav", ".git/A#/x")) {
            write(path, "sound");
        }
        write("Game.po", CATALOG.formatted("A#", "C#"));
    }

    @Test
    void renamesRewritesLocationsAloneAndThenHasNothingToDo() throws IOException {
        Files.createDirectory(root.resolve("G#"));
        Call call = rename();

        assertThat(call.exit()).isZero();
        assertThat(files().keySet())
                .containsExactly(
                        ".git/A#/x",
                        "Audio/Asharp/low.wav",
                        "Audio/Fsharp minor.wav",
                        "Content/Music/Asharp/Csharp_Loop.uasset",
                        "Game.po",
                        "Game.po.bak");
        assertThat(root.resolve("Gsharp")).isDirectory();
        assertThat(root.resolve("Game.po")).hasContent(CATALOG.formatted("Asharp", "Csharp"));
        assertThat(root.resolve("Game.po.bak")).hasContent(CATALOG.formatted("A#", "C#"));
        assertThat(call.err()).contains("Game.po:10: a path here");
        assertThat(rename("--check").exit()).isZero();
    }

    @Test
    void thePrintedRuleSetTakesOldLocationsToTheNew() {
        String out = rename().out();
        var rewriter = RuleSetJson.read("out", out.substring(out.indexOf('{')).getBytes(StandardCharsets.UTF_8))
                .rewriter(Rewrite.Field.LOCATION);
        assertThat(rewriter.apply("/Game/Music/A#/C#_Loop.C#_Loop_C:Title"))
                .isEqualTo("/Game/Music/Asharp/Csharp_Loop.Csharp_Loop_C:Title");
        assertThat(rewriter.apply("/Game/Other/A#/Tune.Tune")).isEqualTo("/Game/Other/A#/Tune.Tune");
    }

    /** A ♯ marks each # that is part of a renamed path. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<File>Audio/A♯/low.wav</File>",
                "<File Path=\"Audio\\A♯\\low.wav\" Note=\"A#\" Colour=\"#fff\"/>&#10;",
                "\"audio\\\\a♯\\\\LOW.wav\"",
                "<Folder>Audio/A♯</Folder> <Folder>A♯/</Folder>",
                "A♯/low.wav, but the chord A#/F",
                "../Audio/A♯/low.wav $(Sounds)/A♯/low.wav %SOUNDS%\\A♯\\low.wav /Audio/A♯/low.wav",
                "D:\\Work\\My Game\\Audio\\A♯\\low.wav",
                "D:\\Work\\Samples\\A#\\low.wav",
                "Other/A#/low.wav Other/Audio/A#/low.wav MyAudio/A#/low.wav",
                "Audio/BA#/low.wav Audio/A#2/low.wav Audio/A# major/low.wav",
                "<File>F♯ minor.wav</File> <Name>F# minor</Name> Audio/F# minor.ogg Audio/F# minor/x.wav",
                "/Game/Music/A♯/C♯_Loop, Content/Music/A♯/C♯_Loop.uasset"
            })
    void rewritesJustThosePaths(String line) throws IOException {
        Path file = write("tool/project.xml", line.replace('♯', '#'));
        Path other = write("tool/notes.txt", line.replace('♯', '#'));
        rename("--include", "*.xml");
        assertThat(file).hasContent(line.replace("♯", "sharp"));
        assertThat(other).hasContent(line.replace('♯', '#'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void keepsAFilesEncoding(Charset charset) throws IOException {
        Path file = Files.writeString(root.resolve("a.xml"), "<é>Audio/A#/low.wav €</é>\r\n", charset);
        rename("--include", "*.xml");
        assertThat(file).hasBinaryContent("<é>Audio/Asharp/low.wav €</é>\r\n".getBytes(charset));
    }

    @Test
    void takesSeveralRulesAndXmlsAmpersand() throws IOException {
        write("Audio/R&B #1.wav", "sound");
        Path file = write("a.xml", "<File>Audio/R&amp;B #1.wav</File> R&amp;B");
        rename("--rename", "&=n", "--include", "*.xml");
        assertThat(root.resolve("Audio/RnB sharp1.wav")).exists();
        assertThat(file).hasContent("<File>Audio/RnB sharp1.wav</File> R&amp;B");
    }

    @Test
    void theBackupOfARenamedFileHasASoundNameToo() throws IOException {
        write("Audio/A#/C#.po", CATALOG.formatted("A#", "C#"));
        assertThat(rename().out()).contains("kept as Csharp.po.bak");
        assertThat(files()).containsKeys("Audio/Asharp/Csharp.po", "Audio/Asharp/Csharp.po.bak");
    }

    @Test
    void checkChangesNothing() throws IOException {
        Map<String, String> before = files();
        Call call = rename("--check");
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.out()).contains("would be renamed to Asharp", "would change 4 names in paths");
        assertThat(files()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "Audio/ASHARP/x.wav, #=sharp, is taken by ASHARP",
        "Audio/F minor#.wav, #=, is taken by F minor#.wav",
        "x, #, FROM=TO",
        "x, #=a/b, FROM=TO",
        "x, #=?, Windows forbids",
        "x, #=##, would itself be renamed"
    })
    void refusesBeforeItTouchesAnything(String file, String rule, String message) throws IOException {
        write(file, "sound");
        Map<String, String> before = files();
        Call call = Call.of("repair", "--rename", rule, root);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(message);
        assertThat(files()).isEqualTo(before);
    }

    private Call rename(Object... more) {
        return Call.of(Stream.concat(Stream.of("repair", "--rename", "#=sharp", root), Stream.of(more))
                .toArray());
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text);
    }

    private Map<String, String> files() throws IOException {
        var files = new TreeMap<String, String>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return files;
    }
}
