package porekey.api.queue;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.queue.Filter;
import porekey.queue.Lookups;
import porekey.queue.OrphanItem;
import porekey.rekey.Result;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;
import porekey.review.Reviews;

@Path("/api/v1/runs/{id}/orphans")
@Tag(name = "Review")
public class OrphansResource {
    private final Reviews reviews;

    OrphansResource(Reviews reviews) {
        this.reviews = reviews;
    }

    @Schema(name = "Orphan", description = "A translated old entry that is written nowhere.")
    public record OrphanView(
            @Schema(description = "A decision on any item can name it.", examples = "31-0")
            String candidate,

            SourceView entry,

            @Schema(description = "By path.", examples = "{\"de/Game.po\": [\"Fackel\"]}")
            Map<String, List<String>> translations) {

        static OrphanView of(OrphanItem orphanItem) {
            var translations = new LinkedHashMap<String, List<String>>();
            orphanItem
                    .offers()
                    .forEach((path, offer) ->
                            translations.put(path, offer.translation().forms()));
            return new OrphanView(orphanItem.candidate(), SourceView.of(orphanItem.entry()), translations);
        }
    }

    @GET
    @Operation(summary = "Search the orphans", description = "For a candidate that the matcher missed.")
    public Page<OrphanView> listOrphans(
            long id,
            @Parameter(
                            description = "Text in the key, source, locations or translation, in any case.",
                            example = "torch")
                    @RestQuery
                    @Nullable
                    String q,
            @RestQuery @Nullable String file,
            @Parameter(description = "An item's id: the orphans most like its source come first.", example = "12")
                    @RestQuery
                    @Nullable
                    String like,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor) {
        Result result = reviews.open(id, Role.VIEWER).result();
        Filter filter = Filter.read(name -> switch (name) {
            case "q" -> q;
            case "file" -> file;
            default -> null;
        });
        Integer item = QueryWords.number("like", like);
        return OrphanItem.search(
                        result, filter, item == null ? null : Lookups.entry(result, item), Paging.of(limit, cursor))
                .map(OrphanView::of);
    }
}
