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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.project.Words;
import porekey.web.Htmx;

/** A project's name, how many runs it keeps, and its end. */
@Path("/projects/{slug}/settings")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class SettingsPages {
    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance settings(Project project, boolean saved);
    }

    private final Projects projects;

    SettingsPages(Projects projects) {
        this.projects = projects;
    }

    @GET
    public TemplateInstance show(String slug, @RestQuery boolean saved) {
        return Templates.settings(projects.get(slug, Role.LEAD), saved);
    }

    @POST
    public Response save(String slug, @RestForm @Nullable String name, @RestForm @Nullable String keepRuns) {
        projects.get(slug, Role.LEAD);
        projects.update(slug, name, Words.number("The number of runs to keep", keepRuns));
        return Htmx.redirect("/projects/" + slug + "/settings?saved=true");
    }

    @POST
    @Path("delete")
    public Response delete(String slug, @RestForm @Nullable String confirm) {
        projects.delete(slug, confirm);
        return Htmx.redirect("/");
    }
}
