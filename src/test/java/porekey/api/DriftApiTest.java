package porekey.api;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.access.Logins.administrator;
import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DriftApiTest {
    @Test
    void aRunShowsItsBuildsDriftAndTheAssetsThatDriftAgain() {
        TestProject project = TestProject.create();
        TestRun first = project.upload()
                .template(catalog("en", "a1|Lamp oil", "b1|Map", "c|Rope"))
                .drop("de.po", catalog("de", "a1|Lamp oil|Öl"))
                .run();
        TestRun second = build(project, "a2|Lamp oil", "b1|Map", "c|Rope");
        TestRun third = build(project, "a3|Lamp oil", "b3|Map", "c|Rope");
        TestRun dropOnly = project.upload()
                .with("useStored", "true")
                .drop("de.po", catalog("de", "c|Rope|Seil"))
                .run();

        assertThat(first.json("/drift").getInt("builds")).isZero();
        assertThat(page(first)).doesNotContain("drifted");
        assertThat(second.json("/drift").getList("items.oldKey")).containsExactly("a1");
        assertThat(second.json("/drift").getList("recurring")).isEmpty();
        JsonPath drift = third.json("/drift?limit=1");
        assertThat(drift.getList("items.newKey")).containsExactly("a3");
        assertThat(drift.getInt("total")).isEqualTo(2);
        assertThat(drift.getList("folders.collect { it.name + ' ' + it.strings + ' ' + it.words }"))
                .containsExactly("ui 2 3");
        assertThat(drift.getList("recurring.collect { it.asset + ' ' + it.builds }"))
                .containsExactly("ui/Lamp 2");
        assertThat(dropOnly.json("/drift?limit=1").getMap("")).isEqualTo(drift.getMap(""));
        assertThat(page(third)).contains("drifted", "ui/Map", "2 of the last 2 builds");
    }

    private static TestRun build(TestProject project, String... entries) {
        return project.upload()
                .with("useStored", "true")
                .template(catalog("en", entries))
                .run();
    }

    private static String page(TestRun run) {
        return administrator()
                .get("/runs/" + run.id())
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    @Test
    void aStringThatMovedToAnotherCatalogHasNotDrifted() {
        TestProject project = TestProject.create();
        twoCatalogs(project, catalog("en", "a1|Lamp oil", "b1|Map"), catalog("en", "c1|Rope"));

        TestRun run = twoCatalogs(project, catalog("en", "a2|Lamp oil"), catalog("en", "b2|Map", "c2|Rope"));

        assertThat(run.json("/drift").getList("items.collect { it.catalog + ' ' + it.oldKey + ' ' + it.newKey }"))
                .containsExactly("Menu a1 a2", "Story c1 c2");
    }

    private static TestRun twoCatalogs(TestProject project, String menu, String story) {
        return project.upload()
                .file("template", "Menu.pot", menu.getBytes(StandardCharsets.UTF_8))
                .file("template", "Story.pot", story.getBytes(StandardCharsets.UTF_8))
                .drop("de/Menu.po", catalog("de", "a1|Lamp oil|Öl"))
                .run();
    }
}
