package porekey.webhook;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static porekey.access.Logins.administrator;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import porekey.api.Tavern;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.database.Sql;
import porekey.store.ServiceMemory;

@QuarkusTest
class WebhooksTest {
    @Inject
    Sql sql;

    @Inject
    Outbox outbox;

    @Inject
    ServiceMemory memory;

    private Receiver receiver;
    private TestProject project;

    @BeforeEach
    void start() throws IOException {
        receiver = new Receiver();
        project = TestProject.create();
    }

    /** So that no later attempt goes to a port that the receiver has given up. */
    @AfterEach
    void stop() {
        administrator()
                .delete(project.path("?confirm=" + project.slug()))
                .then()
                .statusCode(204);
        receiver.close();
    }

    @Test
    void aRunAndItsEmptiedQueueAreToldSignedAndWithoutGameText() throws Exception {
        JsonPath added = add(Map.of("url", receiver.url())).jsonPath();
        TestRun run = project.upload()
                .template(Tavern.TEMPLATE)
                .drop("de/Game.po", Tavern.GERMAN)
                .drop("fr/Game.po", Tavern.FRENCH)
                .run();

        Receiver.Call done = receiver.next();
        var verifier = new Webhook(added.getString("secret"));
        verifier.verify(done.body(), done.headers());
        assertThatThrownBy(() -> verifier.verify(done.body() + " ", done.headers()))
                .isInstanceOf(WebhookVerificationException.class);
        assertThat(done.path()).isEqualTo("/hook?key=private");
        assertThat(done.json().getString("type")).isEqualTo("run.done");
        assertThat(done.json().getString("text"))
                .isEqualTo(project.slug() + ": run " + run.id() + " is done, with 1 string to review.");
        assertThat(done.json().getMap("data"))
                .isEqualTo(Map.of("project", project.slug(), "run", (int) run.id(), "pending", 1));

        run.decide(Map.of("item", 1, "action", "reject", "files", List.of("de/Game.po")));
        assertThat(log(added.getInt("id")).getList("items.event")).containsExactly("run.done");
        run.decide(Map.of("item", 1, "action", "reject"));
        run.decide(Map.of("item", 0, "action", "reject"));
        assertThat(log(added.getInt("id")).getList("items.event")).containsExactly("queue.emptied", "run.done");
        assertThat(receiver.next().json().getString("type")).isEqualTo("queue.emptied");
    }

    @Test
    void aFailedRunIsToldWithoutItsCause() throws Exception {
        add(Map.of("url", receiver.url()));
        String tooLarge = Tavern.TEMPLATE + "\n".repeat((int) (memory.heap().budget() / 150));

        TestRun run =
                project.upload().template(tooLarge).drop("de.po", Tavern.GERMAN).start();

        assertThat(receiver.next().json().getString("text"))
                .isEqualTo(project.slug() + ": run " + run.id() + " failed. Its page has the cause.");
    }

    @Test
    void aPackThatComesBackIsTold() throws Exception {
        Tavern.run(project);
        add(Map.of("url", receiver.url(), "events", List.of("pack.returned")));
        String name = administrator()
                .contentType(JSON)
                .body(Map.of())
                .post(project.path("/packs"))
                .path("files[0].name");
        String pack = administrator()
                .get(project.path("/packs/1/download?name=" + name))
                .asString();

        TestRun run =
                project.upload().drop("back.po", pack).with("useStored", "true").run();

        assertThat(receiver.next().json().getMap("data"))
                .isEqualTo(Map.of("project", project.slug(), "run", (int) run.id(), "pack", 1));
    }

    @Test
    void aMessageIsTriedAgainUnderItsIdUntilItIsGivenUp() throws Exception {
        int id = add(Map.of("url", receiver.url(), "events", List.of("run.failed")))
                .path("id");
        receiver.answerWith(503);
        QuarkusTransaction.requiringNew().run(() -> {
            outbox.raise(projectId(), WebhookEvent.runDone(1, 0));
            outbox.raise(projectId(), WebhookEvent.runFailed(2));
        });

        Receiver.Call first = receiver.next();
        await().atMost(Duration.ofMinutes(1)).until(() -> log(id).get("items[0].nextAttemptAt") != null);
        assertThat(log(id).getList("items.collect { it.event + ' ' + it.status + ' ' + it.outcome }"))
                .containsExactly("run.failed waiting HTTP 503");
        sql.update("update webhook_message set attempts = 7 where webhook_id = ?", id);
        sql.update("update webhook_task set execution_time = now()");

        assertThat(receiver.next().headers().get("webhook-id"))
                .isEqualTo(first.headers().get("webhook-id"));
        await().atMost(Duration.ofMinutes(1)).until(() -> log(id).getString("items[0].status"), equalTo("failed"));
    }

    @Test
    void aChangeThatIsRolledBackSendsNothing() {
        int id = add(Map.of("url", receiver.url())).path("id");
        List<Integer> tasksBefore = tasks();

        QuarkusTransaction.begin();
        outbox.raise(projectId(), WebhookEvent.runFailed(1));
        QuarkusTransaction.rollback();

        assertThat(log(id).getInt("total")).isZero();
        assertThat(tasks()).isSubsetOf(tasksBefore);
    }

    @Test
    void aTestSaysWhatCameOfItAndFollowsNoRedirect() throws Exception {
        int id = add(Map.of("url", receiver.url())).path("id");
        test(id).then().body("status", equalTo("delivered"), "outcome", equalTo("HTTP 200"));
        assertThat(receiver.next().json().getString("type")).isEqualTo("webhook.test");

        receiver.answerWith(303);
        test(id).then().body("status", equalTo("failed"), "outcome", containsString("redirect"));

        assertThat(receiver.unread()).isEqualTo(1);
        assertThat(log(id).prettify()).doesNotContain("own words");
    }

    @Test
    void theSecretIsShownOnceAndTheAuditLogHasOnlyTheHost() {
        int id = add(Map.of("url", receiver.url())).path("id");
        assertThat(administrator().get(project.path("/webhooks")).asString())
                .contains("/hook")
                .doesNotContain("whsec_");
        administrator()
                .post(
                        "/api/v1/projects/{slug}/webhooks/{id}/test",
                        TestProject.create().slug(),
                        id)
                .then()
                .statusCode(404);

        administrator().delete(project.path("/webhooks/" + id)).then().statusCode(204);

        assertThat(administrator()
                        .get("/api/v1/audit?project=" + project.slug())
                        .asString())
                .contains("webhook.create", "webhook.remove")
                .doesNotContain("private");
    }

    @Test
    void anUnknownEventOrNoneIsRefused() {
        add(Map.of("url", receiver.url(), "events", List.of("run.finished")))
                .then()
                .statusCode(422)
                .body("detail", containsString("run.done"));
        add(Map.of("url", receiver.url(), "events", List.of())).then().statusCode(422);
    }

    private Response add(Map<String, Object> webhook) {
        return administrator().contentType(JSON).body(webhook).post(project.path("/webhooks"));
    }

    private Response test(int id) {
        return administrator().post(project.path("/webhooks/" + id + "/test"));
    }

    private JsonPath log(int id) {
        return administrator()
                .get(project.path("/webhooks/" + id + "/messages"))
                .jsonPath();
    }

    private List<Integer> tasks() {
        return sql.query("select task_instance::int from webhook_task", row -> row.getInt(1));
    }

    private long projectId() {
        return sql.query("select id from project where slug = ?", row -> row.getLong(1), project.slug())
                .get(0);
    }
}
