package porekey.api.access;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import porekey.access.Access;
import porekey.access.Caller;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;

@Path("/api/v1/me")
@Tag(name = "Access")
public class MeResource {
    private final Access access;
    private final Projects projects;

    MeResource(Access access, Projects projects) {
        this.access = access;
        this.projects = projects;
    }

    public record Me(
            @Schema(examples = "nightly build (token)") String name,
            boolean administrator,
            @Schema(description = "By the project's slug.") Map<String, Role> roles,

            @Schema(description = "By slug, for the projects where the caller reviews only some.")
            Map<String, List<String>> languages) {}

    @GET
    @Operation(summary = "Say who is calling", description = "A way to check a token.")
    public Me getMe() {
        Caller caller = access.caller();
        var roles = new TreeMap<String, Role>();
        var languages = new TreeMap<String, List<String>>();
        for (Project project : projects.list()) {
            roles.put(project.slug(), caller.roleIn(project.id()));
            Optional.ofNullable(access.languages(project.id()).tags())
                    .ifPresent(tags -> languages.put(project.slug(), tags));
        }
        return new Me(caller.name(), caller.administrator(), roles, languages);
    }
}
