package porekey.webhook;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import porekey.database.Sql;

/** Takes a project's events for its webhooks. */
@ApplicationScoped
public class Outbox {
    private record Listener(long webhook, String slug) {}

    private final Sql sql;
    private final MessageRows messages;
    private final MessageScheduler scheduler;

    Outbox(Sql sql, MessageRows messages, MessageScheduler scheduler) {
        this.sql = sql;
        this.messages = messages;
        this.scheduler = scheduler;
    }

    /** Joins the transaction of the change, so that a message goes out exactly if that was committed. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void raise(long projectId, WebhookEvent event) {
        for (Listener listener : listeners(projectId, event.type())) {
            scheduler.enqueue(messages.add(listener.webhook(), listener.slug(), event));
        }
    }

    /** For an event that costs something to notice. */
    public boolean wants(long projectId, EventType type) {
        return !listeners(projectId, type).isEmpty();
    }

    /** Locked, so that deleting a webhook at this moment cannot fail the change that it would be told of. */
    private List<Listener> listeners(long projectId, EventType type) {
        return sql.query(
                "select webhook.id, slug from webhook join project on project.id = project_id where project_id = ? and ? = any (events) order by 1 for key share of webhook",
                row -> new Listener(row.getLong(1), row.getString(2)),
                projectId,
                type.name());
    }
}
