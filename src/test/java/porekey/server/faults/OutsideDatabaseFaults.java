package porekey.server.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import porekey.server.OutsideDatabase;

/** Two replicas on one PostgreSQL. The tests share them, and the last one kills one. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OutsideDatabaseFaults {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Game LARGE = Game.of(60_000);

    @TempDir
    static Path folder;

    private static OutsideDatabase database;
    private static Program program;
    private static Served first;
    private static Served second;

    /** Both at once, on an empty database. */
    @BeforeAll
    static void start() throws Exception {
        database = new OutsideDatabase(folder.resolve("outside"));
        program = Program.in(folder).with(database.environment());
        first = program.serve();
        second = program.serve();
    }

    @AfterAll
    static void stop() throws Exception {
        try (OutsideDatabase last = database;
                Served one = first;
                Served other = second) {
            one.assertCleanLog();
            other.assertCleanLog();
        }
    }

    @Test
    @Order(1)
    void replicasShareTheRunsDoNoneTwiceAndKeepNoStateOfTheirOwn() {
        List<Client> clients = List.of(first.client(), second.client());
        String slug = clients.get(0).createProject("shared");
        Game game = Game.of(5_000);
        List<Long> runs = IntStream.range(0, 12)
                .parallel()
                .mapToObj(i -> clients.get(i % 2).submit(slug, game))
                .toList();
        runs.forEach(clients.get(0)::awaitDone);

        for (long run : runs) {
            assertThat(first.log() + second.log()).containsOnlyOnce("run " + run + ": started");
        }
        // A project's runs take turns, so one replica may have done them all. An upload wakes the one that gets it.
        for (Served replica : List.of(first, second)) {
            for (int tries = 0; tries < 10 && !replica.log().contains(": done"); tries++) {
                replica.client().awaitDone(replica.client().submit(slug, game));
            }
        }
        assertThat(List.of(first.log(), second.log())).allMatch(log -> log.contains(": done"));
        long run = runs.get(0);
        byte[] undecided = clients.get(1).export(run);
        var items = clients.get(1).openItems(run, 10);
        clients.get(0).accept(run, items).expect(201);
        clients.get(1).accept(run, items).expect(409);
        assertThat(clients.get(1).export(run))
                .isEqualTo(clients.get(0).export(run))
                .isNotEqualTo(undecided);
        assertThat(clients.get(0).get("/q/metrics").text())
                .contains("porekey_queue_depth", "porekey_run_duration_seconds", "porekey_entries_total");
        assertThat(program.dataFolder()).doesNotExist();
    }

    @Test
    @Order(2)
    void theServiceOutlastsItsDatabase() throws Exception {
        Client client = first.client();
        long run = client.submit(client.createProject("outage"), LARGE);
        awaitWorker(run);
        database.crash();

        await().atMost(MINUTE).until(() -> client.get("/q/health/ready").status() == 503);
        assertThat(client.get("/q/health/ready").json().findValues("data")).isEmpty();
        client.get("/q/health/live").expect(200);
        for (Client.Answer answer : List.of(
                client.get("/api/v1/projects"),
                client.upload("outage", Game.of(10)),
                client.send(client.request("/api/v1/me").setHeader("Authorization", "Bearer unknown")))) {
            assertThat(answer.expect(503).json().get("code").asText()).isEqualTo("database-unavailable");
        }
        client.get("/q/metrics").expect(200);
        database.startAgain();

        await().atMost(MINUTE).until(() -> client.get("/q/health/ready").status() == 200);
        client.awaitDone(run);
        assertThat(second.client().items("/api/v1/projects/outage/runs")).hasSize(1);
    }

    @Test
    @Order(3)
    void oneReplicaFinishesTheRunOfAnotherThatDied() throws Exception {
        long run = first.client().submit(first.client().createProject("takeover"), LARGE);
        Served victim = awaitWorker(run);
        victim.kill();
        Served survivor = victim == first ? second : first;

        survivor.client().awaitDone(run);

        assertThat(survivor.log()).contains("run " + run + ": started, attempt 2");
        assertThat(survivor.client().run(run).at("/files/0/counts/rekeyed").asInt())
                .isEqualTo(48_000);
    }

    private static Served awaitWorker(long run) {
        return await().atMost(MINUTE)
                .pollInterval(Duration.ofMillis(10))
                .until(
                        () -> Stream.of(first, second)
                                .filter(replica -> replica.log().contains("run " + run + ": started"))
                                .findAny(),
                        worker -> worker.isPresent())
                .orElseThrow();
    }
}
