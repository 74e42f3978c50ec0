package porekey.api.queue;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Projects;
import porekey.project.RuleSets;
import porekey.queue.RulesTrial;
import porekey.queue.RulesTrials;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;

@Path("/api/v1/projects/{slug}/rules/preview")
@Tag(name = "Rules")
public class RulesPreviewResource {
    private final Projects projects;
    private final RulesTrials trials;

    RulesPreviewResource(Projects projects, RulesTrials trials) {
        this.projects = projects;
        this.trials = trials;
    }

    public record RulesPreview(
            @Schema(description = "The run that the rules were tried on.", examples = "1")
            long run,

            @Schema(description = "Its open items.", examples = "7")
            int pendingBefore,

            @Schema(examples = "5") int pendingAfter,
            List<PreviewCounts> files,

            @Schema(description = "Changed and lost translations come first.")
            Page<PreviewDifference> differences) {}

    public record PreviewCounts(
            @Schema(examples = "de/Game.po") String path, Map<String, Integer> before, Map<String, Integer> after) {}

    public record PreviewDifference(
            @Schema(examples = "12") int item,
            SourceView entry,

            @Schema(
                    description = "`changed`, `lost`, `gained`, or `queue` if it only enters or leaves the queue.",
                    examples = "gained")
            String effect,

            @Schema(description = "Where it differs. `before` and `after` are from the first.")
            List<String> files,

            PreviewState before,
            PreviewState after) {

        static PreviewDifference of(RulesTrial.Difference each) {
            return new PreviewDifference(
                    each.item(),
                    SourceView.of(each.entry()),
                    QueryWords.of(each.effect()),
                    each.paths(),
                    PreviewState.of(each.before()),
                    PreviewState.of(each.after()));
        }
    }

    public record PreviewState(@Schema(examples = "rekeyed") String outcome, List<String> translation) {
        static PreviewState of(RulesTrial.State state) {
            return new PreviewState(state.outcome().label(), state.forms());
        }
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Preview a rule set",
            description =
                    "For leads. What it would change in the latest run that is done; 409 if there is none. It stores nothing.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(type = SchemaType.OBJECT),
                            example = "{\"format\": 1, \"thresholds\": {\"margin\": 40}}"))
    public RulesPreview previewRules(
            String slug, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor, InputStream body)
            throws IOException {
        projects.get(slug, Role.LEAD);
        Paging paging = Paging.of(limit, cursor);
        RulesTrial trial = trials.of(slug, RuleSets.read(body));

        return new RulesPreview(
                trial.run().id(),
                trial.pendingBefore(),
                trial.pendingAfter(),
                trial.files().stream()
                        .map(file -> new PreviewCounts(
                                file.path(), file.before().asMap(), file.after().asMap()))
                        .toList(),
                paging.byPosition(trial.differences()).map(PreviewDifference::of));
    }
}
