package porekey.api.queue;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.is;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.queue.Mill;

@QuarkusTest
class PatchesApiTest {
    private static final String GERMAN = "de/Game.po";

    @Test
    void aDecisionTakesTheCandidatesPatchesIfItSaysSo() {
        TestRun run = Mill.run(TestProject.create());
        JsonPath item = run.json("/entries/" + Mill.SACKS);
        Map<String, Object> patch = item.getMap("item.candidates[0].patches['de/Game.po']");
        assertThat(patch).containsEntry("forms", List.of("Trage 5 Säcke")).containsEntry("whole", true);

        run.decide(Map.of(
                        "item",
                        Mill.SACKS,
                        "action",
                        "accept",
                        "candidate",
                        item.getString("item.candidates[0].id"),
                        "patched",
                        true))
                .then()
                .statusCode(201);

        assertThat(run.shipped(GERMAN)).contains("Trage 5 Säcke");
    }

    @Test
    void aGroupOfWholePatchesTakesThem() {
        TestRun run = Mill.run(TestProject.create());
        String group = run.json("/groups?edit=risky").getString("groups.find { it.patched }.id");

        administrator()
                .contentType(JSON)
                .body(Map.of("action", "accept", "patched", true))
                .post(run.path("/groups/" + group + "/decisions"))
                .then()
                .statusCode(201);

        assertThat(run.shipped("fr/Game.po")).contains("Porte 5 sacs");
    }

    @Test
    void aRuleSetsPatchesAreOneDecisionThatCanBeUndoneForGood() {
        TestProject project = TestProject.create();
        administrator()
                .formParam("acceptPatches", "numbers")
                .redirects()
                .follow(false)
                .post("/projects/" + project.slug() + "/rules");
        administrator().get(project.path("/rules")).then().body("acceptPatches", is(List.of("numbers")));

        TestRun run = Mill.run(project);

        assertThat(run.shipped(GERMAN)).contains("Trage 5 Säcke").doesNotContain("Brot");
        assertThat(run.json("/entries/" + Mill.SACKS).getBoolean("outputs['de/Game.po'].patchedByRule"))
                .isTrue();
        JsonPath history = administrator().get(project.path("/decisions")).jsonPath();
        assertThat(history.getList("items.actor")).containsExactly("rule set");

        administrator()
                .delete("/api/v1/decisions/" + history.getInt("items[0].id"))
                .then()
                .statusCode(204);
        assertThat(project.upload().with("useStored", "true").run().shipped(GERMAN))
                .doesNotContain("Säcke");
    }
}
