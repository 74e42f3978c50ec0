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
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.run.submit.ProjectLanguages;
import porekey.web.Htmx;

/** Adds a language that has no drop yet, and corrects one whose headers are wrong. */
@Path("/projects/{slug}/languages")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class LanguagePages {
    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance languages(
                Project project, boolean hasCatalogs, List<ProjectLanguages.Listed> languages);
    }

    private final Projects projects;
    private final ProjectLanguages languages;

    LanguagePages(Projects projects, ProjectLanguages languages) {
        this.projects = projects;
        this.languages = languages;
    }

    @GET
    public TemplateInstance show(String slug) {
        return Templates.languages(projects.get(slug, Role.LEAD), languages.hasCatalogs(slug), languages.list(slug));
    }

    @POST
    public Response state(String slug, @RestForm @Nullable String name, @RestForm @Nullable String language) {
        projects.get(slug, Role.LEAD);
        return Htmx.redirect("/runs/"
                + languages
                        .state(slug, Objects.toString(name, ""), Objects.toString(language, ""))
                        .id());
    }
}
