package porekey.api.access;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Languages;
import porekey.access.Role;
import porekey.access.account.Members;
import porekey.access.account.Members.MemberInfo;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;

@Path("/api/v1/projects/{slug}/members")
@Tag(name = "Access")
public class MembersResource {
    private final Projects projects;
    private final Members members;

    MembersResource(Projects projects, Members members) {
        this.projects = projects;
        this.members = members;
    }

    public record Membership(
            @Schema(required = true) @Nullable Role role,

            @Schema(
                    description =
                            "The only languages that the member reviews. An empty list lifts the limit; left out, it stays.",
                    examples = "[\"pl\"]")
            @Nullable
            List<@Nullable String> languages) {}

    @GET
    @Operation(summary = "List a project's members", description = "For leads, but not their tokens.")
    public Page<MemberInfo> listMembers(
            String slug, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return Paging.of(limit, cursor)
                .byPosition(members.list(projects.get(slug, Role.LEAD).id()));
    }

    @PUT
    @Path("{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give an account a role", description = "For leads, but not their tokens.")
    public MemberInfo putMember(String slug, String name, @Nullable Membership body) {
        long projectId = projects.get(slug, Role.LEAD).id();
        List<@Nullable String> languages = body == null ? null : body.languages();
        return members.put(
                projectId, name, body == null ? null : body.role(), languages == null ? null : Languages.of(languages));
    }

    @DELETE
    @Path("{name}")
    @Operation(
            summary = "Remove a member",
            description = "For leads, but not their tokens. The tokens that this member made are revoked.")
    public void removeMember(String slug, String name) {
        members.remove(projects.get(slug, Role.LEAD).id(), name);
    }
}
