package porekey.run;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import porekey.api.Tavern;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.database.Sql;
import porekey.run.worker.RunAttempts;
import porekey.store.ServiceMemory;

/** Waiting, cancelling, loading again and deleting. */
@QuarkusTest
class RunLifeTest {
    @Inject
    ServiceMemory memory;

    @Inject
    RunAttempts attempts;

    @Inject
    Sql sql;

    @Inject
    Runs runs;

    @Test
    void aRunThatLeftMemoryComesBackFromItsRows() {
        TestRun run = TestProject.create()
                .upload()
                .template(Tavern.TEMPLATE)
                .drop("de.po", Tavern.GERMAN)
                .drop("fr.po", Tavern.FRENCH)
                .run();
        run.decide(Map.of("item", 0, "action", "reject")).then().statusCode(201);
        String report = run.get("/report").asString();
        long project = sql.query("select project_id from run where id = ?", row -> row.getLong(1), run.id())
                .get(0);
        memory.heap().forget(run.id());
        memory.forgetHistory(project);
        assertThat(run.get("/report").asString()).isEqualTo(report);
        assertThat(count("string_link where project_id = ?", project))
                .as("once for both languages")
                .isEqualTo(3);

        sql.update(
                "update delivered_text set text = 'Schlaf gut' where project_id = ? and text = 'Gute Nacht'", project);
        memory.heap().forget(run.id());
        memory.forgetHistory(project);
        assertThat(run.shipped("de.po")).as("from the rows, not from the file").contains("Schlaf gut");
    }

    @Test
    void aRunThatKeepsKillingItsWorkerFailsAndHoldsUpNoOther() {
        TestProject project = TestProject.create();
        TestRun doomed;
        TestRun next;
        try (var blocked = new BlockedQueue(memory)) {
            TestRun first = start(project);
            doomed = start(project);
            next = start(project);
            await().until(() -> count("run where id = ? and attempt = 1", first.id()) == 1);
            sql.update("update run set status = 'RUNNING', deaths = 3 where id = ?", doomed.id());
        }
        assertThat(doomed.awaitStatus("failed").json("").getString("error")).contains("stopped 4 times");
        next.awaitStatus("done");
    }

    @Test
    void theDropsOfACancelledRunJoinTheNext() {
        TestProject project = TestProject.create();
        Tavern.run(project);
        try (var blocked = new BlockedQueue(memory)) {
            TestRun cancelled = project.upload()
                    .drop("fr/Game.po", Tavern.FRENCH)
                    .with("useStored", "true")
                    .start();
            administrator().post(cancelled.path("/cancel")).then().statusCode(200);
        }
        assertThat(project.upload().with("useStored", "true").run().shipped("fr/Game.po"))
                .contains("Bonne nuit");
    }

    @Test
    void aDecisionMadeWhileAnUploadWaitsBlanksNothing() {
        TestProject project = TestProject.create();
        TestRun monday = Tavern.run(project);
        TestRun tuesday;
        try (var blocked = new BlockedQueue(memory)) {
            tuesday = project.upload()
                    .drop("de/Game.po", TestProject.catalog("de", "N2|Ale costs two coins a mug today!|Zwei Münzen!"))
                    .with("useStored", "true")
                    .start();
            monday.decideFirst("reject");
        }
        assertThat(tuesday.awaitStatus("done").shipped("de/Game.po")).contains("Zwei Münzen!");
    }

    @Test
    void aFileOfSeveralChunksComesBackWhole() {
        String drop = TestProject.catalog(
                "de",
                IntStream.range(0, 30)
                        .mapToObj(i -> "k" + i + "|Page " + i + "|" + ("Seite" + i).repeat(12_000))
                        .toArray(String[]::new));
        assertThat(TestProject.create()
                        .upload()
                        .template(drop)
                        .drop("de.po", drop)
                        .run()
                        .export("de.po"))
                .isEqualTo(drop);
    }

    @Test
    void aRunWaitsForMemoryAndCanBeCancelledMeanwhile() {
        TestProject project = TestProject.create();
        TestRun cancelled;
        TestRun patient;
        try (var blocked = new BlockedQueue(memory)) {
            cancelled = start(project);
            patient = start(project);
            cancelled.get("/export").then().statusCode(409).body("code", is("not-done"));
            administrator()
                    .post(cancelled.path("/cancel"))
                    .then()
                    .statusCode(200)
                    .body("status", is("cancelled"));
            assertThat(patient.json("").getString("status")).isEqualTo("queued");
        }
        patient.awaitStatus("done");
        cancelled.awaitStatus("cancelled");
        administrator().post(patient.path("/cancel")).then().statusCode(409);
    }

    @Test
    void aWorkerThatWasGivenUpCannotFinishTheRun() {
        try (var blocked = new BlockedQueue(memory)) {
            long id = start(TestProject.create()).id();
            await().until(() -> count("run where id = ? and attempt = 1", id) == 1);
            RunAttempts.Attempt stale = attempts.begin(id).orElseThrow();
            RunAttempts.Attempt newest = attempts.begin(id).orElseThrow();
            assertThatThrownBy(() -> attempts.finish(stale, () -> 0)).isInstanceOf(RunAttempts.Superseded.class);
            attempts.fail(newest, "stopped by the test");
            assertThat(new TestRun(id).json("").getString("error")).isEqualTo("stopped by the test");
        }
    }

    @Test
    void aRunThatCanNeverFitFailsWithAMessageAndKeepsNoFile() {
        TestProject project = TestProject.create();
        String endless = Tavern.TEMPLATE + "\n".repeat((int) (memory.heap().budget() / 150));
        TestRun run = project.upload()
                .template(endless)
                .drop("de.po", Tavern.GERMAN)
                .start()
                .awaitStatus("failed");
        assertThat(run.json("").getString("error")).contains("MB of memory", "-Xmx");
        assertThat(project.storedFiles()).isEmpty();
    }

    @Test
    void aHugeFileThatIsNoCatalogHoldsUpNoOtherDrop() {
        String page = "<html>" + "\n".repeat((int) (memory.heap().budget() / 150));
        TestRun run = TestProject.create()
                .upload()
                .template(Tavern.TEMPLATE)
                .drop("de.po", Tavern.GERMAN)
                .drop("fr.po", page)
                .run();
        assertThat(run.json("").getList("refused.file")).containsExactly("fr.po");
    }

    @Test
    void filesAreKeptOnceAndGoWithTheirLastUser() {
        TestProject project = TestProject.create();
        TestRun first = Tavern.run(project);
        project.upload()
                .template(Tavern.template("Z"))
                .drop("de/Game.po", Tavern.GERMAN)
                .run();
        assertThat(uploads(project)).isEqualTo(3);

        administrator().delete(first.path("")).then().statusCode(400);
        administrator().delete(first.path("?confirm=" + first.id())).then().statusCode(204);
        first.get("").then().statusCode(404);
        assertThat(uploads(project)).isEqualTo(2);

        TestRun last = Tavern.run(project);
        last.decide(Map.of("item", 1, "action", "reject")).then().statusCode(201);
        administrator()
                .delete(project.path("?confirm=" + project.slug()))
                .then()
                .statusCode(204);
        last.get("/export").then().statusCode(404);
    }

    @Test
    void aProjectKeepsItsLastRuns() {
        TestProject project = TestProject.create();
        administrator()
                .contentType(JSON)
                .body(Map.of("name", "Game", "keepRuns", 2))
                .put(project.path(""))
                .then()
                .statusCode(200);
        List<Integer> ids = IntStream.range(0, 3)
                .mapToObj(i -> endedAnHourAgo((int) Tavern.run(project).id()))
                .toList();
        await().until(project::runs, is(List.of(ids.get(2), ids.get(1))));
        administrator()
                .get(project.path("/runs?limit=1&cursor=" + ids.get(2)))
                .then()
                .body("items.id", is(List.of(ids.get(1))), "total", is(2));
    }

    @Test
    void aRunThatHasJustEndedIsKeptForItsClient() {
        TestProject project = TestProject.create();
        int old = (int) Tavern.run(project).id();
        int unfetched = (int) Tavern.run(project).id();
        int latest = (int) Tavern.run(project).id();
        long projectId = sql.query("select project_id from run where id = ?", row -> row.getLong(1), old)
                .get(0);
        sql.update("update project set keep_runs = 1 where id = ?", projectId);
        endedAnHourAgo(old);

        runs.deleteSurplus(projectId);

        assertThat(project.runs()).containsExactly(latest, unfetched);
    }

    @Test
    void runsShowInTheMetricsAndTheAuditLog() {
        TestProject project = TestProject.create();
        TestRun run = Tavern.run(project);
        administrator()
                .delete("/api/v1/decisions/"
                        + run.decide(Map.of("item", 1, "action", "reject")).path("id"));
        run.export("de/Game.po");
        assertThat(administrator()
                        .get("/api/v1/audit?project=" + project.slug())
                        .<List<String>>path("items.action"))
                .containsExactly("run.export", "decision.undo", "decision.make", "run.upload", "project.create");
        administrator()
                .get("/q/metrics")
                .then()
                .body(
                        containsString("porekey_queue_depth{status=\"queued\"}"),
                        containsString("porekey_run_duration_seconds_count"),
                        containsString("porekey_entries_total{outcome=\"rekeyed\"}"));
    }

    private int endedAnHourAgo(int run) {
        sql.update("update run set finished_at = now() - interval '1 hour' where id = ?", run);
        return run;
    }

    private static TestRun start(TestProject project) {
        return project.upload()
                .template(Tavern.TEMPLATE)
                .drop("de.po", Tavern.GERMAN)
                .start();
    }

    private long uploads(TestProject project) {
        return count("upload where project_id = (select id from project where slug = ?)", project.slug());
    }

    private long count(String rows, Object parameter) {
        return sql.query("select count(*) from " + rows, row -> row.getLong(1), parameter)
                .get(0);
    }
}
