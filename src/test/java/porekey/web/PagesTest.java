package porekey.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.access.Role;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.queue.Mill;

@QuarkusTest
class PagesTest {
    private TestProject project;

    @BeforeEach
    void createProject() {
        project = TestProject.create();
    }

    @Test
    void aViewerSeesEveryPageButNoWayToChangeAnything() {
        Mill.run(project).decideFirst("accept");
        String run = "/runs/"
                + project.upload()
                        .template(Mill.TEMPLATE)
                        .drop("de/Game.po", Mill.GERMAN)
                        .run()
                        .id();
        String home = "/projects/" + project.slug();
        String token = Logins.token(project.slug(), Role.VIEWER);
        for (String path : List.of(
                home,
                home + "/files",
                home + "/history",
                run,
                run + "/review",
                run + "/review?item=1",
                run + "/groups",
                run + "/entries",
                run + "/orphans",
                run + "/changes",
                run + "/download")) {
            String html = Logins.bearer(token)
                    .get(path)
                    .then()
                    .statusCode(200)
                    .extract()
                    .asString();
            assertThat(html)
                    .as(path)
                    .doesNotContain("name=\"action\"", "name=\"decision\"", "/upload", "/delete", "/remove");
        }
    }

    @Test
    void aLanguageThatARunLeftOutIsShownAsLost() {
        Mill.run(project);
        TestRun later = project.upload()
                .template(Mill.TEMPLATE)
                .drop("de/Game.po", Mill.GERMAN)
                .run();
        administrator()
                .get("/runs/" + later.id() + "/changes")
                .then()
                .body(containsString("1 lost"), containsString("This run has no fr/Game.po"));
    }

    @Test
    void aReviewerWhoseSheetIsPartlyDecidedIsToldAndChangesNothing() {
        TestRun run = Mill.run(project);
        run.decide(Map.of("item", Mill.BREAD, "action", "reject", "files", List.of("de/Game.po")))
                .then()
                .statusCode(201);
        accept(run, Mill.BREAD)
                .formParam("offered", "de/Game.po", "fr/Game.po")
                .formParam("for", "de/Game.po", "fr/Game.po")
                .post("/runs/" + run.id() + "/review")
                .then()
                .body(containsString("decided this string first"));
        assertThat(run.shipped("fr/Game.po")).doesNotContain("Pain");
    }

    @Test
    void aCorrectionTakesTheLineEndsOfItsSource() {
        TestRun run = project.upload()
                .template(TestProject.catalog("", "a|Gate is\\r\\nshut"))
                .drop("de.po", TestProject.catalog("de", "a|Gate is\\r\\nshut|Zu"))
                .run();
        accept(run, 0)
                .formParam("text:de.po", "Tor\nzu")
                .post("/runs/" + run.id() + "/review")
                .then()
                .statusCode(200);
        assertThat(run.json("/entries/0").getList("outputs.'de.po'.translation"))
                .containsExactly("Tor\r\nzu");
    }

    @Test
    void anUntickedLanguageThatLacksTheCandidateStaysOpen() {
        TestRun run = project.upload()
                .template(TestProject.catalog("", "n|Bread is baked every morning"))
                .drop("de.po", TestProject.catalog("de", "a|Bread is baked every morning.|Brot"))
                .drop("fr.po", TestProject.catalog("fr", "b|Bread is baked every single morning|Pain"))
                .run();
        accept(run, 0)
                .formParam("offered", "de.po", "fr.po")
                .formParams("for", "de.po", "others", "retranslate")
                .post("/runs/" + run.id() + "/review")
                .then()
                .statusCode(200)
                .body(containsString("Still open in 1 language"));
        assertThat(run.shipped("de.po")).contains("Brot");
    }

    @Test
    void aCorrectionForAnUntickedLanguageIsRefused() {
        TestRun run = Mill.run(project);
        accept(run, Mill.BREAD)
                .formParam("offered", "de/Game.po", "fr/Game.po")
                .formParams("for", "de/Game.po", "text:fr/Game.po", "Baguette")
                .post("/runs/" + run.id() + "/review")
                .then()
                .statusCode(422)
                .body(containsString("which is unticked"));
        assertThat(run.shipped("fr/Game.po")).doesNotContain("Baguette");
    }

    @Test
    void aSearchShowsThePendingCandidateThatItFound() {
        administrator()
                .get("/runs/" + Mill.run(project).id() + "/entries?q=rongeu")
                .then()
                .body(containsString("Rongeurs"));
    }

    private static RequestSpecification accept(TestRun run, int item) {
        String candidate = run.json("/entries/" + item).getString("item.candidates[0].id");
        return administrator().formParams("item", item, "action", "accept", "candidate", candidate);
    }

    @Test
    void storedFilesAreSearchedAndPaged() {
        Mill.run(project);
        String files = "/projects/" + project.slug() + "/files";

        assertThat(administrator().get(files + "?q=FR/").asString())
                .contains("fr/Game.po", "/remove?q=FR%2F")
                .doesNotContain("de/Game.po");
        assertThat(administrator().get(files + "?cursor=1").asString())
                .contains("fr/Game.po", "First page")
                .doesNotContain("de/Game.po");
    }
}
