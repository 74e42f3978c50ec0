package porekey.webhook;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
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
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** Sends the outbox from whichever replica is free, and tries a failed message again for about a day. */
@Singleton
class MessageScheduler {
    private static final int AT_ONCE = 4;
    private static final List<Duration> PAUSES = Stream.of("PT5S", "PT1M", "PT5M", "PT30M", "PT2H", "PT6H", "PT15H")
            .map(Duration::parse)
            .toList();

    private final MessageRows messages;
    private final WebhookClient client;
    private final CustomTask<Void> task;
    private final Scheduler scheduler;

    MessageScheduler(DataSource database, MessageRows messages, WebhookClient client) {
        this.messages = messages;
        this.client = client;
        this.task = Tasks.custom("webhook", Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofMinutes(1)))
                .onDeadExecutionRevive()
                .execute((instance, context) -> send(Long.parseLong(instance.getId())));
        this.scheduler = Scheduler.create(database, task)
                .tableName("webhook_task")
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .threads(AT_ONCE)
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(Duration.ofSeconds(15))
                .shutdownMaxWait(Duration.ofSeconds(1))
                .build();
    }

    void start(@Observes StartupEvent event) {
        scheduler.start();
    }

    void stop(@Observes ShutdownEvent event) {
        scheduler.stop();
    }

    /** Joins the caller's transaction. */
    void enqueue(long message) {
        scheduler.scheduleIfNotExists(task.instance(Long.toString(message)), Instant.now());
    }

    /** Sends a message now, and never again. */
    void sendOnce(long id) {
        messages.waiting(id).ifPresent(message -> attempt(message, List.of()));
    }

    private CompletionHandler<Void> send(long id) {
        Optional<Instant> next = messages.waiting(id).flatMap(message -> attempt(message, PAUSES));
        return (complete, execution) ->
                next.ifPresentOrElse(time -> execution.reschedule(complete, time), execution::remove);
    }

    /** Gives the time of the next attempt, if there is to be one. */
    private Optional<Instant> attempt(MessageRows.Waiting message, List<Duration> pauses) {
        WebhookClient.Attempt attempt =
                client.post(message.url(), message.secret(), message.messageId(), message.body());
        Instant next = attempt.delivered() || message.attempts() >= pauses.size()
                ? null
                : Instant.now().plus(pauses.get(message.attempts()));
        messages.record(message.id(), attempt, next);
        return Optional.ofNullable(next);
    }
}
