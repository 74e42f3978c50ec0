package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Supplier;
import porekey.access.Role;
import porekey.run.Results;
import porekey.run.Run;
import porekey.run.Runs;

/** Gives a run's current result. Call it outside a transaction: it may wait for memory. */
@ApplicationScoped
public class Reviews {
    private final Runs runs;
    private final Results results;
    private final Ledger ledger;

    Reviews(Runs runs, Results results, Ledger ledger) {
        this.runs = runs;
        this.results = results;
        this.ledger = ledger;
    }

    /** Rejects a caller below that role, and a run that is not done. */
    public Review open(long runId, Role role) {
        return open(runs.get(runId, role));
    }

    /** For a run that {@link Runs} gave this caller. */
    public Review open(Run run) {
        return new Review(run, ledger.catchUp(run.projectId(), results.of(run)).result());
    }

    /** For work that matches the run's files again, as a preview of other rules does. It waits for memory. */
    public <T> T withRoom(Review review, Supplier<T> work) {
        return results.withRoomToRematch(review.run(), work);
    }
}
