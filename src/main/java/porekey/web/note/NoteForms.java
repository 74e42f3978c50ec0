package porekey.web.note;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.note.NewNote;
import porekey.note.Notes;
import porekey.project.Projects;

/** Leaves and resolves notes. The answer is the string's notes alone, so that ticks and corrections around them stay. */
@Path("/projects/{slug}/strings/{id}/notes")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class NoteForms {
    @CheckedTemplate(basePath = "note")
    static class Templates {
        static native TemplateInstance thread(NoteThread thread);
    }

    private final Projects projects;
    private final Notes notes;
    private final NoteThreads threads;

    NoteForms(Projects projects, Notes notes, NoteThreads threads) {
        this.projects = projects;
        this.notes = notes;
        this.threads = threads;
    }

    @POST
    public TemplateInstance leave(
            String slug,
            int id,
            @RestQuery boolean all,
            @RestForm @Nullable String text,
            @RestForm @Nullable String language,
            @RestForm boolean question,
            @RestForm boolean forVendor) {
        notes.leave(slug, id, new NewNote(text, language, question, forVendor));
        return thread(slug, id, all);
    }

    @POST
    @Path("resolve")
    public TemplateInstance resolve(
            String slug, int id, @RestQuery boolean all, @RestForm long note, @RestForm boolean resolved) {
        notes.setResolved(slug, note, resolved);
        return thread(slug, id, all);
    }

    private TemplateInstance thread(String slug, int string, boolean withResolved) {
        return Templates.thread(threads.of(projects.get(slug, Role.VIEWER), string, withResolved));
    }
}
