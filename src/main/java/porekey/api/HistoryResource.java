package porekey.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.review.Batches;
import porekey.review.Exports;

@Path("/api/v1/projects/{slug}/decisions")
@Tag(name = "Decisions")
public class HistoryResource {
    private final Batches history;
    private final Exports exports;

    HistoryResource(Batches history, Exports exports) {
        this.history = history;
        this.exports = exports;
    }

    @GET
    @Operation(
            summary = "List the history",
            description = "Who decided what and when, newest first, the undone batches too.")
    public Page<BatchView> listDecisions(
            String slug, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return history.list(slug, Paging.of(limit, cursor)).map(BatchView::of);
    }

    @GET
    @Path("export")
    @Operation(
            summary = "Download the decisions in force",
            description = "As the file that `porekey rekey --decisions` applies offline.")
    @APIResponse(
            responseCode = "200",
            description = "The decisions file",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, example = "{\"format\": 1, \"decisions\": []}"))
    public Response downloadDecisions(String slug) {
        return exports.decisions(slug).toResponse();
    }
}
