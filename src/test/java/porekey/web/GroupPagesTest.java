package porekey.web;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.access.Logins.administrator;
import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import porekey.access.Logins;
import porekey.access.Role;
import porekey.api.TestProject;
import porekey.api.TestRun;
import porekey.queue.Mill;

@QuarkusTest
class GroupPagesTest {
    private TestProject project;

    @BeforeEach
    void createProject() {
        project = TestProject.create();
    }

    @Test
    void aFuzzyEntryNamesItsLanguageAndStartsUnticked() {
        TestRun run = project.upload()
                .template(Mill.TEMPLATE)
                .drop("de/Game.po", Mill.GERMAN)
                .drop("fr/Game.po", Mill.FRENCH_WITH_FUZZY_BREAD)
                .run();
        assertThat(page(run, "?q=bread"))
                .contains("Flagged fuzzy in French", "name=\"items\"")
                .doesNotContainPattern("name=\"items\"[^>]* checked");
    }

    @Test
    void aPreviewGoesStaleWhenALanguageOfAMemberIsDecidedOrUndone() {
        TestRun run = Mill.run(project);
        String whole = page(run, "");
        int batch = run.decide(Map.of("item", Mill.BREAD, "action", "reject", "files", List.of("de/Game.po")))
                .path("id");
        acceptBread(run, whole).then().statusCode(409);
        String frenchOnly = page(run, "");
        administrator().delete("/api/v1/decisions/" + batch).then().statusCode(204);
        acceptBread(run, frenchOnly).then().statusCode(409);
        assertThat(run.shipped("fr/Game.po")).doesNotContain("Pain");
        acceptBread(run, whole).then().statusCode(303);
        assertThat(run.shipped("fr/Game.po")).contains("Pain");
    }

    @Test
    void onlyWhoMadeABatchIsOfferedItsUndo() {
        TestRun run = Mill.run(project);
        String link = acceptBread(run, page(run, "")).header("Location");
        assertThat(administrator().get(link).asString()).contains("data-batch");
        assertThat(Logins.bearer(Logins.token(project.slug(), Role.REVIEWER))
                        .get(link)
                        .asString())
                .contains("decided by admin token")
                .doesNotContain("data-batch");
    }

    @Test
    void aLongListOfGroupsIsCutButKeepsTheChosenOne() {
        TestRun run = project.upload()
                .template(catalog("", renamedInThrees("new", "")))
                .drop("de.po", catalog("de", renamedInThrees("old", "|Text")))
                .run();
        List<String> ids = run.json("/groups").getList("groups.id");
        assertThat(ids).hasSize(52);
        assertThat(page(run, "?group=" + ids.get(51)))
                .contains("Show all 52 groups", ids.get(49), "aria-current=\"true\"")
                .doesNotContain(ids.get(50));
        assertThat(page(run, "?all=true")).contains(ids).doesNotContain("Show all 52");
    }

    private static String[] renamedInThrees(String prefix, String translation) {
        List<String> places = List.of("cellar", "kitchen", "garden");
        return IntStream.range(0, 52 * 3)
                .mapToObj(i -> "key%d|Bring the %s%c%c down to the %s before dark%s"
                        .formatted(i, prefix, 'a' + i / 3 / 26, 'a' + i / 3 % 26, places.get(i % 3), translation))
                .toArray(String[]::new);
    }

    private static String page(TestRun run, String query) {
        return administrator()
                .get("/runs/" + run.id() + "/groups" + query)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    private static Response acceptBread(TestRun run, String preview) {
        String version = Pattern.compile("name=\"version\" value=\"(\\w+)")
                .matcher(preview)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        String group = run.json("/groups").getString("groups[0].id");
        return administrator()
                .redirects()
                .follow(false)
                .formParams("action", "accept", "items", Mill.BREAD, "version", version)
                .post("/runs/" + run.id() + "/groups?group=" + group);
    }
}
