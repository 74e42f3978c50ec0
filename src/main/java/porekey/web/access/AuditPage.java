package porekey.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Audit;
import porekey.access.AuditEntry;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;

/** The audit log of one project, or of everything. */
@Path("/audit")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class AuditPage {
    private final Projects projects;
    private final Audit audit;

    AuditPage(Projects projects, Audit audit) {
        this.projects = projects;
        this.audit = audit;
    }

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance audit(@Nullable Project project, Page<AuditEntry> entries);
    }

    @GET
    public TemplateInstance show(@RestQuery("project") @Nullable String slug, @RestQuery @Nullable String cursor) {
        Project project = slug == null ? null : projects.get(slug, Role.LEAD);
        Long id = project == null ? null : project.id();
        return Templates.audit(project, audit.read(id, Paging.of(null, cursor)));
    }
}
