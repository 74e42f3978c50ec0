package porekey.web;

import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static porekey.access.Logins.administrator;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import porekey.api.TestProject;

@QuarkusTest
class ProblemPagesTest {
    @Test
    void aMissingPageIsAPage() {
        administrator()
                .get("/projects/no-such-game/settings")
                .then()
                .statusCode(404)
                .contentType("text/html")
                .body(containsString("<h1>Not Found</h1>"));
    }

    @Test
    void aScriptGetsOnlyTheNotice() {
        administrator()
                .header("HX-Request", "true")
                .formParams("name", "A game", "keepRuns", "many")
                .post("/projects/{slug}/settings", TestProject.create().slug())
                .then()
                .statusCode(422)
                .body(allOf(containsString("must be a whole number"), not(containsString("<html"))));
    }

    @Test
    void aScriptIsToldWhereToGoNext() {
        String settings = "/projects/" + TestProject.create().slug() + "/settings";
        administrator()
                .header("HX-Request", "true")
                .formParams("name", "<b>A game</b>", "keepRuns", "3")
                .post(settings)
                .then()
                .statusCode(204)
                .header("HX-Redirect", settings + "?saved=true");
        administrator().get(settings).then().body(containsString("&lt;b&gt;A game"), containsString("value=\"3\""));
    }
}
