package porekey.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static porekey.access.Logins.administrator;
import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.Commands;
import porekey.problem.Problem;
import porekey.server.TestDatabase;

@QuarkusTest
class RunsApiTest {
    private static final Path EXAMPLE = Path.of("examples/lantern-keep");

    @ParameterizedTest
    @CsvSource({"'',--pending=omit", "?pending=fuzzy,--pending=fuzzy", "?obsolete=false,--no-obsolete"})
    void theExportEqualsTheCommandLines(String query, String option, @TempDir Path output) throws Exception {
        var zip = new ByteArrayOutputStream();
        List<String> paths = List.of("de/Game.po", "ja/Game.po", "pl/Game.po");
        try (var archive = new ZipOutputStream(zip)) {
            for (String path : paths) {
                archive.putNextEntry(new ZipEntry(path));
                Files.copy(EXAMPLE.resolve("delivery").resolve(path), archive);
            }
            archive.putNextEntry(new ZipEntry("invoice.pdf"));
        }
        TestRun run = TestProject.create()
                .upload()
                .template(Files.readString(EXAMPLE.resolve("template.po")))
                .file("drop", "delivery.zip", zip.toByteArray())
                .run();
        var log = new PrintWriter(new StringWriter());
        assertThat(Commands.run(
                        log,
                        log,
                        "rekey",
                        "--template=" + EXAMPLE.resolve("template.po"),
                        "--output=" + output,
                        option,
                        EXAMPLE.resolve("delivery").toString()))
                .isZero();

        Map<String, String> export = run.zip("/export" + query);
        assertThat(new ArrayList<>(export.keySet())).isEqualTo(paths);
        for (String path : paths) {
            assertThat(export.get(path)).isEqualTo(Files.readString(output.resolve(path)));
        }
        assertThat(run.json("").<String>getList("warnings.code")).containsExactly("skipped-file");
    }

    @Test
    void aRunTellsItsOutcomes() {
        JsonPath run = Tavern.run(TestProject.create()).json("");
        assertThat(run.getMap(""))
                .containsEntry("progress", 100)
                .containsEntry("pending", 1)
                .containsEntry("needsAttention", true);
        assertThat(run.getMap("files[0]"))
                .containsEntry("path", "de/Game.po")
                .containsEntry("language", "de")
                .containsEntry("refused", null);
        assertThat(run.getMap("files[0].counts"))
                .containsAllEntriesOf(Map.of(
                        "kept",
                        0,
                        "rekeyed",
                        2,
                        "reused",
                        0,
                        "reviewed",
                        0,
                        "pending",
                        1,
                        "untranslated",
                        1,
                        "fuzzy",
                        0,
                        "retranslate",
                        0));
    }

    @Test
    void checkFindingsAreInTheAnswer() {
        TestRun run = TestProject.create()
                .upload()
                .template(catalog("", "N1|Pay {Gold} coins"))
                .drop("de.po", catalog("de", "a|Pay {Gold} coins|Zahle {Geld}"))
                .run();
        assertThat(run.json("").getString("files[0].findings[0].message")).contains("{Gold}");
        assertThat(run.json("/findings?file=de.po").getString("items[0].key")).isEqualTo("N1");
    }

    @Test
    void oneRefusedDropStopsNoOtherAndIsNotKept() {
        TestProject project = TestProject.create();
        TestRun run = project.upload()
                .template(Tavern.TEMPLATE)
                .drop("da.po", "<html></html>")
                .drop("de.po", Tavern.GERMAN)
                .drop("fr.po", "")
                .run();
        assertThat(run.json("").getList("files.refused.collect { it?.file }")).containsExactly("da.po", null, "fr.po");
        assertThat(project.storedFiles()).containsExactly("template Game.pot", "drop de.po");
        run.get("/export?file=da.po").then().statusCode(404);
    }

    @Test
    void aDamagedTemplateIsRefusedWithFileLineAndCause() {
        TestProject project = TestProject.create();
        project.upload()
                .template(Tavern.TEMPLATE.replace("msgid \"Welcome to the tavern\"", "msgid \"Welcome"))
                .drop("de.po", Tavern.GERMAN)
                .post()
                .then()
                .statusCode(422)
                .contentType(Problem.MEDIA_TYPE)
                .body("file", is("Game.pot"), "line", is(8), "cause", containsString("quote"));
        assertNothingStored(project);
    }

    @ParameterizedTest
    @CsvSource({
        "prefer,both,prefer must be",
        "pending,guess,pending must be",
        "encoding,klingon,no known encoding",
        "merge,perhaps,true or false",
        "usestored,true,no field 'usestored'",
        "template,Game.po,must be a file",
        "keyMap,keys.csv,must be a file",
        "rules,{},format"
    })
    void aBadOptionIsRefused(String field, String value, String detail) {
        TestProject project = TestProject.create();
        project.upload()
                .template(Tavern.TEMPLATE)
                .drop("de.po", Tavern.GERMAN)
                .with(field, value)
                .post()
                .then()
                .statusCode(422)
                .body("detail", containsString(detail));
        assertNothingStored(project);
    }

    @Test
    void theApiDocumentNamesExactlyTheFieldsThatAnUploadTakes() {
        String documented = Stream.of(NewRun.class.getRecordComponents())
                .map(RecordComponent::getName)
                .sorted()
                .collect(Collectors.joining(", "));

        TestProject.create()
                .upload()
                .with("other", "x")
                .post()
                .then()
                .body("detail", is("There is no field 'other'. The fields are " + documented + "."));
    }

    @Test
    void whatMakesTheCommandLineExit2StoresNothing() {
        TestProject project = TestProject.create();
        List.of(
                        project.upload().template(Tavern.TEMPLATE),
                        project.upload().drop("de.po", Tavern.GERMAN),
                        project.upload().with("useStored", "true"),
                        project.upload().template("").drop("de.po", Tavern.GERMAN),
                        project.upload().template(Tavern.TEMPLATE).drop("de.zip", "no archive"),
                        project.upload().template(Tavern.TEMPLATE).drop("../de.po", Tavern.GERMAN),
                        project.upload()
                                .template(Tavern.TEMPLATE)
                                .drop("de.po", "{}")
                                .drop("fr.po", "[]"),
                        project.upload()
                                .template(Tavern.TEMPLATE)
                                .drop("de.po", Tavern.GERMAN)
                                .drop("de.po", Tavern.GERMAN),
                        project.upload()
                                .template(Tavern.TEMPLATE)
                                .drop("de.po", Tavern.GERMAN)
                                .file("keyMap", "keys.csv", new byte[] {0, 1}))
                .forEach(form -> form.post().then().statusCode(422).contentType(Problem.MEDIA_TYPE));
        assertNothingStored(project);
    }

    @Test
    void aFormThatIsCutShortIsABadRequest() throws Exception {
        TestProject project = TestProject.create();
        String body =
                "--x\r\nContent-Disposition: form-data; name=\"drop\"; filename=\"de.po\"\r\n\r\n" + Tavern.GERMAN;
        HttpRequest request = HttpRequest.newBuilder(URI.create(Shell.server() + project.path("/runs")))
                .headers(
                        "Authorization",
                        "Bearer " + TestDatabase.ADMIN_TOKEN,
                        "Content-Type",
                        "multipart/form-data; boundary=x")
                .version(HttpClient.Version.HTTP_1_1)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("\"status\":400", "cut short");
        assertNothingStored(project);
    }

    @Test
    void aStoredDropKeepsTheEncodingItCameWith() {
        TestProject project = TestProject.create();
        byte[] drop =
                Tavern.drop("ru", "Добро пожаловать", "Эль", "Доброй ночи").getBytes(Charset.forName("windows-1251"));
        project.upload()
                .template(Tavern.TEMPLATE)
                .file("drop", "ru.po", drop)
                .post()
                .then()
                .statusCode(422);
        project.upload()
                .template(Tavern.TEMPLATE)
                .file("drop", "ru.po", drop)
                .with("encoding", "windows-1251")
                .run();
        assertThat(project.upload().with("useStored", "true").run().shipped("ru.po"))
                .contains("Добро пожаловать");
    }

    @Test
    void aRetryMakesNoSecondRun() {
        TestProject project = TestProject.create();
        TestRun first = project.upload()
                .key("build-1")
                .template(Tavern.TEMPLATE)
                .drop("de.po", Tavern.GERMAN)
                .start();
        assertThat(project.upload()
                        .key("build-1")
                        .template(Tavern.TEMPLATE)
                        .drop("de.po", Tavern.GERMAN)
                        .run())
                .isEqualTo(first);
        project.upload()
                .key("build-1")
                .template(Tavern.TEMPLATE)
                .drop("de.po", Tavern.FRENCH)
                .post()
                .then()
                .statusCode(422)
                .body("code", is("idempotency-key-reused"));
        assertThat(project.runs()).hasSize(1);
    }

    @Test
    void newRulesChangeTheNextRunAndNoEarlierOne() {
        TestProject project = TestProject.create();
        String template = catalog("", "a|Open") + "\n#: shop/Door\nmsgctxt \"N2\"\nmsgid \"Open\"\nmsgstr \"\"\n";
        String drop = catalog("de", "a|Open|Öffnen");
        TestRun before = project.upload().template(template).drop("de.po", drop).run();
        assertThat(before.json("").getInt("pending")).isEqualTo(1);

        String rules = "{\"format\":1,\"thresholds\":{\"shortWords\":0}}";
        administrator()
                .body(rules)
                .put(project.path("/rules"))
                .then()
                .statusCode(200)
                .header("ETag", "\"2\"");
        assertThat(administrator().get(project.path("/rules")).asString()).isEqualTo(rules);
        assertThat(administrator().get(project.path("/rules?version=1")).asString())
                .isEqualTo("{\"format\":1}");

        assertThat(project.upload().with("useStored", "true").run().json("").getMap(""))
                .containsEntry("pending", 0)
                .containsEntry("ruleVersion", 2);
        assertThat(before.json("").getMap("")).containsEntry("pending", 1).containsEntry("ruleVersion", 1);
    }

    @Test
    void badOrStaleRulesMakeNoVersion() {
        TestProject project = TestProject.create();
        for (String body : List.of("", "{", "{\"format\": 2}", "{\"format\": 1, \"weights\": {\"luck\": 1}}")) {
            administrator()
                    .contentType("application/json")
                    .body(body)
                    .put(project.path("/rules"))
                    .then()
                    .statusCode(422);
        }
        administrator()
                .header("If-Match", "\"7\"")
                .body("{\"format\": 1}")
                .put(project.path("/rules"))
                .then()
                .statusCode(409);
        administrator()
                .get(project.path("/rules/versions"))
                .then()
                .body("total", is(1), "items[0].rules.format", is(1));
    }

    private static void assertNothingStored(TestProject project) {
        assertThat(project.storedFiles()).isEmpty();
        assertThat(project.runs()).isEmpty();
    }
}
