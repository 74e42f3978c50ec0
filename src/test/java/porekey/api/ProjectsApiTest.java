package porekey.api;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.access.Logins;
import porekey.access.Role;
import porekey.problem.Problem;

@QuarkusTest
class ProjectsApiTest {
    @Test
    void aSlugIsTakenOnce() {
        String slug = TestProject.create().slug();
        administrator()
                .contentType(JSON)
                .body(Map.of("slug", slug, "name", "Other"))
                .post("/api/v1/projects")
                .then()
                .statusCode(409)
                .contentType(Problem.MEDIA_TYPE)
                .body("code", is("slug-taken"));
        administrator().get("/api/v1/projects/" + slug).then().body("name", is("Test game"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"slug": "a b", "name": "x"}            | 422 | A slug has
            {"slug": "a\\u0000", "name": "x"}       | 422 | A slug has
            {"slug": "nul", "name": "x\\u0000"}     | 422 | needs a name
            {"slug": "nameless"}                    | 422 | needs a name
            null                                    | 422 | A slug has
            ``                                      | 422 | A slug has
            {"slug": "cut                           | 400 | not valid JSON at line 1
            {"slug": ["x"], "name": "x"}            | 400 | The field slug
            {"slug": "half", "name": "\\ud800"}     | 422 | needs a name
            {"slug": "one", "name": "x"} {}         | 400 | The body
            {"slug": "one", "slug": "two"}          | 400 | not valid JSON
            [1]                                     | 400 | The body
            """)
    void aBadBodyIsExplained(String body, int status, String detail) {
        administrator()
                .contentType(JSON)
                .body(body)
                .post("/api/v1/projects")
                .then()
                .statusCode(status)
                .contentType(Problem.MEDIA_TYPE)
                .body("status", is(status), "detail", containsString(detail));
    }

    @ParameterizedTest
    @CsvSource({
        "?limit=0,400",
        "?limit=-1,400",
        "?limit=many,400",
        "?cursor=x,400",
        "?cursor=99999999999999999999,400",
        "?cursor=%00,400",
        "/a%00b,404",
        "/missing,404"
    })
    void aBadAddressIsAProblem(String tail, int status) {
        administrator()
                .urlEncodingEnabled(false)
                .get("/api/v1/projects" + tail)
                .then()
                .statusCode(status)
                .contentType(Problem.MEDIA_TYPE);
    }

    @Test
    void pagesHoldEachProjectOnce() {
        List<String> made = List.of(
                TestProject.create().slug(),
                TestProject.create().slug(),
                TestProject.create().slug());
        var listed = new ArrayList<String>();
        for (String cursor = ""; cursor != null; ) {
            JsonPath page = administrator()
                    .get("/api/v1/projects?limit=2&cursor=" + cursor)
                    .jsonPath();
            assertThat(page.getList("items")).hasSizeBetween(1, 2);
            listed.addAll(page.getList("items.slug"));
            cursor = page.getString("next");
        }
        assertThat(listed).doesNotHaveDuplicates().containsSubsequence(made);
    }

    @Test
    void deletingNeedsTheSlugOnceMore() {
        TestProject project = TestProject.create();
        administrator().delete(project.path("")).then().statusCode(400).body("code", is("unconfirmed"));
        administrator()
                .delete(project.path("?confirm=" + project.slug()))
                .then()
                .statusCode(204);
        administrator().get(project.path("")).then().statusCode(404);
    }

    @Test
    void accountsMembersAndTokensComeInPagesLikeAnyList() {
        TestProject project = TestProject.create();
        for (Role role : List.of(Role.VIEWER, Role.LEAD)) {
            Logins.grant(project.slug(), Logins.account("member"), role);
            Logins.token(project.slug(), role);
        }

        for (String list : List.of("/api/v1/accounts", project.path("/members"), project.path("/tokens"))) {
            JsonPath first = administrator().get(list + "?limit=1").jsonPath();
            JsonPath second = administrator()
                    .get(list + "?limit=1&cursor=" + first.getString("next"))
                    .jsonPath();
            assertThat(second.getList("items")).as(list).hasSize(1).isNotEqualTo(first.getList("items"));
        }
    }
}
