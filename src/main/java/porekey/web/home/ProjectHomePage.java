package porekey.web.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.review.Stories;
import porekey.run.Run;
import porekey.run.RunStatus;
import porekey.run.Runs;
import porekey.vendor.PackState;
import porekey.vendor.Packs;
import porekey.web.Address;
import porekey.web.OpenRuns;

/** Whether a project can ship, what to do next, and its runs. */
@Path("/projects/{slug}")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ProjectHomePage {
    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance project(
                Project project,
                @Nullable Run newer,
                @Nullable ProjectStatus standing,
                List<PackState> packsOut,
                @Nullable ProgressChart chart,
                Page<RunLine> page,
                Paging paging,
                Address address);
    }

    private final Projects projects;
    private final Runs runs;
    private final OpenRuns openRuns;
    private final Stories stories;
    private final Packs packs;

    ProjectHomePage(Projects projects, Runs runs, OpenRuns openRuns, Stories stories, Packs packs) {
        this.projects = projects;
        this.runs = runs;
        this.openRuns = openRuns;
        this.stories = stories;
        this.packs = packs;
    }

    @GET
    public TemplateInstance show(String slug, @RestQuery @Nullable String cursor) {
        Project project = projects.get(slug, Role.VIEWER);
        Paging paging = Paging.of(null, cursor);
        Page<Run> listed = runs.list(slug, null, paging);
        List<Run> done = runs.list(slug, RunStatus.DONE, Paging.first(ProgressChart.RUNS))
                .items();
        Stories.Past past = stories.past(slug);
        ProjectStatus standing = done.isEmpty() || cursor != null
                ? null
                : ProjectStatus.of(
                        openRuns.open(done.get(0).id(), Role.VIEWER),
                        past.project().history(),
                        packs.workloads(slug));
        // A run that is under way, or failed, is no part of the state that the page shows.
        Run newer = listed.items().stream()
                .filter(run -> cursor == null && run.status() != RunStatus.CANCELLED)
                .findFirst()
                .filter(run -> run.status() != RunStatus.DONE)
                .orElse(null);
        return Templates.project(
                project,
                newer,
                standing,
                standing == null ? List.of() : packs.out(slug),
                standing == null ? null : ProgressChart.of(done, standing.all()),
                listed.map(run -> RunLine.of(run, past)),
                paging,
                Address.of("/projects/" + slug));
    }
}
