package porekey.web.run;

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
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.rekey.Result;
import porekey.report.VendorPack;
import porekey.report.WordCounts;
import porekey.report.drift.BuildDrift;
import porekey.run.Run;
import porekey.run.RunStatus;
import porekey.run.Runs;
import porekey.web.Htmx;
import porekey.web.OpenRun;
import porekey.web.OpenRuns;
import porekey.web.text.OutputLabel;

/** A run's progress and then its outcomes, and the ways to end it. */
@Path("/runs/{id}")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class RunPages {
    @CheckedTemplate(basePath = "run")
    static class Templates {
        static native TemplateInstance unfinished(Project project, Run run);

        static native TemplateInstance overview(OpenRun open, Overview overview, BuildDrift build);

        static native TemplateInstance download(OpenRun open, List<Workload> workloads);
    }

    private final Projects projects;
    private final Runs runs;
    private final OpenRuns openRuns;

    RunPages(Projects projects, Runs runs, OpenRuns openRuns) {
        this.projects = projects;
        this.runs = runs;
        this.openRuns = openRuns;
    }

    /** What one output's translator still has to do. */
    public record Workload(OutputLabel output, int entries, WordCounts words) {}

    /** The progress bar polls this page until the run has ended. */
    @GET
    public Response show(long id, @RestHeader("HX-Request") @Nullable String polling) {
        Run run = runs.get(id, Role.VIEWER);
        if (polling != null && run.status().ended()) {
            return Htmx.redirect("/runs/" + id);
        } else if (run.status() != RunStatus.DONE) {
            return Response.ok(Templates.unfinished(projects.get(run.projectId(), Role.VIEWER), run))
                    .build();
        }
        OpenRun open = openRuns.open(id, Role.VIEWER);
        return Response.ok(Templates.overview(open, Overview.of(run, open.result()), BuildDrift.of(open.result())))
                .build();
    }

    @GET
    @Path("download")
    public TemplateInstance download(long id) {
        OpenRun open = openRuns.open(id, Role.VIEWER);
        Result result = open.result();
        return Templates.download(
                open,
                result.files().parallelStream()
                        .map(file -> new Workload(
                                OutputLabel.of(file), VendorPack.size(result, file), WordCounts.of(result, file)))
                        .toList());
    }

    @POST
    @Path("cancel")
    public Response cancel(long id) {
        runs.cancel(id);
        return Htmx.redirect("/runs/" + id);
    }

    @POST
    @Path("delete")
    public Response delete(long id, @RestForm @Nullable String confirm) {
        Run run = runs.get(id, Role.LEAD);
        runs.delete(id, confirm);
        return Htmx.redirect("/projects/" + run.project());
    }
}
