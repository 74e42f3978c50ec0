package porekey.web.project;

/** Adds a language that has no drop yet, and corrects one whose headers are wrong. */
@Path("/projects/{slug}/languages")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class LanguagePages {
    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance languages(Project project, boolean hasCatalogs, List<ProjectLanguages.Listed> languages);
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
        return Htmx.redirect("/runs/" + languages.state(slug, Objects.toString(name, ""), Objects.toString(language, "")).id());
    }
}
