package porekey.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import porekey.access.Logins;
import porekey.access.Role;
import porekey.api.Shell;
import porekey.api.Tavern;
import porekey.api.TestProject;
import porekey.api.TestRun;

@QuarkusTest
class PushAndPullTest {
    @Test
    void pushThenReviewThenPull(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        var shell = new Shell(files(folder), Logins.token(project.slug(), Role.LEAD));
        Shell.Call push = call(shell, project, "push", "--template=Game.pot", "in");
        TestRun run = new TestRun(project.runs().get(0));
        assertThat(push.code()).as(push.err()).isZero();
        assertThat(push.out()).contains("de/Game.po", Shell.server() + "/runs/" + run.id() + "/review");
        assertThat(Files.readString(folder.resolve("out/de/Game.po"))).isEqualTo(run.export("de/Game.po"));

        assertThat(call(shell, project, "push", "--template=Game.pot", "--strict", "in")
                        .code())
                .isEqualTo(1);
        assertThat(project.runs()).as("the same push again").hasSize(1);

        run.decideFirst("accept");
        var viewer = new Shell(folder, Logins.token(project.slug(), Role.VIEWER));
        assertThat(call(viewer, project, "pull", "--strict", "--decisions=decisions.json")
                        .code())
                .isZero();
        assertThat(Files.readString(folder.resolve("out/de/Game.po"))).isEqualTo(run.export("de/Game.po"));
        assertThat(folder.resolve("decisions.json")).content().contains("Ale costs");
    }

    @Test
    void aLateLooseFileJoinsTheStoredPathThatItsOwnEndsWith(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        Tavern.run(project);
        var shell = new Shell(files(folder));
        Files.writeString(folder.resolve("in/de/Game.po"), Tavern.drop("de", "Seid gegrüßt", "", ""));
        Files.writeString(Files.createDirectories(folder.resolve("in/fr")).resolve("Game.po"), Tavern.FRENCH);

        call(shell, project, "push", "--use-stored", "--later-wins", "in/de/Game.po");
        call(shell, project, "push", "--use-stored", "in/fr/Game.po");

        assertThat(folder.resolve("out/Game.po")).doesNotExist();
        assertThat(Files.readString(folder.resolve("out/de/Game.po"))).contains("Seid gegrüßt", "Gute Nacht");
        assertThat(Files.readString(folder.resolve("out/fr/Game.po"))).contains("Bienvenue");
    }

    @Test
    void aChangeInAnOutputIsKeptByPullAndDeliveredByPush(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        var shell = new Shell(files(folder));
        Path output = folder.resolve("out/de/Game.po");
        call(shell, project, "push", "--template=Game.pot", "in");
        String original = Files.readString(output);
        String changed = original.replace("Gute Nacht", "Schlaf gut");

        Files.writeString(output, changed);
        assertThat(call(shell, project, "pull").err()).contains(".bak");
        assertThat(Files.readString(output)).isEqualTo(original);
        try (Stream<Path> files = Files.list(output.getParent())) {
            List<Path> copies =
                    files.filter(file -> file.toString().endsWith(".bak")).toList();
            assertThat(Files.readString(copies.get(0))).isEqualTo(changed);
        }

        Files.writeString(output, changed);
        call(shell, project, "push", "--use-stored");
        Files.writeString(output, original);
        call(shell, project, "push", "--use-stored");
        assertThat(Files.readString(output)).as("after a stale checkout").contains("Schlaf gut");
    }

    @Test
    void hasTheExitCodesOfRekey(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        var shell = new Shell(files(folder));
        Files.writeString(folder.resolve("in/fr.po"), "<html>");

        assertRefused(call(shell, project, "pull"), "no run that is done");
        assertRefused(call(shell, project, "push", "--template=in/fr.po", "in"), "fr.po");
        assertRefused(
                call(new Shell(folder, "a-wrong-token"), project, "push", "--template=Game.pot", "in"),
                "POREKEY_TOKEN");
        assertThat(folder.resolve("out")).doesNotExist();

        Shell.Call partly = call(shell, project, "push", "--template=Game.pot", "in");
        assertThat(partly.code()).isEqualTo(1);
        assertThat(partly.err()).contains("error: fr.po");
        assertThat(folder.resolve("out/de/Game.po")).exists();
    }

    @Test
    void pullsARunByItsIdOnlyFromItsOwnProject(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        String run = "--run=" + Tavern.run(project).id();
        var shell = new Shell(folder);

        assertRefused(call(shell, TestProject.create(), "pull", run), "belongs to the project " + project.slug());
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(call(shell, project, "pull", run).code()).isZero();
        assertThat(folder.resolve("out/de/Game.po")).exists();
    }

    @Test
    void aDamagedFileInAZipDoesNotStopTheOthers(@TempDir Path folder) throws Exception {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            for (String path : List.of("at/Game.po", "de/Game.po")) {
                zip.putNextEntry(new ZipEntry(path));
                zip.write(Tavern.GERMAN.getBytes(StandardCharsets.UTF_8));
            }
        }
        byte[] bytes = packed.toByteArray();
        bytes[packed.toString(StandardCharsets.ISO_8859_1).indexOf("PK\001\002") + 16] ^= 1; // the first checksum
        Files.write(folder.resolve("in.zip"), bytes);

        Shell.Call push = call(new Shell(files(folder)), TestProject.create(), "push", "--template=Game.pot", "in.zip");

        assertThat(push.code()).isEqualTo(1);
        assertThat(push.err()).contains("error: in.zip/at/Game.po: cannot be read");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("de");
    }

    private static void assertRefused(Shell.Call call, String message) {
        assertThat(call.code()).isEqualTo(2);
        assertThat(call.err()).contains(message).doesNotContain("\tat ");
    }

    private static Shell.Call call(Shell shell, TestProject project, String... arguments) throws Exception {
        return shell.porekey(Stream.concat(
                        Stream.of(arguments),
                        Stream.of("--server=" + Shell.server(), "--project=" + project.slug(), "--output=out"))
                .toArray(String[]::new));
    }

    private static Path files(Path folder) throws IOException {
        Files.writeString(folder.resolve("Game.pot"), Tavern.TEMPLATE);
        Files.writeString(Files.createDirectories(folder.resolve("in/de")).resolve("Game.po"), Tavern.GERMAN);
        return folder;
    }
}
