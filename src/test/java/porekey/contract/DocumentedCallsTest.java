package porekey.contract;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import porekey.api.Shell;
import porekey.api.TestProject;
import porekey.api.TestRun;

/** Runs the manual's examples that call the service, as they are written. */
@QuarkusTest
@DisabledOnOs(OS.WINDOWS)
class DocumentedCallsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w*\\n(.*?)^```");
    private static final Path EXAMPLE = Path.of("examples/lantern-keep");

    @Test
    void everyCurlExampleWorks(@TempDir Path folder) throws Exception {
        var shell = new Shell(folder);
        assumeTrue(shell.script("command -v curl && command -v jq").code() == 0, "the examples need curl and jq");
        Files.createSymbolicLink(folder.resolve("examples"), EXAMPLE.getParent().toAbsolutePath());
        List<Path> pages;
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            pages = Stream.concat(docs, Stream.of(Path.of("README.md")))
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .toList();
        }
        for (Path page : pages) {
            String script =
                    script(page, "curl ").replaceAll("(http://)?(localhost|127\\.0\\.0\\.1):8080", Shell.server());
            assertThat(script.replace(Shell.server(), ""))
                    .as("%s may call only $POREKEY_URL", page)
                    .doesNotContain("://");
            Shell.Call call = shell.script(script);
            assertThat(call.code()).as("%s: %s", page, call.err()).isZero();
        }
        Files.delete(folder.resolve("examples"));
        assertThat(folder.resolve("rekeyed.zip")).isNotEmptyFile();
        assertThat(folder.resolve("rekeyed/ja/Game.po")).isNotEmptyFile();
    }

    @Test
    void theUnrealRoundTripWorksUpToTheEngine(@TempDir Path folder) throws Exception {
        administrator()
                .contentType(JSON)
                .body(Map.of("slug", "my-game", "name", "My Game"))
                .post("/api/v1/projects")
                .then()
                .statusCode(201);
        Path cultures = folder.resolve("Content/Localization/Game");
        Files.copy(
                EXAMPLE.resolve("template.po"),
                Files.createDirectories(cultures.resolve("en")).resolve("Game.po"));
        Files.copy(
                EXAMPLE.resolve("delivery/de/Game.po"),
                Files.createDirectories(folder.resolve("Vendor/de")).resolve("Game.po"));
        Files.copy(
                EXAMPLE.resolve("delivery/ja/Game.po"),
                Files.createDirectories(folder.resolve("Returned/ja")).resolve("Game.po"));

        Shell.Call call = new Shell(folder).script("UNREAL=true\n" + script(Path.of("docs/unreal.md"), ""));
        assertThat(call.code()).as(call.err()).isZero();
        assertThat(cultures.resolve("de/Game.po")).content().contains("Language: de");
    }

    @Test
    void theTourEndsWithAShippedBuild(@TempDir Path folder) throws Exception {
        administrator()
                .contentType(JSON)
                .body(Map.of("slug", "harbour-tour", "name", "Harbour Lights"))
                .post("/api/v1/projects")
                .then()
                .statusCode(201);
        PathUtils.copyDirectory(Path.of("examples/harbour-lights"), folder);
        var shell = new Shell(folder);
        // The reader acts between these parts: first in the review, and then as the vendor.
        String[] parts =
                script(Path.of("docs/tour.md"), "porekey ").split("(?=porekey pack |porekey push --use-stored)");

        Shell.Call before = shell.script(parts[0]);
        assertThat(before.code()).as(before.err()).isZero();
        assertThat(before.out()).contains(script(Path.of("docs/tour.md"), "untranslated"));
        var run = new TestRun(new TestProject("harbour-tour").runs().get(0));
        JsonPath queue = run.json("/review");
        run.decide(Map.of(
                        "item",
                        queue.getInt("items[0].id"),
                        "action",
                        "accept",
                        "patched",
                        true,
                        "candidate",
                        queue.getString("items[0].candidates[0].id")))
                .then()
                .statusCode(201);
        Shell.Call packed = shell.script(parts[1]);
        assertThat(packed.code()).as(packed.err()).isZero();
        Path pack = folder.resolve("to-vendor/harbour-tour-pack-1-fr.xlf");
        String source = "<source>New voyage</source>";
        Files.writeString(
                pack,
                Files.readString(pack).replace(source, source + "\n" + script(Path.of("docs/tour.md"), "<target>")));
        Shell.Call after = shell.script(parts[2]);

        assertThat(after.code()).as(after.err()).isZero();
        assertThat(folder.resolve("locale/de/Story.po")).content().contains("kostet 15");
        assertThat(folder.resolve("locale/fr/Menu.po")).content().contains("msgstr \"Nouveau voyage\"");
    }

    private static String script(Path page, String needed) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(needed))
                .collect(Collectors.joining());
    }
}
