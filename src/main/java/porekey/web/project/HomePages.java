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
import porekey.project.Project;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.run.Run;
import porekey.run.Runs;
import porekey.web.Address;
import porekey.web.Htmx;

/** The list of projects, and the two ways to a first one. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class HomePages {
    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance home(Page<Row> page, Paging paging, Address address);
    }

    private final Projects projects;
    private final Runs runs;
    private final Example example;

    HomePages(Projects projects, Runs runs, Example example) {
        this.projects = projects;
        this.runs = runs;
        this.example = example;
    }

    public record Row(Project project, long runs, @Nullable Run latest) {}

    @GET
    public TemplateInstance list(@RestQuery @Nullable String cursor) {
        Paging paging = Paging.of(null, cursor);
        Page<Row> page = paging.within(projects.list(), Project::id).map(project -> {
            Page<Run> latest = runs.list(project.slug(), null, Paging.first(1));
            return new Row(
                    project, latest.total(), latest.items().stream().findFirst().orElse(null));
        });
        return Templates.home(page, paging, Address.of("/"));
    }

    @POST
    @Path("projects")
    public Response create(@RestForm @Nullable String slug, @RestForm @Nullable String name) {
        return Htmx.redirect("/projects/" + projects.create(slug, name).slug() + "/upload");
    }

    @POST
    @Path("example")
    public Response tryExample() {
        return Htmx.redirect("/runs/" + example.start().id());
    }
}
