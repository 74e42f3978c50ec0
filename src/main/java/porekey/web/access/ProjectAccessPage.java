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
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Languages;
import porekey.access.Rights;
import porekey.access.Role;
import porekey.access.account.AccessCosts;
import porekey.access.account.Members;
import porekey.access.account.Members.MemberInfo;
import porekey.access.account.Tokens;
import porekey.access.account.Tokens.IssuedToken;
import porekey.access.account.Tokens.NewToken;
import porekey.access.account.Tokens.TokenInfo;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.request.QueryWords;
import porekey.store.OutputLanguages;
import porekey.web.Confirmation;
import porekey.web.Htmx;

/** A project's members and tokens, for its leads. */
@Path("/projects/{slug}/access")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ProjectAccessPage {
    private final Projects projects;
    private final Members members;
    private final Tokens tokens;
    private final AccessCosts costs;
    private final OutputLanguages outputLanguages;
    private final Access access;

    ProjectAccessPage(
            Projects projects,
            Members members,
            Tokens tokens,
            AccessCosts costs,
            OutputLanguages outputLanguages,
            Access access) {
        this.projects = projects;
        this.members = members;
        this.tokens = tokens;
        this.costs = costs;
        this.outputLanguages = outputLanguages;
        this.access = access;
    }

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance project(
                Project project,
                List<Role> roles,
                List<String> languages,
                List<MemberInfo> members,
                List<TokenInfo> tokens);

        static native TemplateInstance issued(IssuedToken issued);
    }

    @GET
    public TemplateInstance show(String slug) {
        Project project = projects.get(slug, Role.LEAD);
        List<MemberInfo> listed = members.list(project.id());
        // A member may have a language that has not come yet, and saving must not drop it.
        var languages = new TreeSet<>(outputLanguages.of(project.id()));
        listed.forEach(member -> languages.addAll(Objects.requireNonNullElse(member.languages(), List.of())));
        return Templates.project(
                project, List.of(Role.values()), List.copyOf(languages), listed, tokens.list(project.id()));
    }

    @POST
    @Path("members")
    public Response addMember(
            String slug,
            @RestForm @DefaultValue("") String name,
            @RestForm @Nullable String role,
            @RestForm List<String> languages) {
        members.add(projectId(slug), name, rights(role, languages));
        return back(slug);
    }

    @POST
    @Path("members/change")
    public Response changeMember(
            String slug,
            @RestForm @DefaultValue("") String name,
            @RestForm @Nullable String role,
            @RestForm List<String> languages,
            @RestForm @DefaultValue("") String seen,
            @RestForm @Nullable String confirmed) {
        long projectId = projectId(slug);
        Rights rights = rights(role, languages);
        return Confirmation.before(
                costs.ofMemberChange(projectId, name, rights),
                confirmed,
                "Make " + name + " a " + rights.role().label(),
                () -> {
                    members.change(projectId, name, seen, rights);
                    return rights.role() != Role.LEAD && locksCallerOut(name)
                            ? Htmx.redirect("/projects/" + slug)
                            : back(slug);
                });
    }

    @POST
    @Path("members/remove")
    public Response removeMember(
            String slug, @RestForm @DefaultValue("") String name, @RestForm @Nullable String confirmed) {
        long projectId = projectId(slug);
        return Confirmation.before(
                costs.ofMemberChange(projectId, name, null), confirmed, "Remove " + name + " anyway", () -> {
                    members.remove(projectId, name);
                    return locksCallerOut(name) ? Htmx.redirect("/") : back(slug);
                });
    }

    /** The secret takes the form's place: after a redirect, it would have to be kept somewhere. */
    @POST
    @Path("tokens")
    public TemplateInstance createToken(
            String slug,
            @RestForm @Nullable String name,
            @RestForm @Nullable String role,
            @RestForm @Nullable Integer days,
            @RestForm List<String> languages) {
        return Templates.issued(tokens.issue(
                projectId(slug), new NewToken(name, QueryWords.choice("role", role, Role.class), days, languages)));
    }

    @POST
    @Path("tokens/{id}/revoke")
    public Response revokeToken(String slug, long id) {
        tokens.revoke(projectId(slug), id);
        return back(slug);
    }

    private long projectId(String slug) {
        return projects.get(slug, Role.LEAD).id();
    }

    private boolean locksCallerOut(String member) {
        return !access.caller().administrator() && access.caller().name().equals(member);
    }

    private static Response back(String slug) {
        return Htmx.redirect("/projects/" + slug + "/access");
    }

    private static Rights rights(@Nullable String role, List<String> languages) {
        return Rights.of(QueryWords.choice("role", role, Role.class), Languages.of(languages));
    }
}
