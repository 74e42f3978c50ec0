package porekey.web;

import jakarta.enterprise.context.ApplicationScoped;
import porekey.access.Access;
import porekey.access.Role;
import porekey.project.Projects;
import porekey.review.Review;
import porekey.review.Reviews;

/** Opens a run for one of its pages. */
@ApplicationScoped
public class OpenRuns {
    private final Projects projects;
    private final Reviews reviews;
    private final Access access;

    OpenRuns(Projects projects, Reviews reviews, Access access) {
        this.projects = projects;
        this.reviews = reviews;
        this.access = access;
    }

    public OpenRun open(long runId, Role role) {
        return page(reviews.open(runId, role));
    }

    /** With only the languages that the reader reviews. */
    public OpenRun queue(long runId, Role role) {
        return page(reviews.queue(runId, role));
    }

    /** The queue under the decisions that were made since. */
    public OpenRun refresh(OpenRun queue) {
        return queue(queue.run().id(), Role.VIEWER);
    }

    private OpenRun page(Review review) {
        return new OpenRun(
                projects.get(review.run().projectId(), Role.VIEWER),
                review.run(),
                review.result(),
                access.languages(review.run().projectId()),
                reviews.queueLength(review),
                review.notes());
    }
}
