package porekey.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;

@Path("/api/v1/projects")
@Tag(name = "Projects")
public class ProjectsResource {
    private final Projects projects;

    ProjectsResource(Projects projects) {
        this.projects = projects;
    }

    public record NewProject(
            @Schema(
                    required = true,
                    description = "Its name in addresses: small letters, digits, '-' and '_'.",
                    examples = "my-game")
            @Nullable
            String slug,

            @Schema(required = true, examples = "My Game") @Nullable
            String name) {}

    public record ProjectSettings(
            @Schema(required = true, examples = "My Game") @Nullable
            String name,

            @Schema(
                    description = "Keep only this many runs that are done. Without it, all are kept.",
                    examples = "30",
                    nullable = true)
            @Nullable
            Integer keepRuns) {}

    @Schema(name = "Project")
    public record ProjectView(
            @Schema(examples = "my-game") String slug,
            @Schema(examples = "My Game") String name,

            @Schema(examples = "30", nullable = true) @Nullable
            Integer keepRuns,

            Instant createdAt) {

        static ProjectView of(Project project) {
            return new ProjectView(project.slug(), project.name(), project.keepRuns(), project.createdAt());
        }
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create a project", description = "For administrators. 409 if the slug is taken.")
    @APIResponse(
            responseCode = "201",
            description = "The project",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ProjectView.class)))
    public RestResponse<ProjectView> createProject(@Nullable NewProject body) {
        Project project = body == null ? projects.create(null, null) : projects.create(body.slug(), body.name());
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, ProjectView.of(project))
                .header("Location", "/api/v1/projects/" + project.slug())
                .build();
    }

    @GET
    @Operation(summary = "List projects", description = "Those that the caller may see, oldest first.")
    public Page<ProjectView> listProjects(@RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return Paging.of(limit, cursor).within(projects.list(), Project::id).map(ProjectView::of);
    }

    @GET
    @Path("{slug}")
    @Operation(summary = "Read a project", description = "Its name and settings.")
    public ProjectView getProject(String slug) {
        return ProjectView.of(projects.get(slug, Role.VIEWER));
    }

    @PUT
    @Path("{slug}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Change a project's settings",
            description =
                    "For leads. Runs beyond `keepRuns` are deleted when the next run is done, unless they ended in the last ten minutes.")
    public ProjectView updateProject(String slug, @Nullable ProjectSettings body) {
        ProjectSettings settings = body == null ? new ProjectSettings(null, null) : body;
        return ProjectView.of(projects.update(slug, settings.name(), settings.keepRuns()));
    }

    @DELETE
    @Path("{slug}")
    @Operation(
            summary = "Delete a project",
            description = "For leads. Its files, runs and decisions go for good. `confirm` must repeat the slug.")
    public void deleteProject(String slug, @RestQuery @Nullable String confirm) {
        projects.delete(slug, confirm);
    }
}
