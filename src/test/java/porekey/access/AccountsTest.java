package porekey.access;

import static io.restassured.RestAssured.given;
import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static porekey.access.Logins.PASSWORD;
import static porekey.access.Logins.administrator;
import static porekey.access.Logins.browser;
import static porekey.access.Logins.signIn;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import porekey.access.account.FirstAdministrator;
import porekey.access.account.PasswordReset;
import porekey.access.http.LoginCookie;
import porekey.server.TestDatabase;

@QuarkusTest
class AccountsTest {
    @Inject
    FirstAdministrator setup;

    @Inject
    DataSource dataSource;

    /** The one test that makes administrators' accounts. */
    @Test
    void theFirstStartLinkMakesOneAdministratorWhoCannotBeRemoved() {
        String key = setup.inviteAtStart().orElseThrow();
        assertThat(setup.inviteAtStart()).as("a later start with a token").isEmpty();
        String otherReplicasKey = setup.invite().orElseThrow();
        setUp("guessed", "admin", PASSWORD).then().statusCode(403);
        setUp(key, "admin", "short").then().statusCode(422).body(containsString("at least 10 characters"));

        String cookie =
                setUp(key, "admin", PASSWORD).then().statusCode(303).extract().cookie(LoginCookie.NAME);

        browser(cookie).get("/api/v1/me").then().body("name", equalTo("admin"), "administrator", equalTo(true));
        setUp(key, "second", PASSWORD).then().statusCode(403);
        setUp(otherReplicasKey, "second", PASSWORD).then().statusCode(403);
        assertThat(setup.invite()).isEmpty();
        change("admin", Map.of("disabled", true)).statusCode(409);
        change("admin", Map.of("administrator", false)).statusCode(409);
        change(Logins.account("deputy"), Map.of("administrator", true)).statusCode(200);
        change("admin", Map.of("administrator", false)).statusCode(200);
        browser(cookie).get("/api/v1/accounts").then().statusCode(403);
    }

    @Test
    void aLoginIsAGuardedCookieThatSigningOutEnds() {
        String name = Logins.account("viewer");
        Response answer = signIn(" " + name.toUpperCase(Locale.ROOT), PASSWORD);
        String cookie = answer.cookie(LoginCookie.NAME);

        assertThat(answer.header("Set-Cookie")).containsIgnoringCase("HttpOnly").containsIgnoringCase("SameSite=Lax");
        browser(cookie).get("/api/v1/me").then().body("name", equalTo(name));
        browser(cookie).post("/sign-out").then().statusCode(303);
        browser(cookie).get("/api/v1/me").then().statusCode(401);
    }

    @Test
    void signingInLeadsOnOnlyToOurOwnPages() {
        Map.of(
                        "/accounts?a=b",
                        "/accounts?a=b",
                        "//elsewhere.example",
                        "/",
                        "/\\elsewhere.example",
                        "/",
                        "https://elsewhere.example",
                        "/")
                .forEach((next, expected) -> given().redirects()
                        .follow(false)
                        .formParams("password", TestDatabase.ADMIN_TOKEN, "next", next)
                        .post("/sign-in")
                        .then()
                        .header("Location", expected));
    }

    @Test
    void guessesAreThrottledUntilTheCommandLineResetsThePassword() throws SQLException {
        String name = Logins.account("lead");
        String cookie = Logins.cookie(name);
        for (int guess = 0; guess < 5; guess++) {
            signIn(name, "guess " + guess).then().statusCode(403).body(containsString("do not match"));
        }
        signIn(name, PASSWORD).then().statusCode(429);

        try (Connection connection = dataSource.getConnection()) {
            assertThat(PasswordReset.reset(connection, "nobody")).isEmpty();
            signIn(name, PasswordReset.reset(connection, name).orElseThrow())
                    .then()
                    .statusCode(303);
        }
        signIn(name, PASSWORD).then().statusCode(403);
        browser(cookie).get("/api/v1/me").then().statusCode(401);
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndEndsOtherLogins() {
        String name = Logins.account("reviewer");
        String here = Logins.cookie(name);
        String elsewhere = Logins.cookie(name);

        browser(here)
                .formParams("current", "wrong", "password", "another password")
                .post("/account/password")
                .then()
                .statusCode(403);
        browser(here)
                .formParams("current", PASSWORD, "password", "another password")
                .post("/account/password")
                .then()
                .statusCode(303);

        browser(elsewhere).get("/api/v1/me").then().statusCode(401);
        signIn(name, "another password").then().statusCode(303);
    }

    @Test
    void refusesBadNamesWeakPasswordsAndTwins() {
        String taken = Logins.account("viewer");
        for (var body : List.of(
                Map.of(),
                Map.of("name", "admin token"),
                Map.of("name", "a\0b"),
                Map.of("name", "a", "password", "é".repeat(37)))) {
            administrator()
                    .contentType(JSON)
                    .body(body)
                    .post("/api/v1/accounts")
                    .then()
                    .statusCode(422);
        }
        administrator()
                .contentType(JSON)
                .body(Map.of("name", taken))
                .post("/api/v1/accounts")
                .then()
                .statusCode(409);
        signIn("a\0b", PASSWORD).then().statusCode(403);
    }

    private static ValidatableResponse change(String name, Map<String, Object> change) {
        return administrator()
                .contentType(JSON)
                .body(change)
                .patch("/api/v1/accounts/{name}", name)
                .then();
    }

    private static Response setUp(String key, String name, String password) {
        return given().redirects()
                .follow(false)
                .formParams("key", key, "name", name, "password", password)
                .post("/setup");
    }
}
