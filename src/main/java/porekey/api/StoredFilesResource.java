package porekey.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.project.files.StoredFile;
import porekey.project.files.StoredFiles;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;
import porekey.review.Exports;

@Path("/api/v1/projects/{slug}/files")
@Tag(name = "Projects")
public class StoredFilesResource {
    private final StoredFiles files;
    private final Exports exports;

    StoredFilesResource(StoredFiles files, Exports exports) {
        this.exports = exports;
        this.files = files;
    }

    @Schema(name = "StoredFile")
    public record StoredFileView(
            @Schema(examples = "7") long id,

            @Schema(
                    description = "`template`, `old-template`, `key-map`, `layout`, `drop` or `edited-output`.",
                    examples = "drop")
            String kind,

            @Schema(examples = "de/Game.po") String path,

            @Schema(
                    description = "Empty for one unnamed template, and for a drop that serves every catalog.",
                    examples = "Game")
            String catalog,

            @Schema(examples = "48211") long size,
            String sha256,
            Instant uploadedAt,
            @Schema(examples = "build") String uploadedBy) {

        static StoredFileView of(StoredFile file) {
            return new StoredFileView(
                    file.id(),
                    QueryWords.of(file.kind()),
                    file.path(),
                    file.placement().catalog(),
                    file.upload().print().size(),
                    file.upload().print().sha256(),
                    file.uploadedAt(),
                    file.uploadedBy());
        }
    }

    @GET
    @Operation(
            summary = "List the stored files",
            description = "What a run with `useStored` adds to its own upload, in the order in which it came.")
    public Page<StoredFileView> listStoredFiles(
            String slug, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return Paging.of(limit, cursor).within(files.list(slug), StoredFile::id).map(StoredFileView::of);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Download a stored file", description = "Its bytes as they were uploaded.")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = Exports.BYTES))
    public Response downloadStoredFile(String slug, long id) {
        return exports.storedFile(slug, id).toResponse();
    }

    @DELETE
    @Path("{id}")
    @Operation(
            summary = "Remove a stored file",
            description = "For leads. Later runs go without it; earlier ones keep it.")
    public void removeStoredFile(String slug, long id) {
        files.remove(slug, id);
    }
}
