package porekey.web.story;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.review.Batch;
import porekey.review.Batches;
import porekey.review.Decisions;
import porekey.review.Stories;
import porekey.store.ProjectSnapshot;
import porekey.web.Address;
import porekey.web.Htmx;

/** Who decided what and when, with undo. */
@Path("/projects/{slug}/history")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class HistoryPages {
    @CheckedTemplate(basePath = "story")
    static class Templates {
        static native TemplateInstance history(Project project, Page<BatchLine> page, Paging paging, Address address);
    }

    private final Projects projects;
    private final Batches history;
    private final Decisions decisions;
    private final Stories stories;

    HistoryPages(Projects projects, Batches history, Decisions decisions, Stories stories) {
        this.projects = projects;
        this.history = history;
        this.decisions = decisions;
        this.stories = stories;
    }

    /** A batch that is named is shown alone, with all its decisions. */
    @GET
    public TemplateInstance list(String slug, @RestQuery @Nullable String cursor, @RestQuery @Nullable Long batch) {
        Project project = projects.get(slug, Role.VIEWER);
        Paging paging = Paging.of(null, cursor);
        Page<Batch> page =
                batch == null ? history.list(slug, paging) : new Page<>(List.of(history.get(batch)), 1, null);
        ProjectSnapshot past = stories.past(slug).project();
        return Templates.history(
                project,
                page.map(each -> BatchLine.of(each, past, history.mayUndo(project.id(), each.id()))),
                paging,
                address(slug).with("batch", batch));
    }

    /** With a string, the rest of the batch stays in force. */
    @POST
    @Path("undo")
    public Response undo(
            String slug,
            @RestForm long decision,
            @RestForm @Nullable Integer string,
            @RestQuery @Nullable Long cursor,
            @RestQuery @Nullable Long batch) {
        projects.get(slug, Role.REVIEWER);
        if (string == null) {
            decisions.undo(decision);
        } else {
            decisions.undo(decision, string);
        }
        return Htmx.redirect(
                address(slug).with("cursor", cursor).with("batch", batch).toString());
    }

    private static Address address(String slug) {
        return Address.of("/projects/" + slug + "/history");
    }
}
