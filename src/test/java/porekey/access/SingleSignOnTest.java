package porekey.access;

import static io.restassured.RestAssured.given;
import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static porekey.access.Logins.administrator;
import static porekey.access.Logins.browser;
import static porekey.access.Logins.unique;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import porekey.access.http.LoginCookie;
import porekey.api.TestProject;

@QuarkusTest
class SingleSignOnTest {
    private final String subject = unique("subject");
    private final String email = unique("reviewer") + "@studio.example";

    @Test
    void aNewcomerGetsAnAccountWithoutAnyRole() {
        me(signOn(subject, email, "true"))
                .then()
                .body("name", equalTo(email), "administrator", equalTo(false), "roles", equalTo(Map.of()));
    }

    @Test
    void theAddressFindsAPreparedAccountOnceAndThenOnlyTheSubjectCounts() {
        String slug = TestProject.create().slug();
        administrator().contentType(JSON).body(Map.of("name", email)).post("/api/v1/accounts");
        Logins.grant(slug, email, Role.REVIEWER);

        me(signOn(subject, email, "true")).then().body("roles", equalTo(Map.of(slug, "reviewer")));
        me(signOn(subject, "renamed-" + email, "true")).then().body("name", equalTo(email));
        signOn(unique("other"), email, "true").then().statusCode(403).body(containsString("another identity"));
    }

    @Test
    void anUnverifiedAddressOrADisabledAccountDoesNotGetIn() {
        signOn(subject, email, "false").then().statusCode(403).body(containsString("verified"));

        signOn(subject, email, "true");
        administrator().contentType(JSON).body(Map.of("disabled", true)).patch("/api/v1/accounts/{name}", email);
        signOn(subject, email, "true").then().statusCode(403).body(containsString("disabled"));
    }

    @Test
    void aTokenThatTheProviderDidNotSignOpensNoLogin() {
        Response answer = signOn(subject, email, "true&foreignKey=1");

        assertThat(answer.statusCode()).isEqualTo(401);
        assertThat(answer.cookie(LoginCookie.NAME)).isNull();
        assertThat(answer.asString()).contains("could not be completed", "Use single sign-on");
    }

    @Test
    void theAddressComesFromUserInfoIfTheTokenLacksIt() {
        signOn(subject, email, "false&userInfo=" + subject).then().statusCode(403);
        signOn(subject, email, "true&userInfo=someone-else").then().statusCode(403);
        me(signOn(subject, email, "true&userInfo=" + subject)).then().body("name", equalTo(email));
    }

    @Test
    void clocksMayDifferALittle() {
        me(signOn(subject, email, "true&clock=30")).then().body("name", equalTo(email));
        me(signOn(subject, email, "true&clock=-330")).then().body("name", equalTo(email));
        signOn(subject, email, "true&clock=-600").then().statusCode(401);
    }

    @Test
    void itReturnsToThePageThatWasAskedForIfThatIsOurs() {
        String page = "/runs/7/review?q=a%20b&file=de%2FGame.po";
        String link = given().queryParam("next", page)
                .get("/sign-in")
                .htmlPath()
                .getString("**.find { it.text() == 'Use single sign-on' }.@href");

        signOnFrom(link, subject, email, "true").then().header("Location", equalTo(page));
        signOnFrom("/sign-in/provider?next=//elsewhere.example", subject, email, "true")
                .then()
                .header("Location", equalTo("/"));
    }

    @Test
    void aProviderThatRefusesOrHangsGivesAPageOfOurs() {
        signOn(subject, email, "true&error=access_denied")
                .then()
                .statusCode(403)
                .body(containsString("did not let you in (access_denied)"), containsString("Use single sign-on"));
        signOn(subject, email, "true&silent=1")
                .then()
                .body(containsString("role=\"alert\""), containsString("Use single sign-on"));
    }

    private static Response me(Response signedOn) {
        signedOn.then().statusCode(303);
        return browser(signedOn.cookie(LoginCookie.NAME)).get("/api/v1/me");
    }

    private static Response signOn(String subject, String email, String verified) {
        return signOnFrom("/sign-in/provider", subject, email, verified);
    }

    /** Follows the redirects to the provider and back, as a browser would. */
    private static Response signOnFrom(String link, String subject, String email, String verified) {
        var cookies = new HashMap<String, String>();
        Response answer = visit(visit(link, cookies).header("Location"), cookies);
        answer.then().statusCode(302);
        answer = visit(
                answer.header("Location") + "&sub=" + subject + "&email=" + email + "&verified=" + verified, cookies);
        while (answer.statusCode() == 302) {
            answer = visit(answer.header("Location"), cookies);
        }
        return answer;
    }

    private static Response visit(String address, Map<String, String> cookies) {
        Response answer = given().urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .cookies(cookies)
                .get(address);
        cookies.putAll(answer.cookies());
        cookies.values().removeIf(String::isEmpty);
        return answer;
    }
}
