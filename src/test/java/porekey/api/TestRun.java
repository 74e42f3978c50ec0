package porekey.api;

import static io.restassured.http.ContentType.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static porekey.access.Logins.administrator;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A run, driven through the API. */
public record TestRun(long id) {
    public String path(String tail) {
        return "/api/v1/runs/" + id + tail;
    }

    public Response get(String tail) {
        return administrator().get(path(tail));
    }

    public JsonPath json(String tail) {
        return get(tail)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    public TestRun awaitStatus(String status) {
        JsonPath run = await().pollInSameThread()
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(2))
                .until(() -> json(""), each -> each.get("finishedAt") != null);
        assertThat(run.getString("status")).as(run.getString("error")).isEqualTo(status);
        return this;
    }

    public String export(String path) {
        return new String(
                get("/export?file=" + path).then().statusCode(200).extract().asByteArray(), StandardCharsets.UTF_8);
    }

    /** The output less its obsolete entries, so that what it holds is what the game gets. */
    public String shipped(String path) {
        return export(path + "&obsolete=false");
    }

    public Map<String, String> zip(String tail) throws IOException {
        var files = new TreeMap<String, String>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(
                get(tail).then().statusCode(200).extract().asByteArray()))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }

    public Response decide(Map<?, ?>... decisions) {
        return administrator()
                .contentType(JSON)
                .body(Map.of("decisions", List.of(decisions)))
                .post(path("/decisions"));
    }

    /** Answers the first open item with its best candidate, and gives the decision's id. */
    public int decideFirst(String action) {
        JsonPath queue = json("/review");
        return decide(Map.of(
                        "item",
                        queue.getInt("items[0].id"),
                        "action",
                        action,
                        "candidate",
                        queue.getString("items[0].candidates[0].id")))
                .then()
                .log()
                .ifValidationFails()
                .statusCode(201)
                .extract()
                .path("id");
    }
}
