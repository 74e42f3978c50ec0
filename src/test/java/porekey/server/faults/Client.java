package porekey.server.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;

/** The API of one service. A call that gets no answer throws {@link UncheckedIOException}. */
record Client(URI address) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    record Answer(int status, byte[] body) {
        Answer expect(int expected) {
            assertThat(status).as(this::text).isEqualTo(expected);
            return this;
        }

        String text() {
            return new String(body, UTF_8);
        }

        JsonNode json() {
            try {
                return JSON.readTree(body);
            } catch (IOException e) {
                throw new AssertionError(text(), e);
            }
        }

        long id() {
            return json().get("id").asLong();
        }
    }

    Answer get(String path) {
        return send(request(path));
    }

    Answer post(String path, Object body) {
        return send(request(path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(JSON.valueToTree(body).toString())));
    }

    String createProject(String slug) {
        post("/api/v1/projects", Map.of("slug", slug, "name", slug)).expect(201);
        return slug;
    }

    Answer upload(String slug, Game game) {
        String part = "\r\n--end\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n";
        return send(request("/api/v1/projects/" + slug + "/runs")
                .header("Content-Type", "multipart/form-data; boundary=end")
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofString(
                                part.formatted("template", "Game.pot").substring(2)),
                        BodyPublishers.ofByteArray(game.template()),
                        BodyPublishers.ofString(part.formatted("drop", "de.po")),
                        BodyPublishers.ofByteArray(game.drop()),
                        BodyPublishers.ofString("\r\n--end--\r\n"))));
    }

    long submit(String slug, Game game) {
        return upload(slug, game).expect(202).id();
    }

    JsonNode run(long id) {
        return get("/api/v1/runs/" + id).expect(200).json();
    }

    JsonNode awaitEnd(long id, Duration patience) {
        return await().atMost(patience)
                .until(() -> run(id), run -> !run.get("status").asText().matches("queued|running"));
    }

    /** Within a minute. */
    long awaitDone(long id) {
        JsonNode run = awaitEnd(id, Duration.ofMinutes(1));
        assertThat(run.get("status").asText()).as(run::toString).isEqualTo("done");
        return id;
    }

    List<JsonNode> items(String path) {
        return StreamSupport.stream(get(path).expect(200).json().get("items").spliterator(), false)
                .toList();
    }

    List<JsonNode> openItems(long run, int limit) {
        return items("/api/v1/runs/" + run + "/review?limit=" + limit);
    }

    Answer accept(long run, List<JsonNode> items) {
        var decisions = items.stream()
                .map(item ->
                        Map.of("item", item.get("id"), "action", "accept", "candidate", item.at("/candidates/0/id")))
                .toList();
        return post("/api/v1/runs/" + run + "/decisions", Map.of("decisions", decisions));
    }

    byte[] export(long run) {
        return get("/api/v1/runs/" + run + "/export").expect(200).body();
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path))
                .timeout(Duration.ofMinutes(2))
                .header("Authorization", "Bearer " + Program.TOKEN);
    }

    Answer send(HttpRequest.Builder request) {
        try {
            var response = HTTP.send(request.build(), BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
