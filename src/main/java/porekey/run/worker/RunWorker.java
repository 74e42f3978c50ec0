package porekey.run.worker;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import porekey.formats.po.Refusal;
import porekey.history.History;
import porekey.parallel.Background;
import porekey.problem.Outage;
import porekey.project.files.StoredFiles;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.RunContext;
import porekey.rekey.UploadImporter;
import porekey.rekey.input.Progress;
import porekey.run.HeapEstimate;
import porekey.run.RunCounts;
import porekey.run.RunInputs;
import porekey.run.RunMetrics;
import porekey.run.RunRecorded;
import porekey.run.RunRecords;
import porekey.run.RunStatus;
import porekey.run.Runs;
import porekey.run.worker.RunAttempts.Attempt;
import porekey.store.HeapBudget;
import porekey.store.Histories;
import porekey.store.ProjectSnapshot;
import porekey.store.ServiceMemory;

/** Takes one run from queued to its end. What it throws makes the scheduler try the run again. */
@ApplicationScoped
class RunWorker {
    /** A run that takes the whole process down would otherwise do so at every start. */
    private static final int MOST_DEATHS = 4;

    private final RunAttempts attempts;
    private final RunRecords records;
    private final Histories histories;
    private final ServiceMemory memory;
    private final StoredFiles storedFiles;
    private final UnrecordedDrops backlog;
    private final RuleDecisions ruleDecisions;
    private final Runs runs;
    private final RunMetrics metrics;
    private final Event<RunRecorded> recorded;
    private volatile boolean stopping;

    RunWorker(
            RunAttempts attempts,
            RunRecords records,
            Histories histories,
            ServiceMemory memory,
            StoredFiles storedFiles,
            UnrecordedDrops backlog,
            RuleDecisions ruleDecisions,
            Runs runs,
            RunMetrics metrics,
            Event<RunRecorded> recorded) {
        this.attempts = attempts;
        this.records = records;
        this.histories = histories;
        this.memory = memory;
        this.storedFiles = storedFiles;
        this.backlog = backlog;
        this.ruleDecisions = ruleDecisions;
        this.runs = runs;
        this.metrics = metrics;
        this.recorded = recorded;
    }

    void work(long runId) {
        try {
            attempts.begin(runId).ifPresent(this::attempt);
        } catch (RunAttempts.Superseded e) {
            Log.infof("run %d: left, as it was cancelled, deleted or taken over", runId);
        }
    }

    /** Makes the runs under way give up at their next step, for the next start or another replica to take. */
    void stop() {
        stopping = true;
    }

    private void attempt(Attempt attempt) {
        try {
            RunInputs inputs = records.inputs(attempt.runId());
            long need = HeapEstimate.of(inputs.runFiles()).peak();
            if (attempt.deaths() >= MOST_DEATHS) {
                fail(
                        attempt,
                        "The service stopped " + attempt.deaths()
                                + " times while it worked on this run, so it is not tried again."
                                + " Did the system end it for its memory? Its files are stored: remove them if the next run fails too.");
            } else if (!records.awaitingUpgrade(attempt.projectId()).isEmpty()) {
                fail(
                        attempt,
                        "The project's runs from an earlier release could not be upgraded. The service's log has the cause.");
            } else if (memory.fits(need)) {
                record(attempt, inputs, need);
            } else {
                fail(attempt, memory.tooLarge(need));
            }
        } catch (RunAttempts.Superseded | CancellationException e) {
            throw e;
        } catch (Refusal refusal) {
            fail(attempt, refusal.problem().describe());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            Optional<Outage> outage = Outage.behind(e);
            if (stopping || outage.equals(Optional.of(Outage.DATABASE_AWAY))) {
                Log.warnf("run %d: interrupted, and will be tried again", attempt.runId());
                throw new CancellationException();
            }
            fail(
                    attempt,
                    outage.map(known -> known.problem().detail())
                            .orElse("Something went wrong in the service. Its log has the cause."));
            if (outage.isEmpty()) {
                Log.errorf(e, "run %d: the cause of its failure", attempt.runId());
            }
        }
        runs.deleteSurplus(attempt.projectId());
    }

    private void record(Attempt attempt, RunInputs inputs, long need) {
        long runId = attempt.runId();
        long projectId = attempt.projectId();
        HeapBudget<?>.Claim claim = memory.heap().claimInTurn(need, () -> report(attempt, RunStatus.QUEUED, 0));
        try (claim) {
            long start = System.nanoTime();
            Log.infof("run %d: started, attempt %d", runId, attempt.number());
            report(attempt, RunStatus.RUNNING, 0);
            ProjectSnapshot project = histories.of(projectId);
            History history = project.history().copy();
            RunContext context = inputs.context(storedFiles.removedDrops(projectId));
            UnrecordedDrops.Told told = backlog.record(inputs, history, project.decisions());
            Job job = inputs.job(inputs.ownDrops()).refusing(told.refused());
            UploadImporter.Imported own =
                    new UploadImporter(job, context, history, project.decisions()).run(new Percent(attempt));
            var imported =
                    new UploadImporter.Imported(own.template(), own.outline().warning(told.warnings()));
            Result result = Result.of(history, project.decisions(), imported, job.rules(), job.options());
            memory.lastResult(projectId).ifPresent(result::learnFrom);
            Supplier<RunCounts> counts = Background.start(() -> RunCounts.of(result.files()));
            memory.keepResult(projectId, runId, result);
            report(attempt, RunStatus.RUNNING, 90);
            try {
                attempts.finish(attempt, () -> {
                    Optional<Result> patched = ruleDecisions.record(projectId, runId, result);
                    histories.add(projectId, project.history(), history, runId, attempt.number());
                    storedFiles.markRecorded(projectId, runId);
                    records.finish(
                            runId,
                            imported.outline(),
                            patched.map(each -> RunCounts.of(each.files())).orElseGet(counts));
                    recorded.fire(new RunRecorded(projectId, runId, history));
                    return patched.orElse(result).pendingCount();
                });
            } catch (RuntimeException e) {
                memory.heap().forget(runId);
                throw e;
            } finally {
                histories.settle(projectId);
            }
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            Log.infof(
                    "run %d: done in %d ms, %d entries in %d files",
                    runId, time.toMillis(), result.size(), result.files().size());
            metrics.done(time, result);
        }
    }

    private void fail(Attempt attempt, String error) {
        attempts.fail(attempt, error);
        // Not the error, which may quote a file.
        Log.warnf("run %d: failed", attempt.runId());
        metrics.ended(RunStatus.FAILED);
    }

    private void report(Attempt attempt, RunStatus status, int percent) {
        if (stopping) {
            // So that the next worker does not take this for a death.
            attempts.report(attempt, RunStatus.QUEUED, 0);
            throw new CancellationException();
        }
        attempts.report(attempt, status, percent);
    }

    /** Reading takes up to 50 and matching up to 85. Reports come from several threads, and never go back. */
    private final class Percent implements Progress {
        private final Attempt attempt;
        private int reported;

        Percent(Attempt attempt) {
            this.attempt = attempt;
        }

        @Override
        public synchronized void report(Stage stage, int done, int total) {
            int percent = stage == Stage.READING ? 50 * done / total : 50 + 35 * done / total;
            if (percent > reported) {
                reported = percent;
                RunWorker.this.report(attempt, RunStatus.RUNNING, percent);
            }
        }
    }
}
