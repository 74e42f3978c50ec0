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
public record Receipt(Batch batch, Desk.News.Kind kind, Action action, int entries, boolean own) {
    /** @param undo what undoing it has just done, if anything */
    static Receipt of(Batch batch, Desk.News.@Nullable Kind undo, OpenRun open, String reader) {
        return new Receipt(
                batch,
                batch.undoneAt() == null
                        ? Desk.News.Kind.DECIDED
                        : Objects.requireNonNullElse(undo, Desk.News.Kind.UNDONE),
                batch.decisions().get(0).action(),
                open.contents(batch.id()).together().size(),
                batch.actor().equals(reader) && batch.runId() == open.run().id());
    }
}
