package porekey.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.history.History;
import porekey.history.KnownExport;
import porekey.history.Output;
import porekey.rekey.Result;

/** The service's heap, shared between work in progress, histories and results. It can lose nothing: all is in the database. */
@ApplicationScoped
public class ServiceMemory {
    private static final long MB = 1 << 20;

    /** What the framework takes, with a few requests. */
    private static final long BASELINE = 64 * MB;

    /** People look at a project's latest runs. An older one is quickly worked out again. */
    private static final int RESULTS_OF_A_PROJECT = 3;

    // Results go by their run's id, and histories by their project's, negated.
    private final HeapBudget<Object> heap =
            new HeapBudget<>((Runtime.getRuntime().maxMemory() - BASELINE) / 5 * 4);
    private final Map<Long, Deque<Long>> recentRuns = new HashMap<>();

    public HeapBudget<Object> heap() {
        return heap;
    }

    public boolean fits(long bytes) {
        return bytes <= heap.budget();
    }

    public String tooLarge(long bytes) {
        long gigabytes = (bytes / 4 * 5 + BASELINE) / (1024 * MB) + 1;
        return "This run needs about " + bytes / MB + " MB of memory, and the service has " + heap.budget() / MB
                + " MB for runs. Give it a larger heap, as in POREKEY_JAVA_OPTS=-Xmx" + gigabytes
                + "g, or upload fewer files at once.";
    }

    public @Nullable Result result(long runId) {
        return (Result) heap.find(runId);
    }

    /** The project's result that was last loaded or decided on, if it is still kept. */
    public synchronized Optional<Result> lastResult(long project) {
        return Optional.ofNullable(recentRuns.get(project)).map(Deque::peekLast).map(this::result);
    }

    public synchronized void keepResult(long project, long runId, Result result) {
        heap.keep(runId, result, bytesOfResult(result.size(), result.files().size()));
        Deque<Long> recent = recentRuns.computeIfAbsent(project, each -> new ArrayDeque<>());
        recent.remove(runId);
        recent.add(runId);
        while (recent.size() > RESULTS_OF_A_PROJECT) {
            heap.forget(recent.remove());
        }
    }

    /** Its template, a cell for each entry of each output, and the queue's indexes. */
    public static long bytesOfResult(long entries, long outputs) {
        return entries * (1_200 + 100 * outputs);
    }

    @Nullable
    ProjectSnapshot history(long project) {
        return (ProjectSnapshot) heap.find(-project);
    }

    void keepHistory(long project, ProjectSnapshot snapshot) {
        heap.keep(-project, snapshot, bytesOf(snapshot));
    }

    public void forgetHistory(long project) {
        heap.forget(-project);
    }

    /** The factors were measured on Unreal catalogs, whose entries are the largest. */
    public static long bytesOf(ProjectSnapshot snapshot) {
        History history = snapshot.history();
        return 700L * history.entries().size()
                + 4 * history.exports().stream().mapToLong(KnownExport::size).sum()
                + 300
                        * history.comparisons().stream()
                                .mapToLong(each -> each.links().size())
                                .sum()
                + 250 * history.outputs().stream().mapToLong(Output::texts).sum()
                + 300 * snapshot.decisions().answers();
    }
}
