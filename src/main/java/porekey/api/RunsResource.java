package porekey.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.rekey.output.FileResult;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.review.Review;
import porekey.review.Reviews;
import porekey.run.Run;
import porekey.run.RunStatus;
import porekey.run.Runs;

@Path("/api/v1/runs/{id}")
@Tag(name = "Runs")
public class RunsResource {
    private final Runs runs;
    private final Reviews reviews;

    RunsResource(Runs runs, Reviews reviews) {
        this.runs = runs;
        this.reviews = reviews;
    }

    @GET
    @Operation(
            summary = "Read a run",
            description = "Its progress, and once it is done its outcomes under the decisions now in force.")
    public RunView getRun(long id) {
        Run run = runs.get(id, Role.VIEWER);
        return RunView.of(
                run, run.status() == RunStatus.DONE ? reviews.open(run).result() : null);
    }

    @GET
    @Path("findings")
    @Operation(summary = "List the check findings", description = "Of all outputs, or of one.")
    public Page<FindingView> listFindings(
            long id,
            @RestQuery @Nullable String file,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor) {
        Review review = reviews.open(id, Role.VIEWER);
        List<FileResult> files =
                file == null || file.isEmpty() ? review.result().files() : List.of(review.file(file));
        return Paging.of(limit, cursor)
                .byPosition(files.stream()
                        .flatMap(each -> FindingView.all(review.result(), each))
                        .toList());
    }

    @POST
    @Path("cancel")
    @Operation(summary = "Cancel a run", description = "For leads. 409 if it is done or has failed.")
    public RunView cancelRun(long id) {
        return RunView.of(runs.cancel(id));
    }

    @DELETE
    @Operation(
            summary = "Delete a run",
            description = "For leads. Its decisions stay in force. `confirm` must repeat the id.")
    public void deleteRun(long id, @RestQuery @Nullable String confirm) {
        runs.delete(id, confirm);
    }
}
