package porekey.api.queue;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.is;
import static porekey.access.Logins.administrator;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.database.Sql;
import porekey.project.ProjectLocks;
import porekey.queue.Mill;

@QuarkusTest
class GroupRaceTest {
    @Inject
    ProjectLocks locks;

    @Inject
    Sql sql;

    @Test
    void anUndoThatGetsItsTurnFirstMakesThePreviewStale() {
        TestRun run = Mill.run(TestProject.create());
        int batch = run.decide(Map.of("item", Mill.BREAD, "action", "reject", "files", List.of("de/Game.po")))
                .path("id");
        JsonPath preview = run.json("/groups");
        long projectId = sql.query("select project_id from run where id = ?", row -> row.getLong(1), run.id())
                .get(0);

        List<CompletableFuture<Response>> answers = QuarkusTransaction.requiringNew()
                .call(() -> {
                    locks.lock(projectId, ProjectLocks.Part.DECISIONS);
                    return List.of(
                            inLine(1, () -> administrator().delete("/api/v1/decisions/" + batch)),
                            inLine(
                                    2,
                                    () -> administrator()
                                            .contentType(JSON)
                                            .body(Map.of(
                                                    "action",
                                                    "accept",
                                                    "version",
                                                    preview.getString("groups[0].version")))
                                            .post(run.path(
                                                    "/groups/" + preview.getString("groups[0].id") + "/decisions"))));
                });

        answers.get(0).join().then().statusCode(204);
        answers.get(1).join().then().statusCode(409).body("code", is("group-changed"));
        assertThat(run.shipped("de/Game.po")).doesNotContain("Brot");
    }

    /** Sends the request, and returns once it waits for the lock. PostgreSQL serves those who wait in order. */
    private CompletableFuture<Response> inLine(int place, Supplier<Response> request) {
        var answer = CompletableFuture.supplyAsync(request, task -> new Thread(task).start());
        await().pollInSameThread()
                .until(() -> sql.query("select from pg_locks where locktype = 'advisory' and not granted", row -> true)
                                .size()
                        == place);
        return answer;
    }
}
