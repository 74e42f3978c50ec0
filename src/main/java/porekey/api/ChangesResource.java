package porekey.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.problem.Rejection;
import porekey.report.Changes;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;
import porekey.review.Comparisons;

@Path("/api/v1/runs/{id}/changes")
@Tag(name = "Runs")
public class ChangesResource {
    private final Comparisons comparisons;

    ChangesResource(Comparisons comparisons) {
        this.comparisons = comparisons;
    }

    @Schema(name = "Changes")
    public record ChangesView(
            @Schema(description = "The earlier run.", examples = "1")
            long since,

            List<FileChanges> files,
            List<ChangeView> items,
            long total,
            @Schema(nullable = true) @Nullable String next) {}

    public record FileChanges(
            @Schema(examples = "de/Game.po") String path,

            @Schema(examples = "de", nullable = true) @Nullable
            String language,

            @Schema(examples = "1") int lost,
            @Schema(examples = "2") int changed,
            @Schema(examples = "40") int gained,

            @Schema(description = "Translated entries that the template no longer has.", examples = "3")
            int removed) {}

    @Schema(name = "Change")
    public record ChangeView(
            @Schema(examples = "de/Game.po") String path,

            @Schema(description = "`lost`, `changed` or `gained`.", examples = "changed")
            String kind,

            @Schema(examples = "12") int item,

            @Schema(description = "Empty for one unnamed template.", examples = "Game")
            String catalog,

            @Schema(examples = "Menu,Quit") String key,
            @Schema(examples = "Quit") String source,
            @Schema(examples = "[\"Ende\"]") List<String> before,
            @Schema(examples = "[\"Beenden\"]") List<String> after) {}

    private record Located(String path, Changes.Change change) {
        ChangeView view() {
            return new ChangeView(
                    path,
                    change.kind().label(),
                    change.item(),
                    change.entry().catalog(),
                    change.entry().key(),
                    change.entry().source(),
                    change.before(),
                    change.after());
        }
    }

    @GET
    @Operation(
            summary = "Compare with an earlier run",
            description = "The translations that were lost, changed and gained, in that order.")
    public ChangesView listChanges(
            long id,
            @Parameter(description = "The run to compare with; by default the one before.", example = "1")
                    @RestQuery
                    @Nullable
                    String since,
            @RestQuery @Nullable String file,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor) {
        Comparisons.Comparison comparison = comparisons.compare(id, QueryWords.number("since", since));
        List<Changes> files = comparison.files().stream()
                .filter(each -> file == null || file.isEmpty() || each.path().equals(file))
                .toList();
        if (files.isEmpty()) {
            throw Rejection.notFound("Neither run has an output " + Quote.of(String.valueOf(file)) + ".");
        }
        Page<ChangeView> page = Paging.of(limit, cursor)
                .byPosition(files.stream()
                        .flatMap(each -> each.entries().stream().map(change -> new Located(each.path(), change)))
                        .sorted(Comparator.comparing(located -> located.change().kind()))
                        .toList())
                .map(Located::view);
        return new ChangesView(
                comparison.earlier().id(),
                files.stream()
                        .map(each -> new FileChanges(
                                each.path(),
                                each.language(),
                                each.lost(),
                                each.changed(),
                                each.gained(),
                                each.removed()))
                        .toList(),
                page.items(),
                page.total(),
                page.next());
    }
}
