package porekey.run;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import porekey.po.Refusal;
import porekey.problem.Outage;
import porekey.rekey.Inputs;
import porekey.rekey.Progress;
import porekey.rekey.Result;
import porekey.run.Attempts.Attempt;

/** Takes one run from queued to its end. What it throws makes the scheduler try the run again. */
@ApplicationScoped
class RunWorker {
    private final Attempts attempts;
    private final Results results;
    private final StoredMatchings matchings;
    private final Runs runs;
    private final RunMetrics metrics;
    private volatile boolean stopping;

    RunWorker(Attempts attempts, Results results, StoredMatchings matchings, Runs runs, RunMetrics metrics) {
        this.attempts = attempts;
        this.results = results;
        this.matchings = matchings;
        this.runs = runs;
        this.metrics = metrics;
    }

    void work(long runId) {
        try {
            attempts.begin(runId).ifPresent(this::attempt);
        } catch (Attempts.Superseded e) {
            Log.infof("run %d: left, as it was cancelled, deleted or taken over", runId);
        }
    }

    /** Makes the runs under way give up at their next step, for the next start or another replica to take. */
    void stop() {
        stopping = true;
    }

    private void attempt(Attempt attempt) {
        try {
            RunInputs inputs = results.inputs(attempt.runId());
            Footprint footprint = Footprint.of(inputs.pieces());
            if (results.fits(footprint.peak())) {
                match(attempt, inputs, footprint);
            } else {
                fail(attempt, results.tooLarge(footprint.peak()));
            }
        } catch (Attempts.Superseded | CancellationException e) {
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

    private void match(Attempt attempt, RunInputs stored, Footprint footprint) {
        long runId = attempt.runId();
        try (Heap<LoadedRun>.Claim claim =
                results.heap().claimInTurn(footprint.peak(), () -> report(attempt, RunStatus.QUEUED, 0))) {
            long start = System.nanoTime();
            Log.infof("run %d: started, attempt %d", runId, attempt.number());
            report(attempt, RunStatus.RUNNING, 0);
            var progress = new Percent(attempt);
            Inputs inputs = Inputs.read(stored.job(), progress);
            Result result = inputs.resolve(inputs.match(progress));
            results.keep(runId, result, footprint, claim);
            report(attempt, RunStatus.RUNNING, 90);
            attempts.finish(attempt, () -> matchings.save(runId, result.matchings(), inputs.fingerprints()));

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
