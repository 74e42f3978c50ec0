package porekey.api;

import static io.restassured.http.ContentType.JSON;
import static porekey.access.Logins.administrator;

import java.util.Map;
import porekey.access.Logins;

/** A project of its own for one test, driven through the API. */
public record TestProject(String slug) {
    public static TestProject create() {
        String slug = Logins.unique("game");
        administrator()
                .contentType(JSON)
                .body(Map.of("slug", slug, "name", "Test game"))
                .post("/api/v1/projects")
                .then()
                .statusCode(201);
        return new TestProject(slug);
    }

    public String path(String tail) {
        return "/api/v1/projects/" + slug + tail;
    }
}
