package porekey.access;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;
import static porekey.access.Logins.administrator;
import static porekey.access.Logins.bearer;
import static porekey.access.Logins.browser;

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
class LanguageLimitTest {
    private TestProject project;
    private TestRun run;
    private String french;

    @BeforeEach
    void start() {
        project = TestProject.create();
        run = Mill.run(project);
        french = Logins.tokenFor(project.slug(), "French");
    }

    @Test
    void theQueueHasTheirLanguagesAlone() {
        run.decide(Map.of("item", Mill.BREAD, "action", "reject", "files", List.of("fr/Game.po")));

        JsonPath queue = bearer(french).get(run.path("/review")).jsonPath();

        assertThat(queue.getList("items.id")).contains(Mill.WATER).doesNotContain(Mill.BREAD);
        assertThat(queue.getMap("items[0].files")).containsOnlyKeys("fr/Game.po");
        assertThat(run.json("/review").getList("items.id")).contains(Mill.BREAD);
        bearer(french).get("/api/v1/me").then().body("languages", equalTo(Map.of(project.slug(), List.of("fr"))));
        bearer(Logins.tokenFor(project.slug(), "fr-CA"))
                .get(run.path("/review"))
                .then()
                .statusCode(403)
                .body("detail", containsString("limited to fr-CA"));
    }

    @Test
    void aDecisionReachesNoOtherLanguageEvenOneThatComesLater() {
        String both = Logins.tokenFor(project.slug(), "de", "fr");
        decide(french, Map.of("item", Mill.BREAD, "action", "accept", "candidate", best(Mill.BREAD)))
                .then()
                .statusCode(201);
        decide(both, Map.of("item", Mill.WATER, "action", "accept", "candidate", best(Mill.WATER)))
                .then()
                .statusCode(201);

        TestRun later = project.upload()
                .drop("it/Game.po", Mill.drop("it", "Ciao", "Pane", "Acqua", "Topi", "3", "{0}", "Torcia"))
                .with("useStored", "true")
                .run();

        assertThat(later.shipped("fr/Game.po")).contains("Pain", "Eau");
        assertThat(later.shipped("de/Game.po")).contains("Wasser").doesNotContain("Brot");
        assertThat(later.shipped("it/Game.po")).contains("Ciao").doesNotContain("Pane", "Acqua");
    }

    @Test
    void overrulingASettledEntryLeavesTheOthersSettled() {
        decide(french, Map.of("item", Mill.WELCOME, "action", "reject")).then().statusCode(201);

        assertThat(run.shipped("fr/Game.po")).doesNotContain("Bienvenue");
        assertThat(run.shipped("de/Game.po")).contains("Willkommen");
    }

    @Test
    void namingAnotherLanguageIsRefused() {
        decide(french, Map.of("item", Mill.BREAD, "action", "reject", "files", List.of("fr/Game.po", "de/Game.po")))
                .then()
                .statusCode(403)
                .body("code", equalTo("other-language"));
        decide(
                        french,
                        Map.of(
                                "item",
                                Mill.BREAD,
                                "action",
                                "accept",
                                "translations",
                                Map.of("de/Game.po", List.of("Pain"))))
                .then()
                .statusCode(403);
        administrator().get(project.path("/decisions")).then().body("total", equalTo(0));
    }

    @Test
    void aGroupIsDecidedAndUndoneForTheirLanguagesAlone() {
        JsonPath group = bearer(french).get(run.path("/groups")).jsonPath().setRootPath("groups[0]");
        int own = bearer(french)
                .contentType(JSON)
                .body(Map.of("action", "accept", "version", group.getString("version")))
                .post(run.path("/groups/" + group.getString("id") + "/decisions"))
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        assertThat(run.shipped("fr/Game.po")).contains("Pain", "Eau", "Rongeurs");
        assertThat(run.shipped("de/Game.po")).doesNotContain("Brot");
        int german = run.decide(Map.of("item", Mill.SACKS, "action", "reject", "files", List.of("de/Game.po")))
                .path("id");
        // French is the only one still open, but it would hold for a late language too.
        int everyones =
                run.decide(Map.of("item", Mill.SACKS, "action", "reject")).path("id");

        bearer(french).delete("/api/v1/decisions/" + german).then().statusCode(403);
        bearer(french).delete("/api/v1/decisions/" + everyones).then().statusCode(403);
        bearer(french).delete("/api/v1/decisions/" + own).then().statusCode(204);
        assertThat(run.shipped("fr/Game.po")).doesNotContain("Pain");
    }

    @Test
    void aMembersLimitStaysUntilItIsLiftedAndBindsTheirTokens() {
        String name = Logins.account("freelancer");
        Logins.grant(project.slug(), name, Role.LEAD);
        String token = browser(Logins.cookie(name))
                .contentType(JSON)
                .body(Map.of("name", "own", "role", "lead"))
                .post(project.path("/tokens"))
                .path("token");

        putMember(name, Map.of("role", "reviewer", "languages", List.of("pt_br", "fr")))
                .then()
                .body("languages", equalTo(List.of("fr", "pt-BR")));
        putMember(name, Map.of("role", "reviewer")).then().body("languages", equalTo(List.of("fr", "pt-BR")));
        decide(token, Map.of("item", Mill.BREAD, "action", "reject", "files", List.of("de/Game.po")))
                .then()
                .statusCode(403);
        putMember(name, Map.of("role", "lead", "languages", List.of("fr")))
                .then()
                .statusCode(422);
        putMember(name, Map.of("role", "reviewer", "languages", List.of("de, fr")))
                .then()
                .statusCode(422);
        putMember(name, Map.of("role", "reviewer", "languages", List.of()))
                .then()
                .body("languages", nullValue());
    }

    private Response putMember(String name, Map<String, Object> body) {
        return administrator().contentType(JSON).body(body).put(project.path("/members/" + name));
    }

    private String best(int item) {
        return run.json("/entries/" + item).getString("item.candidates[0].id");
    }

    private Response decide(String token, Map<String, Object> decision) {
        return bearer(token)
                .contentType(JSON)
                .body(Map.of("decisions", List.of(decision)))
                .post(run.path("/decisions"));
    }

    @Test
    void thePagesOfferOnlyWhatTheyMayDo() {
        int german = correct("de/Game.po");
        int own = correct("fr/Game.po");
        int everyones =
                run.decide(Map.of("item", Mill.SACKS, "action", "reject")).path("id");
        String home = "/projects/" + project.slug();
        String pages = "/runs/" + run.id();
        String story = home + "/strings/" + run.json("/entries/" + Mill.WELCOME).getInt("item.string");

        assertThat(page(home + "/history")).contains(undo(own)).doesNotContain(undo(german), undo(everyones));
        assertThat(page(pages + "/review?item=" + Mill.WELCOME)).contains(undo(own));
        assertThat(page(pages + "/review?item=" + Mill.SACKS))
                .contains("Decide again")
                .doesNotContain(undo(everyones));
        assertThat(page(story)).containsOnlyOnce(">Bring back<");
        assertThat(page(pages + "/entries?file=de/Game.po"))
                .contains("item=0\"")
                .doesNotContain("item=0&amp;file");
        assertThat(page(pages + "/entries?file=fr/Game.po")).contains("item=0&amp;file=fr");
    }

    private int correct(String path) {
        return run.decide(Map.of(
                        "item",
                        Mill.WELCOME,
                        "action",
                        "accept",
                        "files",
                        List.of(path),
                        "translations",
                        Map.of(path, List.of("Hi"))))
                .path("id");
    }

    private String page(String path) {
        return bearer(french).get(path).then().statusCode(200).extract().asString();
    }

    private static String undo(int batch) {
        return "name=\"decision\" value=\"" + batch + "\"";
    }
}
