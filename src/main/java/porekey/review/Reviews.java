package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import porekey.access.Role;
import porekey.run.Results;
import porekey.run.Run;
import porekey.run.Runs;

/** Gives a run's current result. Call it outside a transaction: it may wait for memory. */
@ApplicationScoped
public class Reviews {
    private final Runs runs;
    private final Results results;

    Reviews(Runs runs, Results results) {
        this.runs = runs;
        this.results = results;
    }

    /** Rejects a caller below that role, and a run that is not done. */
    public Review open(long runId, Role role) {
        return open(runs.get(runId, role));
    }

    /** For a run that {@link Runs} gave this caller. */
    public Review open(Run run) {
        return new Review(run, results.of(run));
    }
}
