package porekey.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;
import porekey.run.Run;
import porekey.run.RunStatus;
import porekey.run.Runs;
import porekey.run.submit.Submission;
import porekey.run.submit.Submissions;

@Path("/api/v1/projects/{slug}/runs")
@Tag(name = "Runs")
public class ProjectRunsResource {
    private final Projects projects;
    private final Submissions submissions;
    private final Runs runs;

    ProjectRunsResource(Projects projects, Submissions submissions, Runs runs) {
        this.projects = projects;
        this.submissions = submissions;
        this.runs = runs;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Upload files and start a run",
            description =
                    "For leads. 422, with file, line and cause, if an option is wrong or the template or every drop is refused; nothing is stored then.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = NewRun.class)))
    @APIResponse(
            responseCode = "202",
            description = "The run, which goes on in the background",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = RunView.class)))
    public RestResponse<RunView> startRun(
            String slug,
            @Parameter(description = "Sent again with the same upload, it gives the same run.", example = "build-4711")
                    @RestHeader("Idempotency-Key")
                    @Nullable
                    String key,
            MultipartFormDataInput form) {
        // Before the form is judged, so that an outsider learns nothing from a 422.
        projects.get(slug, Role.LEAD);
        Run run = submissions.start(slug, Submission.read(form), key);
        return RestResponse.ResponseBuilder.accepted(RunView.of(run))
                .header("Location", "/api/v1/runs/" + run.id())
                .build();
    }

    @GET
    @Operation(summary = "List a project's runs", description = "Newest first, without their results.")
    public Page<RunView> listRuns(
            String slug,
            @Parameter(description = "Only the runs with this status.", example = "done") @RestQuery @Nullable
                    String status,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor) {
        return runs.list(slug, QueryWords.choice("status", status, RunStatus.class), Paging.of(limit, cursor))
                .map(RunView::of);
    }
}
