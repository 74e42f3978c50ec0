package porekey.api.queue;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.problem.Rejection;
import porekey.queue.FilteredEntries;
import porekey.queue.Lookups;
import porekey.rekey.Result;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.review.Review;
import porekey.review.Reviews;

@Path("/api/v1/runs/{id}/entries")
@Tag(name = "Review")
public class EntriesResource {
    private static final String ITEM = "An item's id.";

    private final Reviews reviews;

    EntriesResource(Reviews reviews) {
        this.reviews = reviews;
    }

    public record Correction(
            @Schema(required = true, examples = "de/Game.po") @Nullable
            String file,

            @Schema(required = true, description = "Its forms.", examples = "[\"{0} Gold\"]") @Nullable
            List<@Nullable String> translation) {}

    public record Checked(List<TextFindingView> findings) {}

    @GET
    @Operation(
            summary = "Search all entries",
            description = "Pending or not, with where each translation came from and why.")
    public Page<EntryView> listEntries(
            long id,
            @BeanParam FilterQuery filter,
            @Parameter(description = "The name of one of a file's counts, other than `orphaned`.", example = "findings")
                    @RestQuery
                    @Nullable
                    String outcome,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor) {
        Review review = reviews.open(id, Role.VIEWER);
        Result result = review.result();
        return new FilteredEntries(result, filter.toFilter(review, outcome))
                .page(Paging.of(limit, cursor))
                .map(item -> EntryView.of(result, item));
    }

    @GET
    @Path("{item}")
    @Operation(
            summary = "Read an entry",
            description = "A decision on an entry that is not pending overrules its link.")
    public EntryView getEntry(long id, @Parameter(description = ITEM, example = "12") int item) {
        return EntryView.of(reviews.open(id, Role.VIEWER).result(), item);
    }

    @POST
    @Path("{item}/check")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Check a correction",
            description = "Runs the checks on a text against the entry's source. It stores nothing.")
    public Checked checkCorrection(
            long id, @Parameter(description = ITEM, example = "12") int item, @Nullable Correction body) {
        Result result = reviews.open(id, Role.VIEWER).result();
        String file = body == null ? null : body.file();
        List<@Nullable String> forms = body == null ? null : body.translation();
        if (file == null || forms == null || forms.isEmpty() || forms.contains(null)) {
            throw Rejection.invalid("Give the file's path as 'file', and the forms as the list 'translation'.");
        }
        return new Checked(TextFindingView.of(Lookups.findings(result, item, file, List.copyOf(forms))));
    }
}
