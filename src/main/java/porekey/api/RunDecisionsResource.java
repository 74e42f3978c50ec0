package porekey.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import porekey.api.queue.Decided;
import porekey.review.Decisions;

@Path("/api/v1/runs/{id}/decisions")
@Tag(name = "Decisions")
public class RunDecisionsResource {
    private final Decisions decisions;

    RunDecisionsResource(Decisions decisions) {
        this.decisions = decisions;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Decide items",
            description =
                    "For reviewers. All or nothing: 409, with `decidedBy`, if one is already decided for one of its files. Decisions belong to the project, and later runs apply them.")
    @APIResponse(
            responseCode = "201",
            description = "The batch is in force",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Decided.class)))
    public RestResponse<Decided> decide(long id, @Nullable NewDecisions body) {
        return new Decided(decisions.decide(id, result -> body == null ? List.of() : body.toChoices())).toResponse();
    }
}
