package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.problem.Rejection;
import porekey.report.Changes;
import porekey.run.Run;
import porekey.run.Runs;

/** What changed between two runs of a project, both under today's decisions. */
@ApplicationScoped
public class Comparisons {
    /** Outputs that lost translations come first. */
    public record Comparison(Run earlier, Run later, List<Changes> files) {}

    private final Runs runs;
    private final Reviews reviews;

    Comparisons(Runs runs, Reviews reviews) {
        this.runs = runs;
        this.reviews = reviews;
    }

    /** Without {@code since}, against the last run before this one that is done. */
    public Comparison compare(long runId, @Nullable Integer since) {
        Run later = runs.get(runId, Role.VIEWER);
        Run earlier = since != null
                ? runs.get(since, Role.VIEWER)
                : runs.previous(later)
                        .orElseThrow(() -> Rejection.conflict(
                                "no-earlier-run", "There is no earlier run to compare run " + runId + " with."));
        if (earlier.projectId() != later.projectId()) {
            throw Rejection.invalid("Runs " + earlier.id() + " and " + runId + " belong to different projects.");
        }
        return new Comparison(
                earlier,
                later,
                Changes.between(
                        reviews.open(earlier).result(), reviews.open(later).result()));
    }
}
