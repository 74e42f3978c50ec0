package porekey.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import porekey.cli.Version;

/** The ZIP that {@code mvn package} makes, unpacked under a path with spaces. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It drives the shell launcher")
class PackageIT {
    private static final String NAME = "porekey-" + Version.number();

    @TempDir
    static Path temp;

    private static Path home;
    private static Program program;

    @BeforeAll
    static void unpack() throws IOException {
        Path folder = temp.resolve("my tools");
        try (ZipFile zip =
                ZipFile.builder().setPath(Path.of("target", NAME + ".zip")).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
                }
            }
        }
        home = folder.resolve(NAME);
        program = Program.at(home.resolve("bin/porekey"), folder).with(Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
    }

    @Test
    void holdsBothLaunchersAndPostgresForEveryPlatform() throws IOException {
        assertThat(home.resolve("bin/porekey.cmd")).content().contains("\r\n");
        for (String platform : List.of("linux-amd64", "linux-arm64v8", "windows-amd64", "darwin-amd64")) {
            assertThat(home.resolve("jars/lib/main")).isDirectoryContaining("glob:**binaries-" + platform + "-1*.jar");
        }
    }

    /** The short commands have a class path of their own, which nothing else tries. */
    @Test
    void servesAndEveryShortCommandFindsItsLibraries() throws Exception {
        String template = home.resolve("examples/lantern-keep/template.po").toString();
        String delivery = home.resolve("examples/lantern-keep/delivery").toString();
        try (Served service = program.serve()) {
            service.client().createProject("game");
            Program remote = program.with(Map.of("POREKEY_TOKEN", Program.TOKEN));
            String server = "--server=" + service.address();

            remote.run("push", server, "--project=game", "--template", template, "--output=pushed", delivery)
                    .succeeded();
            remote.run("pull", server, "--project=game", "--output=pulled", "--decisions=decisions.json")
                    .succeeded();

            assertThat(service.log()).contains("/setup?key=");
            assertThat(service.client().get("/audit").expect(200).text()).contains("run.upload");
            service.client().get("/webjars/htmx.org/dist/htmx.min.js").expect(200);
        }
        for (String report : List.of("report.json", "report.html", "report.xlsx", "keys.csv")) {
            program.run("rekey", "--template", template, "--output=out", "--report", report, delivery)
                    .succeeded();
        }
        Files.writeString(program.folder().resolve("rules.json"), "{\"format\": 1}");
        program.run(
                        "rekey",
                        "--template",
                        template,
                        "--output=again",
                        "--key-map=keys.csv",
                        "--rules=rules.json",
                        "--decisions=decisions.json",
                        delivery)
                .succeeded();
        program.run("repair", "--check", "out").succeeded();

        for (String other : List.of("pushed", "pulled")) {
            assertThat(program.folder().resolve(other + "/de/Game.po"))
                    .hasSameBinaryContentAs(program.folder().resolve("out/de/Game.po"));
        }
    }

    /** The files in backups/ are never rewritten: every later version must restore them. */
    @Test
    void restoresTheBackupOfTheFirstRelease() throws Exception {
        Path backups = Path.of("src/test/resources/backups").toAbsolutePath();
        Program restored = program.with(Map.of("POREKEY_DATA_DIR", "restored"));
        restored.run("restore", backups.resolve("1.0.0.zip").toString()).succeeded();

        try (Served service = restored.serve()) {
            Client client = service.client();
            assertThat(client.get("/api/v1/runs/1/export?file=de/Game.po&pending=fuzzy")
                            .text())
                    .isEqualTo(Files.readString(backups.resolve("1.0.0.de.po")));
            assertThat(client.run(1).at("/files/0/counts/reviewed").asInt()).isEqualTo(1);
            client.send(client.request("/sign-in")
                            .header("Content-Type", "application/x-www-form-urlencoded")
                            .POST(BodyPublishers.ofString("name=reviewer&password=a+password+for+tests")))
                    .expect(303);
        }
    }

    /**
     * Ten generated games, full of twins, late and partial drops, decisions and undos. The table has every text that
     * release 1.0.0 exported as finished, by run, path and key.
     */
    @Test
    void everyRunOfTheFirstReleaseKeepsItsFinishedTexts() throws Exception {
        Path backups = Path.of("src/test/resources/backups").toAbsolutePath();
        List<String> finished = Files.readAllLines(backups.resolve("1.0.0-histories.tsv"));
        Program restored = program.with(Map.of("POREKEY_DATA_DIR", "restored-histories"));
        restored.run("restore", backups.resolve("1.0.0-histories.zip").toString())
                .succeeded();

        var now = new HashSet<String>();
        try (Served service = restored.serve()) {
            for (String run :
                    finished.stream().map(row -> row.split("\t")[0]).distinct().toList()) {
                for (JsonNode entry : service.client().items("/api/v1/runs/" + run + "/entries")) {
                    String key = entry.at("/item/entry/key").asText();
                    entry.get("outputs").properties().stream()
                            .filter(output -> !output.getValue().get("fuzzy").asBoolean())
                            .forEach(output -> now.add(String.join(
                                    "\t",
                                    run,
                                    output.getKey(),
                                    key,
                                    output.getValue().at("/translation/0").asText())));
                }
            }
        }
        assertThat(finished).filteredOn(row -> !now.contains(row)).isEmpty();
    }

    @Test
    void restoresABackupWithCatalogsAPatchAPackAndANote() throws Exception {
        Path backups = Path.of("src/test/resources/backups").toAbsolutePath();
        Program restored = program.with(Map.of("POREKEY_DATA_DIR", "restored-1.1.0"));
        restored.run("restore", backups.resolve("1.1.0.zip").toString()).succeeded();

        try (Served service = restored.serve()) {
            Client client = service.client();
            assertThat(client.get("/api/v1/runs/2/export?file=locale/de/Story.po")
                            .text())
                    .isEqualTo(Files.readString(backups.resolve("1.1.0.de.po")));
            assertThat(client.get("/api/v1/projects/harbour-tour/packs/1").text())
                    .contains("\"back\":1,\"missing\":7");
            assertThat(client.get("/api/v1/projects/harbour-tour/notes").text()).contains("Is the price final?");
        }
    }

    @Test
    void servesWhateverAnotherUserLeftInTheTempFolder() throws Exception {
        Path shared = Files.createDirectories(temp.resolve("shared"));
        for (String name : List.of("vertx-cache", "uploads")) {
            Files.createFile(shared.resolve(name));
        }

        try (Served service = program.with(
                        Map.of("POREKEY_DATA_DIR", "second", "POREKEY_JAVA_OPTS", "-Djava.io.tmpdir=" + shared))
                .serve()) {
            service.client().get("/webjars/htmx.org/dist/htmx.min.js").expect(200);
        }
    }

    @Test
    void aStartThatFailsSaysWhy() throws Exception {
        Path file = Files.createFile(temp.resolve("no-folder"));

        program.with(Map.of("POREKEY_JAVA_OPTS", "-Dvertx.cacheDirBase=" + file.resolve("cache")))
                .run("serve", "--port=0", "--data-dir=failing")
                .isOneSentence(3, "no-folder");
    }

    @Test
    void opensAnyFileNameUnderTheCLocale() throws Exception {
        Files.write(program.folder().resolve("plain.po"), Game.of(5).drop());
        String script = "name=$(printf 'gr\\303\\266\\303\\237e'); cp plain.po $name.po;"
                + " \"$@\" --template $name.po --output $name-out.po $name.po && cmp plain.po $name-out.po";

        program.with(Map.of("LC_ALL", "C"))
                .behind("sh", "-c", script, "sh")
                .run("rekey")
                .succeeded();
    }

    @Test
    void takesTheHeapSizeFromAnyOfJavasVariables() throws Exception {
        for (String variable : List.of("POREKEY_JAVA_OPTS", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")) {
            Program small = program.with(Map.of(variable, "-Xmx64m -XX:+UseG1GC -XX:+PrintCommandLineFlags"));

            assertThat(small.run("--version").succeeded())
                    .contains("MaxHeapSize=" + (64 << 20), "porekey " + Version.number())
                    .doesNotContainIgnoringCase("warning");
        }
    }

    @Test
    void aMissingOrOldJavaGetsOneSentence() throws Exception {
        Path java = Files.createDirectories(temp.resolve("old/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        java.toFile().setExecutable(true);

        for (String javaHome : List.of("old", "missing")) {
            Program without =
                    program.with(Map.of("JAVA_HOME", temp.resolve(javaHome).toString()));
            without.run("--version").isOneSentence(3, "Java 17 or later");
            without.run("serve").isOneSentence(3, "Java 17 or later");
        }
    }
}
