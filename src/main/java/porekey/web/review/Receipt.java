package porekey.web.review;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.rekey.portable.PortableDecision;
import porekey.review.Batch;
import porekey.web.OpenRun;

/**
 * A batch that the groups page tells of. Its address can be passed on, so the reader need not be who made it.
 *
 * @param ownItem its first item, if the reader made it in this run and so is offered its undo
 */
public record Receipt(Batch batch, Action action, @Nullable Integer ownItem) {

    static Receipt of(Batch batch, OpenRun open, String reader) {
        PortableDecision first = batch.decisions().get(0);
        boolean own =
                batch.actor().equals(reader) && batch.runId() == open.run().id();
        OptionalInt item = own ? open.result().find(first.entry()) : OptionalInt.empty();
        return new Receipt(batch, first.action(), item.isPresent() ? item.getAsInt() : null);
    }

    public boolean own() {
        return ownItem != null;
    }

    public boolean undone() {
        return batch.undoneAt() != null;
    }
}
