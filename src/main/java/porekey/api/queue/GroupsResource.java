package porekey.api.queue;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.history.Action;
import porekey.match.Edit;
import porekey.problem.Rejection;
import porekey.queue.Group;
import porekey.queue.GroupDecisions;
import porekey.queue.GroupTexts;
import porekey.request.QueryWords;
import porekey.review.Review;
import porekey.review.Reviews;

@Path("/api/v1/runs/{id}/groups")
@Tag(name = "Review")
public class GroupsResource {
    private final Reviews reviews;
    private final GroupDecisions decisions;

    GroupsResource(Reviews reviews, GroupDecisions decisions) {
        this.reviews = reviews;
        this.decisions = decisions;
    }

    @Schema(name = "Group", description = "Open items that ask the same question.")
    public record GroupView(
            @Schema(examples = "ambiguous") String id,
            @Schema(examples = "edited") String reason,

            @Schema(
                    description = "The class of edit, if the reason is `edited`.",
                    examples = "cosmetic",
                    nullable = true)
            @Nullable
            String edit,

            @Schema(examples = "only the final full stop changed")
            String summary,

            @Schema(description = "Whether each item has a whole patch that passes the checks. Accept with `patched`.")
            boolean patched,

            @Schema(description = "The ids of its items.", examples = "[3, 12]")
            List<Integer> items,

            @Schema(description = "Changes when its items, their candidates or their open files do.")
            String version) {

        static GroupView of(Group group) {
            Edit.Kind edit = group.edit();
            return new GroupView(
                    group.id(),
                    group.reason().label(),
                    edit == null ? null : edit.label(),
                    group.summary(),
                    group.patched(),
                    group.members().stream().map(Group.Member::item).toList(),
                    group.version());
        }
    }

    public record GroupList(List<GroupView> groups) {}

    public record GroupDecision(
            @Schema(required = true, description = "`accept`, `retranslate` or `reject`.", examples = "accept")
            @Nullable
            String action,

            @Schema(description = "In the group `conflict-template`: take the template's translation, not the drop's.")
            @Nullable
            Boolean fromTemplate,

            @Schema(description = "Accept the candidates' `patches`, not their `translations`.") @Nullable
            Boolean patched,

            @Schema(description = "The items that were previewed. Without it, all that are open now.") @Nullable
            List<@Nullable Integer> items,

            @Schema(description = "The group's version as previewed: 409 if it has changed since.") @Nullable
            String version) {}

    @GET
    @Operation(
            summary = "Group like with like",
            description = "The open items that pass the filter, the easiest groups first.")
    public GroupList listGroups(long id, @BeanParam FilterQuery filter) {
        Review review = reviews.queue(id, Role.VIEWER);
        return new GroupList(Group.all(review.result(), filter.toFilter(review, null)).stream()
                .map(GroupView::of)
                .toList());
    }

    @POST
    @Path("{group}/decisions")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Decide a group",
            description =
                    "For reviewers. Each item takes its best candidate, in the files that pass the filter and are pending for the group's reason. All or nothing: 409 if one was decided meanwhile.")
    @APIResponse(
            responseCode = "201",
            description = "The batch is in force",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Decided.class)))
    public RestResponse<Decided> decideGroup(
            long id,
            @Parameter(description = "The id of a group.", example = "ambiguous") String group,
            @BeanParam FilterQuery filter,
            @Nullable GroupDecision body) {
        Review review = reviews.open(id, Role.REVIEWER);
        filter.rejectOthers();
        Action action = QueryWords.choice("action", body == null ? null : body.action(), Action.class);
        List<@Nullable Integer> items = body == null ? null : body.items();
        if (action == null || (items != null && items.contains(null))) {
            throw Rejection.invalid("Give an 'action', and if you like the list of ids 'items'.");
        }
        long batch = decisions.decide(
                id,
                filter.toFilter(review, null),
                group,
                action,
                new GroupTexts(
                        body != null && Boolean.TRUE.equals(body.fromTemplate()),
                        body != null && Boolean.TRUE.equals(body.patched()),
                        null),
                items == null ? null : List.copyOf(items),
                body == null ? null : body.version());
        return new Decided(batch).toResponse();
    }
}
