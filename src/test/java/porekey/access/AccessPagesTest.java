package porekey.access;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static porekey.access.Logins.PASSWORD;
import static porekey.access.Logins.bearer;
import static porekey.access.Logins.browser;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import porekey.access.http.LoginCookie;
import porekey.api.TestProject;
import porekey.server.TestDatabase;

@QuarkusTest
class AccessPagesTest {
    @Test
    void theFormsTakeSomeoneFromANewAccountToAClosedOne() {
        String administrator = Logins.signIn("", TestDatabase.ADMIN_TOKEN).cookie(LoginCookie.NAME);
        String slug = TestProject.create().slug();
        String page = "/projects/" + slug + "/access";
        String name = Logins.unique("lead");

        post(administrator, "/accounts", Map.of("name", name, "password", PASSWORD))
                .statusCode(303);
        post(administrator, page + "/members", Map.of("name", name, "role", "lead"))
                .statusCode(303);
        String lead = Logins.cookie(name);
        browser(lead).get("/account").then().body(containsString("/projects/" + slug));

        String token = post(lead, page + "/tokens", Map.of("name", "<b>nightly", "role", "viewer", "days", "3"))
                .extract()
                .asString()
                .replaceFirst("(?s).*(porekey_\\w+).*", "$1");
        bearer(token).get("/api/v1/me").then().body("roles", equalTo(Map.of(slug, "viewer")));
        browser(lead).get(page).then().body(containsString("&lt;b&gt;nightly"), not(containsString(token)));
        browser(lead)
                .get("/audit?project=" + slug)
                .then()
                .body(containsString("&lt;b&gt;nightly as viewer, for 3 days"));

        confirm(administrator, page + "/members/remove", Map.of("name", name));
        browser(lead).get(page).then().statusCode(404);
        confirm(administrator, "/accounts/change", Map.of("name", name, "disabled", "true"));
        browser(lead).get("/api/v1/me").then().statusCode(401);
    }

    private static void confirm(String cookie, String path, Map<String, String> fields) {
        String question = post(cookie, path, fields).statusCode(409).extract().asString();
        var confirmed = new HashMap<>(fields);
        confirmed.put("confirmed", question.replaceFirst("(?s).*value=\"(\\w+)\".*", "$1"));
        post(cookie, path, confirmed).statusCode(303);
    }

    private static ValidatableResponse post(String cookie, String path, Map<String, String> fields) {
        return browser(cookie).formParams(fields).post(path).then();
    }
}
