package porekey.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.note.NewNote;
import porekey.note.Note;
import porekey.note.Notes;
import porekey.problem.Rejection;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;

@Path("/api/v1/projects/{slug}")
@Tag(name = "Strings")
public class NotesResource {
    private final Notes notes;
    private final Projects projects;

    NotesResource(Notes notes, Projects projects) {
        this.notes = notes;
        this.projects = projects;
    }

    public record NoteChange(
            @Schema(required = true) @Nullable Boolean resolved) {}

    @GET
    @Path("notes")
    @Operation(summary = "List a project's notes", description = "Newest first.")
    public Page<Note> listNotes(
            String slug,
            @Parameter(description = "The resolved ones, in place of the open ones.", example = "true")
                    @RestQuery
                    @Nullable
                    String resolved,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor) {
        return notes.list(slug, QueryWords.flag("resolved", resolved, false), Paging.of(limit, cursor));
    }

    @GET
    @Path("strings/{id}/notes")
    @Operation(
            summary = "List a string's notes",
            description = "The id is an item's `string`. Oldest first, the resolved ones too.")
    public Page<Note> listStringNotes(
            String slug, int id, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return Paging.of(limit, cursor).within(notes.on(slug, id), Note::id);
    }

    @POST
    @Path("strings/{id}/notes")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary = "Leave a note or a question",
            description = "For reviewers. It stays on the string under any key.")
    @APIResponse(
            responseCode = "201",
            description = "The note",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Note.class)))
    public Note leaveNote(String slug, int id, @Nullable NewNote body) {
        return notes.leave(slug, id, body == null ? new NewNote(null, null, null, null) : body);
    }

    @PATCH
    @Path("notes/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Resolve a note, or open it again",
            description = "For reviewers. Filters and packs pass over a resolved note.")
    public Note changeNote(String slug, long id, @Nullable NoteChange body) {
        projects.get(slug, Role.REVIEWER);
        Boolean resolved = body == null ? null : body.resolved();
        if (resolved == null) {
            throw Rejection.invalid("Give 'resolved' as true or false.");
        }
        return notes.setResolved(slug, id, resolved);
    }
}
