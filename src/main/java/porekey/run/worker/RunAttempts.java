package porekey.run.worker;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import porekey.database.Sql;
import porekey.run.RunRow;
import porekey.run.RunStatus;
import porekey.webhook.Outbox;
import porekey.webhook.WebhookEvent;

/**
 * A worker's writes to its run. Each worker that takes a run gets the next attempt number, and only the newest may
 * write: a replica that was given up for dead, and then wakes, cannot finish the run a second time.
 */
@ApplicationScoped
@Transactional
public class RunAttempts {
    /**
     * One worker's hold on a run.
     *
     * @param deaths how many workers before this one stopped without a word */
    public record Attempt(long runId, long projectId, int number, int deaths) {}

    /** The run was cancelled or deleted, or another worker has it now. */
    public static final class Superseded extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Outbox outbox;
    private final Sql sql;

    RunAttempts(Outbox outbox, Sql sql) {
        this.outbox = outbox;
        this.sql = sql;
    }

    List<Long> unfinishedRuns() {
        return RunRow.<RunRow>list("finishedAt is null order by id").stream()
                .map(row -> row.id)
                .toList();
    }

    /** A project's runs join its history in the order in which they came. */
    boolean mustWait(long runId) {
        return !sql.query(
                        "select from run earlier join run using (project_id) where run.id = ? and run.finished_at is null and earlier.id < run.id and earlier.finished_at is null limit 1",
                        row -> true,
                        runId)
                .isEmpty();
    }

    public Optional<Attempt> begin(long runId) {
        return unfinished(runId).map(row -> {
            row.deaths += row.status == RunStatus.RUNNING ? 1 : 0;
            row.status = RunStatus.QUEUED;
            row.progress = 0;
            row.attempt++;
            return new Attempt(runId, row.projectId, row.attempt, row.deaths);
        });
    }

    /** In plain SQL, since it is called from the matcher's threads. */
    @Transactional(Transactional.TxType.SUPPORTS)
    void report(Attempt attempt, RunStatus status, int progress) {
        String update = "update run set status = ?, progress = ? where id = ? and attempt = ? and finished_at is null";
        if (sql.update(update, status.name(), progress, attempt.runId(), attempt.number()) == 0) {
            throw new Superseded();
        }
    }

    /** The result is stored in the transaction that calls the run done. Storing it gives the number of open items. */
    public void finish(Attempt attempt, IntSupplier storeResult) {
        RunRow row = own(attempt);
        int pending = storeResult.getAsInt();
        row.end(RunStatus.DONE, sql.now());
        outbox.raise(row.projectId, WebhookEvent.runDone(row.id, pending));
    }

    public void fail(Attempt attempt, String error) {
        RunRow row = own(attempt);
        row.error = error;
        row.end(RunStatus.FAILED, sql.now());
        outbox.raise(row.projectId, WebhookEvent.runFailed(row.id));
    }

    private static RunRow own(Attempt attempt) {
        return unfinished(attempt.runId())
                .filter(row -> row.attempt == attempt.number())
                .orElseThrow(Superseded::new);
    }

    private static Optional<RunRow> unfinished(long runId) {
        return RunRow.<RunRow>findByIdOptional(runId, LockModeType.PESSIMISTIC_WRITE)
                .filter(row -> !row.status.ended());
    }
}
