package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import porekey.history.Decision;
import porekey.rekey.Result;
import porekey.run.Run;
import porekey.webhook.EventType;
import porekey.webhook.Outbox;
import porekey.webhook.WebhookEvent;

/** Tells webhooks when a batch decides a run's last open item, in every language. */
@ApplicationScoped
class EmptiedQueue {
    private final Outbox outbox;

    EmptiedQueue(Outbox outbox) {
        this.outbox = outbox;
    }

    /** Call it in the batch's transaction, with the result that was decided on. */
    void announce(Run run, Result before, List<Decision> batch) {
        if (before.pendingCount() > 0
                && outbox.wants(run.projectId(), EventType.QUEUE_EMPTIED)
                && before.under(before.decisionLog().with(batch)).pendingCount() == 0) {
            outbox.raise(run.projectId(), WebhookEvent.queueEmptied(run.id()));
        }
    }
}
