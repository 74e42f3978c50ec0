package porekey.access;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static porekey.access.Logins.administrator;
import static porekey.access.Logins.bearer;
import static porekey.access.Logins.browser;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import porekey.api.TestProject;

@QuarkusTest
class TokensTest {
    @Inject
    DataSource dataSource;

    private TestProject project;
    private String lead;
    private String cookie;
    private String token;
    private int id;

    @BeforeEach
    void aLeadMakesAToken() {
        project = TestProject.create();
        lead = Logins.account("lead");
        Logins.grant(project.slug(), lead, Role.LEAD);
        cookie = Logins.cookie(lead);
        JsonPath issued = browser(cookie)
                .contentType(JSON)
                .body(Map.of("name", "nightly", "role", "lead", "days", 7))
                .post(project.path("/tokens"))
                .jsonPath();
        token = issued.get("token");
        id = issued.get("id");
        me().body("name", equalTo("nightly (token)"), "roles", equalTo(Map.of(project.slug(), "lead")));
    }

    @Test
    void noSecretIsStoredOrShownAgain() throws SQLException {
        browser(cookie).get(project.path("/tokens")).then().body(containsString("nightly"), not(containsString(token)));
        try (Connection connection = dataSource.getConnection();
                ResultSet everything = connection.createStatement().executeQuery("""
                        select concat(array(select t from api_token t), array(select t from login t),
                            array(select t from account t), array(select t from audit_entry t))""")) {
            everything.next();
            assertThat(everything.getString(1)).contains(lead).doesNotContain(token, cookie, Logins.PASSWORD);
        }
    }

    @Test
    void revokingEndsIt() {
        administrator()
                .delete(TestProject.create().path("/tokens/" + id))
                .then()
                .statusCode(404);
        browser(cookie).delete(project.path("/tokens/" + id)).then().statusCode(204);
        me().statusCode(401);
    }

    @Test
    void tokensAndLoginsExpire() throws SQLException {
        try (Connection connection = dataSource.getConnection()) {
            connection.createStatement().execute("update api_token set expires_at = now() where id = " + id);
            connection
                    .createStatement()
                    .execute("update login set expires_at = now() where hash = '" + Secrets.hash(cookie) + "'");
        }
        me().statusCode(401);
        browser(cookie).get("/api/v1/me").then().statusCode(401);
    }

    @Test
    void disablingItsMakerEndsItAndTheLoginsForGood() {
        administrator().contentType(JSON).body(Map.of("disabled", true)).patch("/api/v1/accounts/{name}", lead);
        Logins.signIn(lead, Logins.PASSWORD).then().statusCode(403);
        administrator().contentType(JSON).body(Map.of("disabled", false)).patch("/api/v1/accounts/{name}", lead);

        me().statusCode(401);
        browser(cookie).get("/api/v1/me").then().statusCode(401);
        Logins.signIn(lead, Logins.PASSWORD).then().statusCode(303);
    }

    @Test
    void itCanDoNoMoreThanItsMaker() {
        Logins.grant(project.slug(), lead, Role.VIEWER);
        me().body("roles", equalTo(Map.of(project.slug(), "viewer")));
        administrator().delete(project.path("/members/" + lead)).then().statusCode(204);
        me().statusCode(401);
    }

    @Test
    void itCannotGrantAccess() {
        bearer(token)
                .contentType(JSON)
                .body(Map.of("name", "heir", "role", "lead"))
                .post(project.path("/tokens"))
                .then()
                .statusCode(403);
        bearer(token)
                .contentType(JSON)
                .body(Map.of("role", "viewer"))
                .put(project.path("/members/" + lead))
                .then()
                .statusCode(403);
    }

    @Test
    void theAuditLogTellsWhoChangedAccessNewestFirst() {
        String next = browser(cookie)
                .get("/api/v1/audit?limit=2&project=" + project.slug())
                .then()
                .body("items.action", contains("token.create", "member.set"))
                .body("items.actor", contains(lead, "admin token"))
                .body("total", equalTo(3))
                .extract()
                .path("next");
        browser(cookie)
                .get("/api/v1/audit?project=" + project.slug() + "&cursor=" + next)
                .then()
                .body("items.action", contains("project.create"), "items.project", contains(project.slug()));
        browser(cookie).get("/api/v1/audit").then().statusCode(403);
        browser(cookie)
                .get("/api/v1/audit?project=" + TestProject.create().slug())
                .then()
                .statusCode(404);
    }

    private ValidatableResponse me() {
        return bearer(token).get("/api/v1/me").then();
    }
}
