package porekey.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.review.Stories;
import porekey.run.submit.Submission;

@Path("/api/v1/projects/{slug}")
@Tag(name = "Strings")
public class StringsResource {
    private final Projects projects;
    private final Stories stories;

    StringsResource(Projects projects, Stories stories) {
        this.projects = projects;
        this.stories = stories;
    }

    @Schema(description = "A finished text that its string has never had.")
    public record NewText(
            @Schema(examples = "48") int line,
            @Schema(examples = "Menu,Save") String key,
            @Schema(examples = "Save") String source,
            @Schema(examples = "[\"Speichern\"]") List<String> translation) {}

    @GET
    @Path("strings/{id}")
    @Operation(
            summary = "Read a string's history",
            description =
                    "The id is an item's `string`. Its keys, sources and places by build, each text with its sender, and each decision.")
    public StoryView getString(String slug, int id) {
        return StoryView.of(stories.of(slug, id));
    }

    @POST
    @Path("new-texts")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Find what someone changed in an output",
            description =
                    "Send the file as `output`, with the output's path as its name. It stores nothing. 409 if no run is done.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = OutputForm.class)))
    public Page<NewText> findNewTexts(
            String slug,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor,
            MultipartFormDataInput form) {
        projects.get(slug, Role.VIEWER);
        return Paging.of(limit, cursor)
                .byPosition(stories.newTexts(slug, Submission.readOutput(form)))
                .map(each -> new NewText(each.line(), each.key(), each.source(), each.translation()));
    }

    public record NewTextCounts(
            @Schema(description = "By path. A file that cannot be read is left out.", examples = "{\"de/Game.po\": 2}")
            Map<String, Integer> outputs) {}

    @POST
    @Path("new-text-counts")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Count what someone changed in many outputs",
            description = "As `new-texts`, with `output` once for each file.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = OutputForm.class)))
    public NewTextCounts countNewTexts(String slug, MultipartFormDataInput form) {
        projects.get(slug, Role.VIEWER);
        var counts = new TreeMap<String, Integer>();
        stories.newTexts(slug, Submission.readOutputs(form)).forEach((path, texts) -> counts.put(path, texts.size()));
        return new NewTextCounts(counts);
    }

    /** Only the OpenAPI document uses it. */
    record OutputForm(
            @Schema(required = true, description = "A .po.") File output) {}
}
