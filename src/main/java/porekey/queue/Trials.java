package porekey.queue;

import jakarta.enterprise.context.ApplicationScoped;
import porekey.access.Role;
import porekey.match.RuleSet;
import porekey.problem.Rejection;
import porekey.project.Paging;
import porekey.project.Projects;
import porekey.review.Review;
import porekey.review.Reviews;
import porekey.run.Run;
import porekey.run.RunStatus;
import porekey.run.Runs;

/** Tries a rule set on a project's latest run. It stores nothing. */
@ApplicationScoped
public class Trials {
    private final Projects projects;
    private final Runs runs;
    private final Reviews reviews;

    Trials(Projects projects, Runs runs, Reviews reviews) {
        this.projects = projects;
        this.runs = runs;
        this.reviews = reviews;
    }

    public Trial of(String slug, RuleSet rules) {
        projects.get(slug, Role.LEAD);
        Run run = runs.list(slug, RunStatus.DONE, Paging.first(1)).items().stream()
                .findFirst()
                .orElseThrow(() -> Rejection.conflict(
                        "no-run", "The project has no finished run to try the rules on. Start a run first."));
        Review review = reviews.open(run);
        return reviews.withRoom(review, () -> Trial.of(run, review.result(), rules));
    }
}
