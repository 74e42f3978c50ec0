package porekey.api;

import static io.restassured.http.ContentType.JSON;
import static porekey.access.Logins.administrator;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.List;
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

    /** A catalog from entries written as {@code key|source|translation}. Each has its source as its location. */
    public static String catalog(String language, String... entries) {
        var text = new StringBuilder("msgid \"\"\nmsgstr \"\"\n\"Language: " + language
                + "\\n\"\n\"Content-Type: text/plain; charset=UTF-8\\n\"\n");
        for (String entry : entries) {
            String[] parts = (entry + "|").split("\\|", -1);
            text.append("\n#: ui/%s\nmsgctxt \"%s\"\nmsgid \"%s\"\nmsgstr \"%s\"\n"
                    .formatted(parts[1].split(" ")[0], parts[0], parts[1], parts[2]));
        }
        return text.toString();
    }

    public String path(String tail) {
        return "/api/v1/projects/" + slug + tail;
    }

    public Form upload() {
        return new Form(this, administrator());
    }

    /** Each as {@code kind path}. */
    public List<String> storedFiles() {
        return administrator().get(path("/files")).path("items.collect { it.kind + ' ' + it.path }");
    }

    public List<Integer> runs() {
        return administrator().get(path("/runs")).path("items.id");
    }

    public record Form(TestProject project, RequestSpecification request) {
        public Form template(String text) {
            return file("template", "Game.pot", text.getBytes(StandardCharsets.UTF_8));
        }

        public Form drop(String path, String text) {
            return file("drop", path, text.getBytes(StandardCharsets.UTF_8));
        }

        public Form file(String field, String name, byte[] bytes) {
            request.multiPart(field, name, bytes);
            return this;
        }

        public Form with(String field, String value) {
            request.multiPart(field, value);
            return this;
        }

        public Form key(String idempotencyKey) {
            request.header("Idempotency-Key", idempotencyKey);
            return this;
        }

        public Response post() {
            return request.post(project.path("/runs"));
        }

        public TestRun start() {
            return new TestRun(post().then()
                    .log()
                    .ifValidationFails()
                    .statusCode(202)
                    .extract()
                    .jsonPath()
                    .getLong("id"));
        }

        public TestRun run() {
            return start().awaitStatus("done");
        }
    }
}
