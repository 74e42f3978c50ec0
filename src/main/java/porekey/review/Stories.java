package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import porekey.access.Role;
import porekey.history.Story;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.problem.Rejection;
import porekey.project.Projects;
import porekey.rekey.OutputEdits;
import porekey.run.Results;
import porekey.run.Run;
import porekey.run.Runs;
import porekey.store.Histories;
import porekey.store.ProjectSnapshot;

/** The history of single strings, and what has been changed in an output behind the project's back. */
@ApplicationScoped
public class Stories {
    /** Has, by upload, the run that stored it. */
    public record Told(Story story, ProjectSnapshot project, Map<Integer, Long> runs) {}

    /** A project's history, and by upload the run that stored it. */
    public record Past(ProjectSnapshot project, Map<Integer, Long> runs) {}

    private final Projects projects;
    private final Histories histories;
    private final Runs runs;
    private final Results results;

    Stories(Projects projects, Histories histories, Runs runs, Results results) {
        this.projects = projects;
        this.histories = histories;
        this.runs = runs;
        this.results = results;
    }

    public Past past(String slug) {
        long projectId = projects.get(slug, Role.VIEWER).id();
        return new Past(histories.of(projectId), histories.runs(projectId));
    }

    public Told of(String slug, int string) {
        Past past = past(slug);
        ProjectSnapshot project = past.project();
        Story story = Story.of(project.history(), project.decisions(), string)
                .orElseThrow(() -> Rejection.notFound("The project has no string " + string + "."));
        return new Told(story, project, past.runs());
    }

    /** The finished texts of a file that its strings have never had. It stores nothing. */
    public List<OutputEdits.Change> newTexts(String slug, InputFile output) {
        Run latest = latestDone(slug);
        return OutputEdits.in(
                results.of(latest), histories.of(latest.projectId()).history(), output, Limits.fromEnvironment());
    }

    /** The same for many, by their paths. One that cannot be read is left out. */
    public Map<String, List<OutputEdits.Change>> newTexts(String slug, List<InputFile> outputs) {
        Run latest = latestDone(slug);
        return OutputEdits.inAll(
                results.of(latest), histories.of(latest.projectId()).history(), outputs, Limits.fromEnvironment());
    }

    private Run latestDone(String slug) {
        return runs.latestDone(slug)
                .orElseThrow(() -> Rejection.conflict(
                        "no-run", "The project has no finished run, and so no output to compare with."));
    }
}
