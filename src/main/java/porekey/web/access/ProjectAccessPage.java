package porekey.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import porekey.access.Members;
import porekey.access.Members.MemberInfo;
import porekey.access.Role;
import porekey.access.Tokens;
import porekey.access.Tokens.IssuedToken;
import porekey.access.Tokens.NewToken;
import porekey.access.Tokens.TokenInfo;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.web.Htmx;

/** A project's members and tokens, for its leads. */
@Path("/projects/{slug}/access")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ProjectAccessPage {
    private final Projects projects;
    private final Members members;
    private final Tokens tokens;

    ProjectAccessPage(Projects projects, Members members, Tokens tokens) {
        this.projects = projects;
        this.members = members;
        this.tokens = tokens;
    }

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance project(
                Project project, List<Role> roles, List<MemberInfo> members, List<TokenInfo> tokens);

        static native TemplateInstance issued(Project project, IssuedToken issued);
    }

    @GET
    public TemplateInstance show(String slug) {
        Project project = projects.get(slug, Role.LEAD);
        return Templates.project(
                project, List.of(Role.values()), members.list(project.id()), tokens.list(project.id()));
    }

    @POST
    @Path("members")
    public Response putMember(String slug, @RestForm @DefaultValue("") String name, @RestForm @Nullable String role) {
        return save(slug, project -> members.put(project, name, roleNamed(role), null));
    }

    @POST
    @Path("members/remove")
    public Response removeMember(String slug, @RestForm @DefaultValue("") String name) {
        return save(slug, project -> members.remove(project, name));
    }

    /** The secret takes the form's place: after a redirect, it would have to be kept somewhere. */
    @POST
    @Path("tokens")
    public TemplateInstance createToken(
            String slug,
            @RestForm @Nullable String name,
            @RestForm @Nullable String role,
            @RestForm @Nullable Integer days) {
        Project project = projects.get(slug, Role.LEAD);
        return Templates.issued(project, tokens.issue(project.id(), new NewToken(name, roleNamed(role), days, null)));
    }

    @POST
    @Path("tokens/{id}/revoke")
    public Response revokeToken(String slug, long id) {
        return save(slug, project -> tokens.revoke(project, id));
    }

    private Response save(String slug, LongConsumer change) {
        change.accept(projects.get(slug, Role.LEAD).id());
        return Htmx.redirect("/projects/" + slug + "/access");
    }

    private static @Nullable Role roleNamed(@Nullable String label) {
        return Arrays.stream(Role.values())
                .filter(role -> role.label().equals(label))
                .findFirst()
                .orElse(null);
    }
}
