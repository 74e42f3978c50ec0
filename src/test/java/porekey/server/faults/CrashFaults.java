package porekey.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import porekey.server.OutsideDatabase;

/** {@code kill -9} at seeded moments, every second time of the embedded PostgreSQL too, and then a plain restart. */
class CrashFaults {
    private static final int ROUNDS = Program.BRIEF ? 3 : 20;
    private static final int BATCH = 25;
    private static final Game GAME = Game.of(30_000);

    private final Random random = new Random(Long.getLong("seed", 1));
    private Program program;
    private Served service;
    private byte[] expected;
    private long uploadMillis;
    private long runMillis;
    private int round;

    @Test
    void allThatWasAcknowledgedIsThereAndNothingIsHalfThere(@TempDir Path folder) throws Exception {
        program = Program.in(folder);
        service = program.serve();
        long undisturbed = timeAnUndisturbedRun();
        for (round = 0; round < ROUNDS; round++) {
            String slug = service.client().createProject("round-" + round);
            switch (round % 3) {
                case 0 -> killDuringUpload(slug);
                case 1 -> killDuringRun(slug);
                default -> killDuringDecisions(slug);
            }
        }
        assertThat(service.client().export(undisturbed)).isEqualTo(expected);
    }

    @AfterEach
    void stop() throws Exception {
        service.close();
        OutsideDatabase.stopIn(program.dataFolder());
    }

    private long timeAnUndisturbedRun() {
        Client client = service.client();
        String slug = client.createProject("undisturbed");
        // A first run is far slower than the rest, and kills timed by it would come too late.
        client.awaitDone(client.submit(client.createProject("warm-up"), GAME));
        long start = System.currentTimeMillis();
        long run = client.submit(slug, GAME);
        uploadMillis = System.currentTimeMillis() - start;
        client.awaitDone(run);
        runMillis = System.currentTimeMillis() - start - uploadMillis;
        expected = client.export(run);
        return run;
    }

    private void killDuringUpload(String slug) throws Exception {
        Client before = service.client();
        var acknowledged = new AtomicLong();
        killAndRestart(uploadMillis, () -> acknowledged.set(before.submit(slug, GAME)));

        Client client = service.client();
        List<Long> runs = client.items("/api/v1/projects/" + slug + "/runs").stream()
                .map(run -> run.get("id").asLong())
                .toList();
        report("upload", (acknowledged.get() > 0 ? "acknowledged, " : "not acknowledged, ") + runs.size() + " run");
        if (acknowledged.get() > 0) {
            assertThat(runs).containsExactly(acknowledged.get());
        }
        assertThat(runs).hasSizeLessThan(2);
        assertThat(client.items("/api/v1/projects/" + slug + "/files")).hasSize(2 * runs.size());
        runs.forEach(run -> assertThat(client.export(client.awaitDone(run))).isEqualTo(expected));
    }

    private void killDuringRun(String slug) throws Exception {
        long run = service.client().submit(slug, GAME);
        killAndRestart(runMillis * 3 / 4, () -> {});

        Client client = service.client();
        report("run", "found " + client.run(run).get("status").asText());
        assertThat(client.export(client.awaitDone(run))).isEqualTo(expected);
    }

    private void killDuringDecisions(String slug) throws Exception {
        Client before = service.client();
        long run = before.awaitDone(before.submit(slug, GAME));
        int open = before.run(run).get("pending").asInt();
        List<JsonNode> items = before.openItems(run, 1000);
        before.accept(run, items.subList(0, BATCH)).expect(201);
        var acknowledged = new AtomicInteger(BATCH);
        killAndRestart(500, () -> {
            while (acknowledged.get() < items.size()) {
                before.accept(run, items.subList(acknowledged.get(), acknowledged.get() + BATCH))
                        .expect(201);
                acknowledged.addAndGet(BATCH);
            }
        });

        Client client = service.client();
        int decided = open - client.run(run).get("pending").asInt();
        report("decisions", acknowledged + " acknowledged, " + decided + " found");
        assertThat(decided).isIn(acknowledged.get(), acknowledged.get() + BATCH);
        assertThat(client.openItems(run, 1000)).doesNotContainAnyElementsOf(items.subList(0, decided));
    }

    private void killAndRestart(long withinMillis, Runnable work) throws Exception {
        var working = CompletableFuture.runAsync(() -> {
            try {
                work.run();
            } catch (UncheckedIOException unanswered) {
                // That is what the kill is for.
            }
        });
        Thread.sleep((long) (random.nextDouble() * withinMillis));
        service.kill();
        if (round % 2 == 1) {
            OutsideDatabase.crash(program.dataFolder());
        }
        working.join();
        service.assertCleanLog();
        service = program.serve();
    }

    private void report(String during, String state) {
        System.out.println("kill " + (round + 1) + " of " + ROUNDS + ", during " + during + ": " + state);
    }
}
