package porekey.web.project;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.ProjectSettings;
import porekey.project.Projects;
import porekey.request.QueryWords;
import porekey.run.Runs;
import porekey.web.Confirmation;
import porekey.web.Htmx;

/** A project's name, how many runs it keeps, and its end. */
@Path("/projects/{slug}/settings")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class SettingsPages {
    private static final String KEEP_RUNS = "The number of runs to keep";

    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance settings(Project project, boolean saved);
    }

    private final Projects projects;
    private final Runs runs;

    SettingsPages(Projects projects, Runs runs) {
        this.projects = projects;
        this.runs = runs;
    }

    @GET
    public TemplateInstance show(String slug, @RestQuery boolean saved) {
        return Templates.settings(projects.get(slug, Role.LEAD), saved);
    }

    /** The form also sends what it showed, so that it saves only what was changed in it. */
    @POST
    public Response save(
            String slug,
            @RestForm @Nullable String name,
            @RestForm @Nullable String keepRuns,
            @RestForm @Nullable String seenName,
            @RestForm @Nullable String seenKeepRuns,
            @RestForm @Nullable String confirmed) {
        ProjectSettings current = ProjectSettings.of(projects.get(slug, Role.LEAD));
        var sent = new ProjectSettings(name, QueryWords.number(KEEP_RUNS, keepRuns));
        ProjectSettings seen =
                seenName == null ? current : new ProjectSettings(seenName, QueryWords.number(KEEP_RUNS, seenKeepRuns));
        List<String> costs =
                costs(slug, current.keepRuns(), current.changed(seen, sent).keepRuns());
        return Confirmation.before(costs, confirmed, "Keep fewer runs", () -> {
            projects.change(slug, settings -> settings.changed(seen, sent));
            return Htmx.redirect("/projects/" + slug + "/settings?saved=true");
        });
    }

    @POST
    @Path("delete")
    public Response delete(String slug, @RestForm @Nullable String confirm) {
        projects.delete(slug, confirm);
        return Htmx.redirect("/");
    }

    private List<String> costs(String slug, @Nullable Integer before, @Nullable Integer keep) {
        if (keep == null || keep < 1 || (before != null && before <= keep)) {
            return List.of();
        }
        int lost = runs.surplusAfterNext(slug, keep);
        return lost == 0
                ? List.of()
                : List.of("When the next run is done, this deletes the "
                        + (lost == 1 ? "oldest run" : lost + " oldest runs")
                        + " for good, with the reports and downloads. Decisions and texts stay.");
    }
}
