package porekey.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import porekey.history.History;
import porekey.match.RuleSet;
import porekey.parallel.Background;
import porekey.problem.Rejection;
import porekey.project.files.StoredFile;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.RulePatches;
import porekey.rekey.RunOutline;
import porekey.rekey.UploadImporter;
import porekey.rekey.input.Progress;
import porekey.rekey.input.Template;
import porekey.store.HeapBudget;
import porekey.store.Histories;
import porekey.store.ProjectSnapshot;
import porekey.store.ServiceMemory;

/** The results of runs that are done, under the decisions now in force. Call it outside a transaction: it may wait for memory. */
@ApplicationScoped
public class Results {
    /** Twenty reviewers who open one run load it once. */
    private final List<Object> loading = Stream.generate(Object::new).limit(64).toList();

    private final RunRecords records;
    private final Histories histories;
    private final ServiceMemory memory;

    Results(RunRecords records, Histories histories, ServiceMemory memory) {
        this.records = records;
        this.histories = histories;
        this.memory = memory;
    }

    public Result of(Run run) {
        if (run.status() != RunStatus.DONE) {
            throw Rejection.conflict(
                    "not-done",
                    "Run " + run.id() + " has no result: its status is '"
                            + run.status().label() + "'."
                            + (run.status().ended() ? "" : " Ask again when it is done."));
        }
        Result kept = memory.result(run.id());
        if (kept != null
                && kept.decisionLog().equals(histories.of(run.projectId()).decisions())) {
            return kept;
        }
        synchronized (loading.get((int) (run.id() % loading.size()))) {
            kept = memory.result(run.id());
            return kept == null ? load(run) : upToDate(run, kept);
        }
    }

    /** The same under the latest decisions. It waits for nothing, so a transaction may call it. */
    public Result upToDate(Run run, Result result) {
        ProjectSnapshot project = histories.of(run.projectId());
        Result current = result.under(project.history(), project.decisions());
        memory.keepResult(run.projectId(), run.id(), current);
        return current;
    }

    /** What the same upload would give now under other rules. It stores nothing. */
    public Result repeat(Run run, RuleSet rules) {
        RunInputs own = records.inputs(run.id());
        var inputs = new RunInputs(run, own.runFiles(), rules, false);
        Job job = inputs.job(run.options().useStored() ? List.of() : inputs.ownDrops());
        ProjectSnapshot project = histories.of(run.projectId());
        HeapBudget<?>.Claim claim = memory.heap()
                .claim(Math.min(
                        HeapEstimate.of(inputs.runFiles()).peak(), memory.heap().budget()));
        try (claim) {
            History history = project.history().copy();
            UploadImporter.Imported imported = new UploadImporter(
                            job, inputs.context(Set.of()), history, project.decisions())
                    .run(Progress.SILENT);
            return RulePatches.accepted(Result.of(history, project.decisions(), imported, rules, job.options()));
        }
    }

    private Result load(Run run) {
        RunOutline outline = records.outline(run.id())
                .orElseThrow(
                        () -> new Rejection(
                                503,
                                "upgrade-unfinished",
                                "This run is from an earlier release, and could not be upgraded. The service's log has the cause."));
        RunInputs inputs = records.inputs(run.id());
        long need = HeapEstimate.of(inputs.runFiles().stream()
                        .filter(runFile -> runFile.kind() == StoredFile.Kind.TEMPLATE)
                        .toList())
                .peak();
        if (!memory.fits(need)) {
            throw new Rejection(503, "out-of-memory", memory.tooLarge(need));
        }
        HeapBudget<?>.Claim claim = memory.heap().claim(need);
        try (claim) {
            Supplier<Template> template = Background.start(inputs::template);
            ProjectSnapshot project = histories.of(run.projectId());
            Result result = Result.of(
                    project.history(),
                    project.decisions(),
                    new UploadImporter.Imported(template.get(), outline),
                    inputs.rules(),
                    run.options().forJob());
            memory.keepResult(run.projectId(), run.id(), result);
            return result;
        }
    }
}
