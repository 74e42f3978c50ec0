package porekey.web;

import jakarta.enterprise.context.ApplicationScoped;
import porekey.access.Role;
import porekey.project.Projects;
import porekey.review.Review;
import porekey.review.Reviews;

/** Opens a run for one of its pages. */
@ApplicationScoped
public class OpenRuns {
    private final Projects projects;
    private final Reviews reviews;

    OpenRuns(Projects projects, Reviews reviews) {
        this.projects = projects;
        this.reviews = reviews;
    }

    public OpenRun open(long runId, Role role) {
        Review review = reviews.open(runId, role);
        return new OpenRun(projects.get(review.run().projectId(), role), review.run(), review.result());
    }

    /** Under the decisions that were made since, within the request that opened it. */
    public OpenRun refresh(OpenRun open) {
        return new OpenRun(open.project(), open.run(), reviews.open(open.run()).result());
    }
}
