package porekey.api.access;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Audit;
import porekey.access.AuditEntry;
import porekey.access.Role;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;

@Path("/api/v1/audit")
@Tag(name = "Access")
public class AuditResource {
    private final Projects projects;
    private final Audit audit;

    AuditResource(Projects projects, Audit audit) {
        this.projects = projects;
        this.audit = audit;
    }

    @GET
    @Operation(
            summary = "Read the audit log",
            description = "Newest first. With `project`, a slug, for its leads; without, for administrators.")
    public Page<AuditEntry> readAudit(
            @RestQuery @Nullable String project,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String cursor) {
        Long id = project == null ? null : projects.get(project, Role.LEAD).id();
        return audit.read(id, Paging.of(limit, cursor));
    }
}
