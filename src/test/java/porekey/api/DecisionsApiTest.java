package porekey.api;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.is;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.Commands;
import porekey.problem.Problem;

@QuarkusTest
class DecisionsApiTest {
    private static final String DE = "de/Game.po";
    private static final Map<String, Object> REJECT_ALE = Map.of("item", 1, "action", "reject");

    @Test
    void aDecisionChangesTheExportAndUndoingItRestoresTheBytes() {
        TestProject project = TestProject.create();
        TestRun run = Tavern.run(project);
        byte[] before = run.get("/export").asByteArray();
        assertThat(run.shipped(DE)).doesNotContain("Das Bier");

        int decision = run.decideFirst("accept");
        assertThat(run.shipped(DE)).contains("Das Bier");
        assertThat(run.json("").getInt("pending")).isZero();

        administrator().delete("/api/v1/decisions/" + decision).then().statusCode(204);
        administrator().delete("/api/v1/decisions/" + decision).then().statusCode(204);
        assertThat(run.get("/export").asByteArray()).isEqualTo(before);

        JsonPath history = administrator().get(project.path("/decisions")).jsonPath();
        assertThat(history.getMap("items[0]"))
                .containsEntry("id", decision)
                .containsEntry("actor", "admin token")
                .containsEntry("undoneBy", "admin token");
        assertThat(history.getString("items[0].decisions[0].candidate.key")).isEqualTo("b");
    }

    @Test
    void ofManyWhoDecideAtOnceOneWinsAndTheOthersAreToldWho() throws Exception {
        TestRun run = Tavern.run(TestProject.create());
        var reviewers = Executors.newFixedThreadPool(8);
        Callable<String> decide = () -> {
            var answer = run.decide(REJECT_ALE);
            return answer.statusCode() + " " + answer.path("decidedBy");
        };
        var answers = new ArrayList<String>();
        for (Future<String> answer : reviewers.invokeAll(Collections.nCopies(8, decide))) {
            answers.add(answer.get());
        }
        reviewers.shutdown();
        assertThat(answers).containsOnlyOnce("201 null").containsOnly("201 null", "409 admin token");
    }

    @Test
    void aDecidedStringCanBeDecidedAgainAndUndoingThatBringsTheFirstBack() {
        TestRun run = Tavern.run(TestProject.create());
        run.decideFirst("accept");
        Map<String, List<String>> better = Map.of(DE, List.of("Zwei Taler!"));
        run.decide(Map.of("item", 1, "action", "accept", "translations", better))
                .then()
                .statusCode(409);
        int again = run.decide(Map.of("item", 1, "action", "accept", "translations", better, "again", true))
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        assertThat(run.shipped(DE)).contains("Zwei Taler!");

        administrator().delete("/api/v1/decisions/" + again).then().statusCode(204);
        assertThat(run.shipped(DE)).contains("Das Bier");
    }

    @Test
    void aRunKeepsItsCountsAsTheyWereWhenItEnded() {
        TestProject project = TestProject.create();
        TestRun run = Tavern.run(project);
        run.decideFirst("accept");
        assertThat(run.json("").getInt("pending")).isZero();
        administrator()
                .get(project.path("/runs"))
                .then()
                .body("items[0].countsAtEnd.pending", is(1), "items[0].countsAtEnd.files[0].counts.rekeyed", is(2));
    }

    @Test
    void aBatchWithMoreDecisionsThanTheRunHasCellsIsRefused() {
        Tavern.run(TestProject.create())
                .decide(Collections.nCopies(5, REJECT_ALE).toArray(Map[]::new))
                .then()
                .statusCode(422)
                .body(org.hamcrest.Matchers.containsString("has room for 4"));
    }

    @Test
    void aBatchIsTakenWholeOrNotAtAll() {
        TestProject project = TestProject.create();
        TestRun run = Tavern.run(project);
        run.decide(REJECT_ALE, Map.of("item", 99, "action", "reject")).then().statusCode(422);
        assertThat(run.json("").getInt("pending")).isEqualTo(1);
        administrator().get(project.path("/decisions")).then().body("total", is(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                                           | 422
            {'decisions': [null]}                                                        | 422
            {'decisions': [{'action': 'reject'}]}                                        | 422
            {'decisions': [{'item': 1.5, 'action': 'reject'}]}                           | 422
            {'decisions': [{'item': 1, 'action': 'approve'}]}                            | 422
            {'decisions': [{'item': 1, 'action': 'accept', 'candidate': 'none'}]}        | 422
            {'decisions': [{'item': 1, 'action': 'reject', 'files': [null]}]}            | 422
            {'decisions': [{'item': 1, 'action': 'reject', 'files': ['xx.po']}]}         | 422
            {'decisions': [{'item': 1, 'action': 'accept', 'translations': {'de/Game.po': null}}]}        | 422
            {'decisions': [{'item': 1, 'action': 'accept', 'translations': {'de/Game.po': ['a\\u0000']}}]} | 422
            {'decisions': [{'item': 1, 'action': 'reject', 'file': 'de/Game.po'}]}       | 400
            {'decisions': {}}                                                            | 400
            {'decisions': [                                                              | 400
            """)
    void aBadDecisionIsExplained(String body, int status) {
        administrator()
                .contentType(JSON)
                .body(body.replace('\'', '"'))
                .post(Tavern.run(TestProject.create()).path("/decisions"))
                .then()
                .statusCode(status)
                .contentType(Problem.MEDIA_TYPE);
    }

    @Test
    void aDecisionReachesALateLanguageAndNewKeysAndOutlivesItsRun() {
        TestProject project = TestProject.create();
        TestRun monday = Tavern.run(project);
        monday.decideFirst("accept");
        administrator().delete(monday.path("?confirm=" + monday.id())).then().statusCode(204);

        TestRun tuesday = project.upload()
                .template(Tavern.template("Z"))
                .drop("fr/Game.po", Tavern.FRENCH)
                .with("useStored", "true")
                .run();
        assertThat(tuesday.json("").getList("files.counts.reviewed")).containsExactly(1, 1);
        assertThat(tuesday.shipped("fr/Game.po")).contains("La bière");
        assertThat(Tavern.run(TestProject.create()).json("").getInt("pending"))
                .as("another project")
                .isEqualTo(1);
    }

    @Test
    void aDecisionLapsesWhenTheSourceChangesAgain() {
        TestProject project = TestProject.create();
        Tavern.run(project).decideFirst("accept");
        TestRun later = project.upload()
                .template(Tavern.TEMPLATE.replace("two coins", "ten coins"))
                .with("useStored", "true")
                .run();
        assertThat(later.json("").getInt("pending")).isEqualTo(1);
    }

    @Test
    void aChangedRedeliveryWinsOverACorrectionWithANotice() {
        TestProject project = TestProject.create();
        Tavern.run(project)
                .decide(Map.of("item", 0, "action", "accept", "translations", Map.of(DE, List.of("Hereinspaziert"))))
                .then()
                .statusCode(201);
        assertThat(Tavern.run(project).shipped(DE))
                .as("the same delivery again")
                .contains("Hereinspaziert");

        TestRun redelivered = project.upload()
                .template(Tavern.TEMPLATE)
                .drop(DE, Tavern.GERMAN.replace("Willkommen", "Seid gegrüßt"))
                .run();
        assertThat(redelivered.shipped(DE)).contains("Seid gegrüßt");
        assertThat(redelivered.json("").<String>getList("files[0].warnings.code"))
                .contains("decision-notice");
    }

    @ParameterizedTest
    @CsvSource({"accept,false", "retranslate,false", "reject,false", "reject,true"})
    void aDecisionInAnOlderRunYieldsToWhatWasDeliveredSince(String action, boolean runDeleted) {
        TestProject project = TestProject.create();
        TestRun monday = Tavern.run(project);
        TestRun tuesday = project.upload()
                .drop(DE, TestProject.catalog("de", "N2|Ale costs two coins a mug today!|Zwei Münzen!"))
                .with("useStored", "true")
                .run();
        if (runDeleted) {
            administrator()
                    .delete(tuesday.path("?confirm=" + tuesday.id()))
                    .then()
                    .statusCode(204);
        }
        monday.decideFirst(action);

        assertThat(monday.json("").getInt("pending")).isZero();
        TestRun later = runDeleted ? project.upload().with("useStored", "true").run() : tuesday;
        assertThat(later.shipped(DE)).contains("Zwei Münzen!");
        var stored = administrator().get(project.path("/decisions/export")).jsonPath();
        assertThat(Instant.parse(stored.getString("decisions[0].asOf")))
                .isBefore(Instant.parse(stored.getString("decisions[0].at")));
    }

    @Test
    void aCorrectionInTheLatestRunHoldsInAnOlderOneToo() {
        TestProject project = TestProject.create();
        TestRun monday = Tavern.run(project);
        project.upload()
                .template(Tavern.TEMPLATE)
                .drop(DE, Tavern.GERMAN.replace("Willkommen", "Seid gegrüßt"))
                .run()
                .decide(Map.of("item", 0, "action", "accept", "translations", Map.of(DE, List.of("Hereinspaziert"))))
                .then()
                .statusCode(201);
        assertThat(monday.shipped(DE)).contains("Hereinspaziert");
    }

    @Test
    void aRepeatIsAConflictThoughAFileWithoutTheCandidateStaysPending() {
        TestRun run = TestProject.create()
                .upload()
                .template(Tavern.TEMPLATE)
                .drop(DE, Tavern.GERMAN)
                .drop("fr/Game.po", TestProject.catalog("fr", "z|Ale costs ten coins a mug today!|Dix pièces"))
                .run();
        Map<String, Object> accept = Map.of(
                "item", 1, "action", "accept", "candidate", run.json("/review").getString("items[0].candidates[0].id"));
        int first = run.decide(accept).then().statusCode(201).extract().path("id");
        assertThat(run.json("").getInt("pending")).isEqualTo(1);

        run.decide(accept).then().statusCode(409).body("decision", is(first));
    }

    @Test
    void theCommandLineAppliesTheProjectsDecisionsOffline(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        TestRun run = Tavern.run(project);
        run.decideFirst("accept");
        Files.write(
                folder.resolve("decisions.json"),
                administrator().get(project.path("/decisions/export")).asByteArray());
        Files.writeString(folder.resolve("Game.pot"), Tavern.TEMPLATE);
        Files.writeString(Files.createDirectories(folder.resolve("in/de")).resolve("Game.po"), Tavern.GERMAN);

        var log = new PrintWriter(new StringWriter());
        Commands.run(
                log,
                log,
                "rekey",
                "--template=" + folder.resolve("Game.pot"),
                "--decisions=" + folder.resolve("decisions.json"),
                "--output=" + folder.resolve("out"),
                folder.resolve("in").toString());
        assertThat(Files.readString(folder.resolve("out").resolve(DE))).isEqualTo(run.export(DE));
    }
}
