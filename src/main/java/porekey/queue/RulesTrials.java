package porekey.queue;

import jakarta.enterprise.context.ApplicationScoped;
import porekey.access.Role;
import porekey.match.RuleSet;
import porekey.problem.Rejection;
import porekey.project.Projects;
import porekey.run.Results;
import porekey.run.Run;
import porekey.run.Runs;

/** Tries a rule set on a project's latest run. It stores nothing. */
@ApplicationScoped
public class RulesTrials {
    private final Projects projects;
    private final Runs runs;
    private final Results results;

    RulesTrials(Projects projects, Runs runs, Results results) {
        this.projects = projects;
        this.runs = runs;
        this.results = results;
    }

    public RulesTrial of(String slug, RuleSet rules) {
        projects.get(slug, Role.LEAD);
        Run run = runs.latestDone(slug)
                .orElseThrow(() -> Rejection.conflict(
                        "no-run", "The project has no finished run to try the rules on. Start a run first."));
        return RulesTrial.of(run, results.of(run), results.repeat(run, rules));
    }
}
