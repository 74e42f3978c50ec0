package porekey.run;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import porekey.match.Matching;
import porekey.match.RuleSetJson;
import porekey.problem.Rejection;
import porekey.project.Uploads;
import porekey.rekey.Inputs;
import porekey.rekey.Progress;
import porekey.rekey.Result;

/**
 * The results of runs that are done. Those in use stay in memory as far as it goes; any other is put together again
 * from its stored files and links, so that a replica needs nothing but the database.
 */
@ApplicationScoped
public class Results {
    private static final long MB = 1 << 20;
    /** What the framework takes, with a few requests. */
    private static final long BASELINE = 64 * MB;

    private final Heap<LoadedRun> heap = new Heap<>((Runtime.getRuntime().maxMemory() - BASELINE) / 5 * 4);
    /** Twenty reviewers who open one run load it once. */
    private final List<Object> loading = Stream.generate(Object::new).limit(64).toList();

    private final Uploads uploads;
    private final StoredMatchings matchings;

    Results(Uploads uploads, StoredMatchings matchings) {
        this.uploads = uploads;
        this.matchings = matchings;
    }

    /** Call it outside a transaction: it may wait for memory. */
    public LoadedRun of(Run run) {
        if (run.status() != RunStatus.DONE) {
            throw Rejection.conflict(
                    "not-done",
                    "Run " + run.id() + " has no result: its status is '"
                            + run.status().label() + "'."
                            + (run.status().ended() ? "" : " Ask again when it is done."));
        }
        LoadedRun kept = heap.find(run.id());
        if (kept != null) {
            return kept;
        }
        synchronized (loading.get((int) (run.id() % loading.size()))) {
            kept = heap.find(run.id());
            return kept != null ? kept : load(run.id());
        }
    }

    /** Does work that matches a loaded run's files again, once there is memory for a second result. */
    public <T> T withRoomToRematch(Run run, Supplier<T> work) {
        long need = Footprint.of(inputs(run.id()).pieces()).rematch();
        Heap<LoadedRun>.Claim claim = heap.claim(Math.min(need, heap.budget()));
        try (claim) {
            return work.get();
        }
    }

    Heap<LoadedRun> heap() {
        return heap;
    }

    LoadedRun keep(long runId, Result result, Footprint footprint, Heap<LoadedRun>.Claim claim) {
        var loaded = new LoadedRun(result, bytes -> heap.grow(runId, bytes));
        claim.keep(runId, loaded, footprint.kept());
        return loaded;
    }

    boolean fits(long bytes) {
        return bytes <= heap.budget();
    }

    String tooLarge(long bytes) {
        long gigabytes = (bytes / 4 * 5 + BASELINE) / (1024 * MB) + 1;
        return "This run needs about " + bytes / MB + " MB of memory, and the service has " + heap.budget() / MB
                + " MB for runs. Give it a larger heap, as in POREKEY_JAVA_OPTS=-Xmx" + gigabytes
                + "g, or upload fewer files at once.";
    }

    @Transactional
    RunInputs inputs(long runId) {
        RunRow row = RunRow.<RunRow>findByIdOptional(runId).orElseThrow(NotFoundException::new);
        Run run = row.toRun();
        List<RunFileRow> files =
                RunFileRow.list("from RunFileRow f join fetch f.upload where f.runId = ?1 order by f.id", runId);
        return new RunInputs(
                files.stream().map(file -> Piece.stored(file.toFile(), uploads)).toList(),
                run.passedOver().refused(),
                RuleSetJson.read("the rules of run " + runId, row.rules.getBytes(StandardCharsets.UTF_8)),
                run.options().forJob());
    }

    private LoadedRun load(long runId) {
        RunInputs stored = inputs(runId);
        Footprint footprint = Footprint.of(stored.pieces());
        long need = footprint.peak();
        if (!fits(need)) {
            throw new Rejection(503, "out-of-memory", tooLarge(need));
        }
        try (Heap<LoadedRun>.Claim claim = heap.claim(need)) {
            Inputs inputs = Inputs.read(stored.job(), Progress.SILENT);
            List<Matching> links = matchings.load(runId, inputs.fingerprints()).orElseGet(() -> {
                Log.warnf("run %d: this version reads its files differently, so it is matched again", runId);
                return inputs.match(Progress.SILENT);
            });
            return keep(runId, inputs.resolve(links), footprint, claim);
        }
    }
}
