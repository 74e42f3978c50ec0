package porekey.access;

import static io.restassured.RestAssured.given;
import static io.restassured.http.ContentType.JSON;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static porekey.access.Logins.administrator;
import static porekey.access.Logins.bearer;
import static porekey.access.Logins.browser;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import porekey.access.http.LoginCookie;
import porekey.server.TestDatabase;

@QuarkusTest
class GateTest {
    @Test
    void theApiAnswersStrangersWithAProblem() {
        for (var request : List.of(given(), bearer("wrong"), bearer(""), browser("ended"))) {
            request.get("/api/v1/projects")
                    .then()
                    .statusCode(401)
                    .contentType("application/problem+json")
                    .header("WWW-Authenticate", "Bearer")
                    .body("status", equalTo(401));
        }
    }

    @Test
    void pagesSendStrangersToSignInAndBack() {
        browser("ended").get("/accounts?a=b").then().header("Location", "/sign-in?next=%2Faccounts%3Fa%3Db");
        given().header("HX-Request", true).get("/accounts").then().header("HX-Redirect", "/sign-in");
    }

    @Test
    void healthIsOpenAndMetricsNeedATokenAndNameNoProject() {
        given().get("/q/health/ready").then().statusCode(200);
        given().get("/q/metrics").then().statusCode(401);
        given().get("/api/v1/projects/unannounced").then().statusCode(401);
        browser("ended").get("/projects/unannounced").then().statusCode(303);

        administrator()
                .get("/q/metrics")
                .then()
                .body(containsString("http_server_requests"), not(containsString("unannounced")));
    }

    @Test
    void aCookieChangesNothingUnlessTheRequestComesFromOurOwnPages() {
        String cookie = Logins.signIn("", TestDatabase.ADMIN_TOKEN).cookie(LoginCookie.NAME);
        String own = "http://localhost:" + RestAssured.port;

        createProject(cookie, Map.of("Sec-Fetch-Site", "same-origin")).statusCode(201);
        createProject(cookie, Map.of("Origin", own)).statusCode(201);
        createProject(cookie, Map.of("Sec-Fetch-Site", "cross-site")).statusCode(403);
        createProject(cookie, Map.of("Sec-Fetch-Site", "same-site", "Origin", own))
                .statusCode(403);
        createProject(cookie, Map.of("Origin", "http://localhost:1")).statusCode(403);
        createProject(cookie, Map.of("Origin", "null")).statusCode(403);
        createProject(cookie, Map.of()).statusCode(403).body("code", equalTo("cross-site"));
    }

    @Test
    void anotherSiteCannotSignABrowserIn() {
        given().header("Sec-Fetch-Site", "cross-site")
                .formParam("password", TestDatabase.ADMIN_TOKEN)
                .post("/sign-in")
                .then()
                .statusCode(403);
    }

    @Test
    void answersForbidForeignScriptsFramesAndCaches() {
        given().get("/sign-in")
                .then()
                .header("Content-Security-Policy", containsString("default-src 'none'; script-src 'self';"))
                .header("Content-Security-Policy", containsString("frame-ancestors 'none'"))
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store");
    }

    @Test
    void onlyAnUploadBySomeoneKnownMayBeLarge() {
        given().formParam("password", "x".repeat(20_000))
                .post("/sign-in")
                .then()
                .statusCode(413);
        administrator()
                .contentType(JSON)
                .body(new byte[(32 << 20) + 1])
                .post("/api/v1/projects")
                .then()
                .statusCode(413)
                .body("code", equalTo("too-large"));
    }

    private static ValidatableResponse createProject(String cookie, Map<String, String> headers) {
        return given().cookie(LoginCookie.NAME, cookie)
                .headers(headers)
                .contentType(JSON)
                .body(Map.of("slug", Logins.unique("game"), "name", "Game"))
                .post("/api/v1/projects")
                .then();
    }
}
