package porekey.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A real {@code porekey serve} with an empty database, and a client for it. */
final class RunningService implements AutoCloseable {
    static final String JSON = "application/json";
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String token = UUID.randomUUID().toString();
    private final Path data = Files.createTempDirectory("porekey-benchmark");
    private final String address;
    private final ProcessBuilder serve;
    private final Path log;
    private volatile Process process;

    RunningService(Path launcher, Path log, String heap) throws Exception {
        this.log = log;
        int port;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        address = "http://127.0.0.1:" + port;
        serve = new ProcessBuilder(launcher.toString(), "serve", "--port=" + port, "--data-dir=" + data);
        serve.environment().keySet().removeIf(name -> name.startsWith("POREKEY_"));
        serve.environment().put("POREKEY_ADMIN_TOKEN", token);
        serve.environment().put("POREKEY_JAVA_OPTS", "-Xmx" + heap);
        start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> process.destroy()));
    }

    void start() throws Exception {
        process = serve.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        while (!Files.readString(log).contains(address)) {
            if (!process.isAlive()) {
                throw new IllegalStateException("The service did not start: " + Files.readString(log));
            }
            Thread.sleep(200);
        }
    }

    void stop() {
        process.destroy();
        process.onExit().join();
    }

    /** Gives its slug. */
    String createProject() throws Exception {
        String slug = "game-" + UUID.randomUUID();
        text("POST", "/api/v1/projects", JSON, "{\"slug\": \"" + slug + "\", \"name\": \"Benchmark\"}");
        return slug;
    }

    /** All tables and their indexes, but for those that hold the uploaded bytes. */
    long bytesBesideUploads() throws Exception {
        String port =
                Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(3);
        String password = Files.readString(data.resolve("postgres.password")).strip();
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
                ResultSet sum = connection.createStatement().executeQuery("""
                        select sum(pg_total_relation_size(relid)) from pg_stat_user_tables
                        where relid not in (select attrelid from pg_attribute where atttypid = 'bytea'::regtype)""")) {
            sum.next();
            return sum.getLong(1);
        }
    }

    /** Gives the run's id as soon as the upload is acknowledged. */
    long upload(String slug, Path template, List<Path> drops, boolean useStored) throws Exception {
        var parts = new ArrayList<BodyPublisher>();
        parts.add(BodyPublishers.ofString(
                "--" + slug + "\r\nContent-Disposition: form-data; name=\"useStored\"\r\n\r\n" + useStored + "\r\n"));
        for (Path file : Stream.concat(Stream.of(template), drops.stream()).toList()) {
            String field = file.equals(template) ? "template" : "drop";
            parts.add(BodyPublishers.ofString("--" + slug + "\r\nContent-Disposition: form-data; name=\"" + field
                    + "\"; filename=\"" + file.getFileName() + "\"\r\n\r\n"));
            parts.add(BodyPublishers.ofFile(file));
            parts.add(BodyPublishers.ofString("\r\n"));
        }
        parts.add(BodyPublishers.ofString("--" + slug + "--\r\n"));
        try (InputStream answer = call(
                "POST",
                "/api/v1/projects/" + slug + "/runs",
                "multipart/form-data; boundary=" + slug,
                BodyPublishers.concat(parts.toArray(BodyPublisher[]::new)))) {
            return MAPPER.readTree(answer).path("id").asLong();
        }
    }

    /** Until the answer with all the counts is here. */
    JsonNode awaitDone(long id) throws Exception {
        while (true) {
            JsonNode run = json("/api/v1/runs/" + id);
            if (run.path("status").asText().equals("done")) {
                return run;
            } else if (run.hasNonNull("finishedAt")) {
                throw new IllegalStateException("The run ended as " + run);
            }
            Thread.sleep(20);
        }
    }

    JsonNode json(String path) throws Exception {
        return parse(text("GET", path, JSON, ""));
    }

    static JsonNode parse(String json) throws IOException {
        return MAPPER.readTree(json);
    }

    String text(String method, String path, String type, String body) throws Exception {
        try (InputStream answer = call(method, path, type, BodyPublishers.ofString(body))) {
            return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Throws on any error, so that no failure is timed as an answer. */
    InputStream call(String method, String path, String type, BodyPublisher body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", type)
                .method(method, body)
                .build();
        HttpResponse<InputStream> answer = client.send(request, HttpResponse.BodyHandlers.ofInputStream());
        if (answer.statusCode() / 100 != 2) {
            throw new IllegalStateException(method + " " + path + " gave " + answer.statusCode() + ": "
                    + new String(answer.body().readAllBytes(), StandardCharsets.UTF_8));
        }
        return answer.body();
    }

    @Override
    public void close() throws IOException {
        stop();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
