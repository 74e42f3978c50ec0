package porekey.web.project;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.match.RuleSet;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.project.RuleSets;
import porekey.project.RuleVersion;
import porekey.queue.RulesTrial;
import porekey.queue.RulesTrials;
import porekey.request.QueryWords;
import porekey.web.Htmx;

/** Editing a project's rules, trying them on its latest run, and their earlier versions. */
@Path("/projects/{slug}/rules")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class RulePages {
    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance rules(Project project, Version shown, List<Version> versions, boolean saved);

        static native TemplateInstance trial(RulesTrial trial);
    }

    private final Projects projects;
    private final RuleSets ruleSets;
    private final RulesTrials trials;

    RulePages(Projects projects, RuleSets ruleSets, RulesTrials trials) {
        this.projects = projects;
        this.ruleSets = ruleSets;
        this.trials = trials;
    }

    public record Version(RuleVersion saved, RulesForm form) {
        static Version of(RuleVersion saved) {
            return new Version(saved, new RulesForm(saved.rules()));
        }
    }

    @GET
    public TemplateInstance show(String slug, @RestQuery @Nullable Integer version, @RestQuery boolean saved) {
        Project project = projects.get(slug, Role.VIEWER);
        List<Version> versions =
                ruleSets.versions(slug).stream().map(Version::of).toList();
        Version shown = version == null ? versions.get(0) : Version.of(ruleSets.version(slug, version));
        return Templates.rules(project, shown, versions, saved);
    }

    @POST
    public Response save(String slug, MultivaluedMap<String, String> form) {
        projects.get(slug, Role.LEAD);
        ruleSets.save(slug, edited(slug, form), QueryWords.number("The version", form.getFirst("basedOn")));
        return Htmx.redirect("/projects/" + slug + "/rules?saved=true");
    }

    @POST
    @Path("preview")
    public TemplateInstance preview(String slug, MultivaluedMap<String, String> form) {
        projects.get(slug, Role.LEAD);
        return Templates.trial(trials.of(slug, edited(slug, form)));
    }

    /** The form has no fields for a key map or checks, so those come from the version that it showed. */
    private RuleSet edited(String slug, MultivaluedMap<String, String> form) {
        RuleSet typed = RulesForm.read(form);
        Integer version = QueryWords.number("The version", form.getFirst("shown"));
        RuleVersion shown = version == null ? ruleSets.latest(slug) : ruleSets.version(slug, version);
        return new RuleSet(
                typed.settings(),
                typed.rewrites(),
                shown.rules().keyMap(),
                shown.rules().checks(),
                typed.acceptPatches());
    }
}
