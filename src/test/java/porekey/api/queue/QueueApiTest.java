package porekey.api.queue;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static porekey.access.Logins.administrator;
import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.queue.Mill;

@QuarkusTest
class QueueApiTest {
    private TestProject project;

    @BeforeEach
    void createProject() {
        project = TestProject.create();
    }

    @Test
    void anItemHasItsReasonsCandidatesAndEvidence() {
        JsonPath page = Mill.run(project).json("/review?edit=cosmetic&limit=1");
        assertThat(page.getInt("total")).isEqualTo(3);
        assertThat(page.getString("next")).isNotNull();
        assertThat(page.getMap("items[0].files")).isEqualTo(Map.of("de/Game.po", "edited", "fr/Game.po", "edited"));
        assertThat(page.getMap("items[0].entry"))
                .containsEntry("key", "N1")
                .containsEntry("locations", List.of("ui/Bread"));
        assertThat(page.getMap("items[0].candidates[0]"))
                .containsEntry("key", "b")
                .containsEntry("source", "Bread is baked every morning.")
                .containsEntry("score", page.get("items[0].candidates[0].evidence.points.sum()"))
                .containsEntry("translations", Map.of("de/Game.po", List.of("Brot"), "fr/Game.po", List.of("Pain")));
    }

    @Test
    void aGroupIsDecidedAndUndoneAtOnce() {
        TestRun run = Mill.run(project);
        String before = run.export("de/Game.po");
        int batch = decideGroup(run, "", Map.of("action", "accept"))
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        assertThat(run.shipped("de/Game.po"))
                .contains("\"Brot\"", "\"Wasser\"", "\"Ratten\"")
                .doesNotContain("Säcke");
        administrator().delete("/api/v1/decisions/" + batch).then().statusCode(204);
        assertThat(run.export("de/Game.po")).isEqualTo(before);
    }

    @Test
    void aGroupUnderALanguageFilterLeavesTheOtherLanguagesOpen() {
        TestRun run = Mill.run(project);
        decideGroup(run, "?language=de", Map.of("action", "accept")).then().statusCode(201);
        assertThat(run.json("/review").getMap("items[0].files")).containsOnlyKeys("fr/Game.po");
    }

    @Test
    void aGroupThatChangedSinceItsPreviewIsNotDecided() {
        TestRun run = Mill.run(project);
        run.decideFirst("reject");
        decideGroup(run, "", Map.of("action", "accept", "items", List.of(Mill.BREAD, Mill.WATER)))
                .then()
                .statusCode(409)
                .body("decidedBy", equalTo("admin token"));
        decideGroup(run, "", Map.of("action", "accept", "items", List.of(Mill.WATER, Mill.SACKS)))
                .then()
                .statusCode(422);
        assertThat(run.json("").getInt("pending")).isEqualTo(4);
    }

    @Test
    void conflictsCanAllKeepTheTemplatesText() {
        TestRun run = project.upload()
                .template(catalog("de", "a|Gate|Tor"))
                .drop("de.po", catalog("de", "a|Gate|Pforte"))
                .run();
        decideGroup(run, "", Map.of("action", "accept", "fromTemplate", true))
                .then()
                .statusCode(201);
        assertThat(run.json("").getInt("pending")).isZero();
        assertThat(run.shipped("de.po")).contains("Tor").doesNotContain("Pforte");
    }

    @Test
    void anOrphanThatASearchFindsCanBeChosen() {
        TestRun run = Mill.run(project);
        String candidate = run.json("/orphans?q=torch").getString("items[0].candidate");
        run.decide(Map.of("item", Mill.LAMP, "action", "accept", "candidate", candidate))
                .then()
                .statusCode(201);
        JsonPath entry = run.json("/entries/" + Mill.LAMP);
        assertThat(entry.getString("outputs.'de/Game.po'.outcome")).isEqualTo("reviewed");
        assertThat(entry.getString("outputs.'de/Game.po'.origin.entry.key")).isEqualTo("g");
        assertThat(run.json("/entries?q=fackel").getList("items.item.id")).containsExactly(Mill.LAMP);
        assertThat(run.json("/orphans?q=torch").getInt("total")).isZero();
        run.get("/entries/99").then().statusCode(404);
    }

    @Test
    void aCorrectionIsCheckedBeforeItIsDecided() {
        administrator()
                .contentType(JSON)
                .body(Map.of("file", "de/Game.po", "translation", List.of("<img src=x> <b>Start</b> mahlt")))
                .post(Mill.run(project).path("/entries/" + Mill.MARKUP + "/check"))
                .then()
                .statusCode(200)
                .body("findings.message.join()", containsString("{0}"));
    }

    @Test
    void aPreviewOfRulesChangesNothing() {
        String rules = "{\"format\": 1, \"thresholds\": {\"suggest\": 10000}}";
        administrator().body(rules).post(project.path("/rules/preview")).then().statusCode(409);
        TestRun run = Mill.run(project);
        run.decideFirst("accept");
        JsonPath preview = administrator()
                .body(rules)
                .post(project.path("/rules/preview"))
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
        assertThat(preview.getInt("pendingBefore")).isEqualTo(4);
        assertThat(preview.getInt("pendingAfter")).isZero();
        assertThat(preview.getList("differences.items.item"))
                .doesNotContain(Mill.BREAD)
                .contains(Mill.WATER);
        assertThat(run.json("").getInt("pending")).isEqualTo(4);
        administrator().get(project.path("/rules/versions")).then().body("total", equalTo(1));
    }

    @Test
    void aGroupIsDecidedOnlyInTheVersionThatWasNamed() {
        TestRun run = Mill.run(project);
        String version = run.json("/groups").getString("groups[0].version");

        decideGroup(run, "", Map.of("action", "reject", "version", "earlier"))
                .then()
                .statusCode(409);
        decideGroup(run, "", Map.of("action", "reject", "version", version))
                .then()
                .statusCode(201);
    }

    @Test
    void aMisspeltFilterOrHalfAnIdDecidesNothing() {
        TestRun run = Mill.run(project);

        decideGroup(run, "?langauge=de", Map.of("action", "accept"))
                .then()
                .statusCode(400)
                .body("detail", containsString("no filter 'langauge'"));
        decideGroup(run, "", Map.of("action", "accept", "items", List.of(Mill.BREAD + 0.5)))
                .then()
                .statusCode(400);

        assertThat(run.json("").getInt("pending")).isEqualTo(5);
        run.get("/orphans?like=first").then().statusCode(422);
    }

    private static Response decideGroup(TestRun run, String query, Map<String, ?> body) {
        String group = run.json("/groups" + query).getString("groups[0].id");
        return administrator().contentType(JSON).body(body).post(run.path("/groups/" + group + "/decisions" + query));
    }
}
