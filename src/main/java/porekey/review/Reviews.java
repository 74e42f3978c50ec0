package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import porekey.access.Role;
import porekey.note.Notes;
import porekey.run.Results;
import porekey.run.Run;
import porekey.run.Runs;

/** Gives a run's current result. Call it outside a transaction: it may wait for memory. */
@ApplicationScoped
public class Reviews {
    private final Runs runs;
    private final Results results;
    private final LanguageLimit limit;
    private final Notes notes;

    Reviews(Runs runs, Results results, LanguageLimit limit, Notes notes) {
        this.runs = runs;
        this.results = results;
        this.limit = limit;
        this.notes = notes;
    }

    /** Rejects a caller below that role, and a run that is not done. */
    public Review open(long runId, Role role) {
        return open(runs.get(runId, role));
    }

    /** For a run that {@link Runs} gave this caller. */
    public Review open(Run run) {
        return new Review(run, results.of(run), () -> notes.open(run.projectId()));
    }

    /** With only the outputs that the caller reviews, which are those that {@link Decisions} lets them decide. */
    public Review queue(long runId, Role role) {
        Review whole = open(runId, role);
        return new Review(whole.run(), limit.partOf(whole.run(), whole.result()), whole.notes());
    }

    /** How many items the caller's {@link #queue} has. */
    public int queueLength(Review review) {
        return limit.pendingCount(review.run(), review.result().whole());
    }
}
