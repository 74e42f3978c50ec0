package porekey.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A service with a small heap and too much to do. */
class MemoryFaults {
    private static final int REVIEWERS = 20;
    /** The heap holds one such run at a time. */
    private static final Game LARGE = Game.of(60_000);

    @TempDir
    static Path folder;

    private static Served service;

    @BeforeAll
    static void start() throws Exception {
        service =
                Program.in(folder).with(Map.of("POREKEY_JAVA_OPTS", "-Xmx320m")).serve();
    }

    @AfterAll
    static void stop() throws Exception {
        service.close();
        service.assertCleanLog();
        assertThat(service.log()).doesNotContain("out of memory", "OutOfMemory");
    }

    @Test
    void largeRunsWaitTheirTurnWhileReviewersSeeNoError() throws Exception {
        Client client = service.client();
        long reviewed = client.awaitDone(client.submit(client.createProject("reviewed"), Game.of(2_000)));
        List<JsonNode> items = client.openItems(reviewed, 400);
        String slug = client.createProject("large");
        List<Callable<Object>> uploads = IntStream.range(0, Program.BRIEF ? 4 : 10)
                .<Callable<Object>>mapToObj(i -> () -> client.submit(slug, LARGE))
                .toList();
        List<Callable<Object>> reviewers = IntStream.range(0, REVIEWERS)
                .<Callable<Object>>mapToObj(reviewer -> () -> {
                    for (int i = reviewer; i < items.size(); i += REVIEWERS) {
                        client.openItems(reviewed, 20);
                        client.accept(reviewed, List.of(items.get(i))).expect(201);
                    }
                    return reviewer;
                })
                .toList();

        ExecutorService people = Executors.newCachedThreadPool();
        List<Future<Object>> runs = uploads.stream().map(people::submit).toList();
        runs.get(0).get();
        for (Future<Object> reviewer : people.invokeAll(reviewers)) {
            reviewer.get();
        }
        people.shutdown();

        assertThat(items).hasSize(400);
        assertThat(client.run(reviewed).get("pending").asInt()).isZero();
        for (Future<Object> run : runs) {
            JsonNode ended = client.awaitEnd((Long) run.get(), Duration.ofMinutes(5));
            assertThat(ended.get("status").asText()).as(ended::toString).isEqualTo("done");
        }
    }

    @Test
    void aRunThatCanNeverFitFailsWithAMessageAndTheServiceStaysUp() {
        Client client = service.client();
        String slug = client.createProject("huge");

        JsonNode run = client.awaitEnd(client.submit(slug, Game.of(600_000)), Duration.ofMinutes(1));

        assertThat(run.get("status").asText()).isEqualTo("failed");
        assertThat(run.get("error").asText()).contains("memory", "-Xmx");
        client.awaitDone(client.submit(slug, Game.of(100)));
    }
}
