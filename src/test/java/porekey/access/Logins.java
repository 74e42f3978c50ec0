package porekey.access;

import static io.restassured.RestAssured.given;

import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import java.util.UUID;
import porekey.access.http.LoginCookie;
import porekey.server.TestDatabase;

/** Callers for tests, made through the API as users would make them. */
public final class Logins {
    public static final String PASSWORD = "a password for tests";

    private Logins() {}

    public static RequestSpecification administrator() {
        return bearer(TestDatabase.ADMIN_TOKEN);
    }

    public static RequestSpecification bearer(String token) {
        return given().header("Authorization", "Bearer " + token);
    }

    /** As a browser on one of our own pages. */
    public static RequestSpecification browser(String cookie) {
        return given().redirects()
                .follow(false)
                .cookie(LoginCookie.NAME, cookie)
                .header("Sec-Fetch-Site", "same-origin");
    }

    public static String token(String slug, Role role) {
        return administrator()
                .contentType(ContentType.JSON)
                .body(Map.of("name", role.label() + " script", "role", role.label()))
                .post("/api/v1/projects/{slug}/tokens", slug)
                .then()
                .statusCode(201)
                .extract()
                .path("token");
    }

    public static String unique(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** The name of a new account that has {@link #PASSWORD} and no role. */
    public static String account(String prefix) {
        String name = unique(prefix);
        administrator()
                .contentType(ContentType.JSON)
                .body(Map.of("name", name, "password", PASSWORD))
                .post("/api/v1/accounts")
                .then()
                .statusCode(201);
        return name;
    }

    public static void grant(String slug, String account, Role role) {
        administrator()
                .contentType(ContentType.JSON)
                .body(Map.of("role", role.label()))
                .put("/api/v1/projects/{slug}/members/{name}", slug, account)
                .then()
                .statusCode(200);
    }

    public static Response signIn(String name, String password) {
        return given().redirects()
                .follow(false)
                .formParams("name", name, "password", password)
                .post("/sign-in");
    }

    public static String cookie(String account) {
        return signIn(account, PASSWORD).then().statusCode(303).extract().cookie(LoginCookie.NAME);
    }

    /** A reviewer's token for these languages alone. */
    public static String tokenFor(String slug, String... languages) {
        return administrator()
                .contentType(ContentType.JSON)
                .body(Map.of("name", "freelancer", "role", "reviewer", "languages", languages))
                .post("/api/v1/projects/{slug}/tokens", slug)
                .then()
                .statusCode(201)
                .extract()
                .path("token");
    }

    public static void grantLanguages(String slug, String account, String... languages) {
        administrator()
                .contentType(ContentType.JSON)
                .body(Map.of("role", "reviewer", "languages", languages))
                .put("/api/v1/projects/{slug}/members/{name}", slug, account)
                .then()
                .statusCode(200);
    }
}
