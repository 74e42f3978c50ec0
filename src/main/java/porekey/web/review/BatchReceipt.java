package porekey.web.review;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.review.Batch;
import porekey.web.OpenRun;

/**
 * A batch that the groups page tells of. Its address can be passed on, so the reader need not be who made it.
 *
 * @param own whether the reader made it in this run, and so is offered its undo
 */
public record BatchReceipt(Batch batch, ReviewScreen.News.Kind kind, Action action, int entries, boolean own) {
    /** @param undo what undoing it has just done, if anything */
    static BatchReceipt of(Batch batch, ReviewScreen.News.@Nullable Kind undo, OpenRun open, String reader) {
        return new BatchReceipt(
                batch,
                batch.undoneAt() == null
                        ? ReviewScreen.News.Kind.DECIDED
                        : Objects.requireNonNullElse(undo, ReviewScreen.News.Kind.UNDONE),
                batch.decisions().get(0).action(),
                open.contents(batch.id()).together().size(),
                batch.actor().equals(reader) && batch.runId() == open.run().id());
    }
}
