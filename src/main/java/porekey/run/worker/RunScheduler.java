package porekey.run.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import javax.sql.DataSource;

/**
 * Hands runs to db-scheduler, which shares them among the replicas. When a replica's heartbeat stops, another (or the
 * same one, restarted) takes its runs after about 25 seconds.
 */
@Singleton
public class RunScheduler {
    private static final int RUNS_AT_ONCE = 2;
    private static final Duration HEARTBEAT = Duration.ofSeconds(4);
    private static final int MISSED_HEARTBEATS = 4;
    private static final Duration RETRY = Duration.ofSeconds(3);

    private static final Duration TURN = Duration.ofMillis(100);

    private final RunWorker worker;
    private final RunAttempts attempts;
    private final CustomTask<Void> task;
    private final Scheduler scheduler;

    RunScheduler(DataSource database, RunWorker worker, RunAttempts attempts) {
        this.worker = worker;
        this.attempts = attempts;
        this.task = Tasks.custom("run", Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> work(Long.parseLong(instance.getId())));
        this.scheduler = Scheduler.create(database, task)
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .threads(RUNS_AT_ONCE)
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .failureLogging(LogLevel.DEBUG, false)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
    }

    private CompletionHandler<Void> work(long runId) {
        if (attempts.mustWait(runId)) {
            return (complete, execution) ->
                    execution.reschedule(complete, Instant.now().plus(TURN));
        }
        worker.work(runId);
        return (complete, execution) -> {
            execution.remove();
            // Another run of its project may be waiting for it.
            wake();
        };
    }

    void start(@Observes StartupEvent event) {
        // A restored backup may hold runs without their tasks.
        attempts.unfinishedRuns().forEach(this::enqueue);
        scheduler.start();
    }

    void stop(@Observes ShutdownEvent event) {
        worker.stop();
        scheduler.stop();
    }

    /** Joins the caller's transaction: a run and its task are committed together. */
    public void enqueue(long runId) {
        scheduler.scheduleIfNotExists(task.instance(Long.toString(runId)), Instant.now());
    }

    /** Spares a run that was just committed the wait for the next poll. */
    public void wake() {
        scheduler.triggerCheckForDueExecutions();
    }
}
