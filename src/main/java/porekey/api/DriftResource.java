package porekey.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.report.drift.BuildDrift;
import porekey.report.drift.Drift;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.review.Reviews;

@Path("/api/v1/runs/{id}/drift")
@Tag(name = "Runs")
public class DriftResource {
    private final Reviews reviews;

    DriftResource(Reviews reviews) {
        this.reviews = reviews;
    }

    @Schema(name = "Drift")
    public record DriftView(
            @Schema(
                    description = "How many builds were compared with their forerunners; 0 for a project's first.",
                    examples = "5")
            int builds,

            @Schema(description = "The source words of these strings.", examples = "120")
            long words,

            List<GroupView> folders,
            List<GroupView> assets,

            @Schema(description = "Assets whose keys changed in this build and in others of those.")
            List<RecurringView> recurring,

            List<ChangedView> items,
            long total,
            @Schema(nullable = true) @Nullable String next) {}

    @Schema(name = "DriftGroup")
    public record GroupView(
            @Schema(examples = "/Game/UI") String name,
            @Schema(examples = "14") int strings,
            @Schema(examples = "40") long words) {
        static GroupView of(Drift.Group group) {
            return new GroupView(group.name(), group.strings(), group.words());
        }
    }

    @Schema(name = "RecurringDrift")
    public record RecurringView(
            @Schema(examples = "/Game/UI/W_Hud") String asset,
            @Schema(examples = "4") int builds) {}

    @Schema(name = "DriftedString")
    public record ChangedView(
            @Schema(description = "Empty for one unnamed template.", examples = "Game")
            String catalog,

            @Schema(examples = "/Game/UI/W_Hud") String asset,

            @Schema(examples = "/Game/UI/W_Hud.W_Hud_C:Title")
            String location,

            @Schema(examples = "Quit") String source,
            @Schema(examples = ",06E7223B") String oldKey,
            @Schema(examples = ",3F538A3C") String newKey,
            @Schema(examples = "1") int words) {
        static ChangedView of(Drift.Changed string) {
            return new ChangedView(
                    string.catalog(),
                    string.asset(),
                    string.location(),
                    string.source(),
                    string.oldKey(),
                    string.newKey(),
                    string.words());
        }
    }

    @GET
    @Operation(
            summary = "List the keys that drifted",
            description = "The strings whose key changed since the build before, while their source and place held.")
    public DriftView listDrift(long id, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        BuildDrift build = BuildDrift.of(reviews.open(id, Role.VIEWER).result());
        Drift drift = build.drift();
        Page<ChangedView> page =
                Paging.of(limit, cursor).byPosition(drift.strings()).map(ChangedView::of);
        return new DriftView(
                build.builds(),
                drift.words(),
                drift.folders().stream().map(GroupView::of).toList(),
                drift.assets().stream().map(GroupView::of).toList(),
                build.recurring().stream()
                        .map(each -> new RecurringView(each.asset(), each.builds()))
                        .toList(),
                page.items(),
                page.total(),
                page.next());
    }
}
