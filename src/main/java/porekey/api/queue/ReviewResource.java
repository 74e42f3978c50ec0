package porekey.api.queue;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.queue.Filter;
import porekey.queue.FilteredEntries;
import porekey.rekey.Result;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.review.Review;
import porekey.review.Reviews;

@Path("/api/v1/runs/{id}/review")
@Tag(name = "Review")
public class ReviewResource {
    private final Reviews reviews;

    ReviewResource(Reviews reviews) {
        this.reviews = reviews;
    }

    @GET
    @Operation(summary = "List the open items", description = "In the template's order. 409 until the run is done.")
    public Page<ItemView> listOpenItems(
            long id,
            @BeanParam FilterQuery filter,
            @Parameter(description = "The id of a group, to preview it.", example = "ambiguous") @RestQuery @Nullable
                    String group,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor) {
        Review review = reviews.queue(id, Role.VIEWER);
        Result result = review.result();
        Filter open = filter.toFilter(review, null).open().inGroup(group == null || group.isEmpty() ? null : group);
        return new FilteredEntries(result, open)
                .page(Paging.of(limit, cursor))
                .map(item -> ItemView.of(result.item(item)));
    }
}
