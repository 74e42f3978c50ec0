package porekey.web.project;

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
import porekey.project.Page;
import porekey.project.Paging;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.review.Batch;
import porekey.review.Batches;
import porekey.review.Decisions;
import porekey.web.Address;
import porekey.web.Htmx;

/** Who decided what and when, with undo. */
@Path("/projects/{slug}/history")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class HistoryPages {
    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance history(Project project, Page<Batch> page, Paging paging, Address address);
    }

    private final Projects projects;
    private final Batches history;
    private final Decisions decisions;

    HistoryPages(Projects projects, Batches history, Decisions decisions) {
        this.projects = projects;
        this.history = history;
        this.decisions = decisions;
    }

    /** A batch that is named is shown alone, with all its decisions. */
    @GET
    public TemplateInstance list(String slug, @RestQuery @Nullable String cursor, @RestQuery @Nullable Long batch) {
        Project project = projects.get(slug, Role.VIEWER);
        Paging paging = Paging.of(null, cursor);
        Page<Batch> page =
                batch == null ? history.list(slug, paging) : new Page<>(List.of(history.get(batch)), 1, null);
        return Templates.history(project, page, paging, address(slug).with("batch", batch));
    }

    @POST
    @Path("undo")
    public Response undo(String slug, @RestForm long decision, @RestForm @Nullable Long cursor) {
        projects.get(slug, Role.REVIEWER);
        decisions.undo(decision);
        return Htmx.redirect(address(slug).with("cursor", cursor).toString());
    }

    private static Address address(String slug) {
        return Address.of("/projects/" + slug + "/history");
    }
}
