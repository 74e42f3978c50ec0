package porekey.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static porekey.access.Logins.administrator;
import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RulesApiTest {
    private static final String CROSSED = "{'y': 'a', 'x': 'b'}";

    private TestProject project;

    @BeforeEach
    void createProject() {
        project = TestProject.create();
    }

    @Test
    void aStatedKeyMapSettlesTwinsUnlessAFileSaysOtherwise() {
        assertThat(twins().run().shipped("de.po")).doesNotContain("Bogen");
        administrator()
                .body(rules(CROSSED))
                .post(project.path("/rules/preview"))
                .then()
                .body("pendingBefore", is(2), "pendingAfter", is(0));

        save(CROSSED).statusCode(200);
        assertThat(twins().run().shipped("de.po")).containsSubsequence("Bogen", "Bug");
        assertThat(twins().file("keyMap", "map.csv", "x,a".getBytes(StandardCharsets.UTF_8))
                        .run()
                        .shipped("de.po"))
                .contains("msgctxt \"a\"\nmsgid \"Bow\"\nmsgstr \"Bug\"")
                .containsOnlyOnce("Bug");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "{'x': 1}", "{'x': ''}", "{'x': 'a', 'y': 'a'}"})
    void aFaultyKeyMapIsRefused(String keyMap) {
        save(keyMap).statusCode(422).body("detail", containsString("keyMap"));
    }

    @Test
    void savingTheFormKeepsTheKeyMapOfTheVersionThatItShowed() {
        String version = save(CROSSED).extract().header("ETag").replace("\"", "");
        save("{}").statusCode(200);
        String page = "/projects/" + project.slug() + "/rules";
        administrator()
                .get(page + "?version=" + version)
                .then()
                .body(containsString("name=\"shown\" value=\"" + version + "\""));

        administrator()
                .formParam("shown", version)
                .formParam("margin", 30)
                .redirects()
                .follow(false)
                .post(page);

        administrator()
                .get(project.path("/rules"))
                .then()
                .body("thresholds.margin", is(30), "keyMap", is(Map.of("y", "a", "x", "b")));
    }

    @Test
    void aPreviewTakesNoMoreThanASave() {
        administrator()
                .body(" ".repeat((1 << 20) + 1))
                .post(project.path("/rules/preview"))
                .then()
                .statusCode(413);
    }

    private TestProject.Form twins() {
        return project.upload()
                .template(catalog("", "a|Bow", "b|Bow"))
                .drop("de.po", catalog("de", "x|Bow|Bug", "y|Bow|Bogen"));
    }

    private ValidatableResponse save(String keyMap) {
        return administrator().body(rules(keyMap)).put(project.path("/rules")).then();
    }

    private static String rules(String keyMap) {
        return ("{'format': 1, 'keyMap': " + keyMap + "}").replace('\'', '"');
    }
}
