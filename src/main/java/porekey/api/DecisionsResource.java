package porekey.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import porekey.review.Batches;
import porekey.review.Decisions;

@Path("/api/v1/decisions/{id}")
@Tag(name = "Decisions")
public class DecisionsResource {
    private final Decisions decisions;
    private final Batches history;

    DecisionsResource(Decisions decisions, Batches history) {
        this.decisions = decisions;
        this.history = history;
    }

    @GET
    @Operation(summary = "Read a batch of decisions", description = "With all its decisions, also after it was undone.")
    public BatchView getDecisions(long id) {
        return BatchView.of(history.get(id));
    }

    @DELETE
    @Operation(
            summary = "Undo a batch of decisions",
            description = "For reviewers. It stays in the history. Undoing it again changes nothing.")
    public void undoDecisions(long id) {
        decisions.undo(id);
    }

    @DELETE
    @Path("strings/{string}")
    @Operation(
            summary = "Undo one string of a batch",
            description = "For reviewers. The rest of the batch stays in force.")
    public void undoDecisionOfString(
            long id, @Parameter(description = "An item's `string`.", example = "12") @RestPath int string) {
        decisions.undo(id, string);
    }
}
