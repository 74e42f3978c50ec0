package porekey.web.note;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.match.Unit;
import porekey.note.Note;
import porekey.note.Notes;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.web.Address;

/** A project's notes, each with its string. */
@Path("/projects/{slug}/notes")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class NoteListPage {
    public record NoteLine(Note note, Unit entry) {}

    @CheckedTemplate(basePath = "note")
    static class Templates {
        static native TemplateInstance list(
                Project project, Page<NoteLine> page, Paging paging, Address address, boolean resolved);
    }

    private final Projects projects;
    private final Notes notes;

    NoteListPage(Projects projects, Notes notes) {
        this.projects = projects;
        this.notes = notes;
    }

    @GET
    public TemplateInstance list(String slug, @RestQuery boolean resolved, @RestQuery @Nullable String cursor) {
        Project project = projects.get(slug, Role.VIEWER);
        Paging paging = Paging.of(null, cursor);
        Page<Note> page = notes.list(slug, resolved, paging);
        Map<Integer, Unit> entries = notes.latestEntries(project.id(), page.items());
        return Templates.list(
                project,
                page.map(note -> new NoteLine(note, Objects.requireNonNull(entries.get(note.string())))),
                paging,
                Address.of("/projects/" + slug + "/notes").with("resolved", resolved ? true : null),
                resolved);
    }
}
