package porekey.web.story;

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
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.history.Action;
import porekey.match.Unit;
import porekey.problem.Rejection;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.rekey.decision.Choice;
import porekey.review.Decisions;
import porekey.review.Stories;
import porekey.run.Runs;
import porekey.web.Htmx;
import porekey.web.OpenRuns;
import porekey.web.note.NoteThread;
import porekey.web.note.NoteThreads;

/** One string's keys, sources and texts over time, and the way back to an earlier text. */
@Path("/projects/{slug}/strings/{id}")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class StoryPages {
    @CheckedTemplate(basePath = "story")
    static class Templates {
        static native TemplateInstance string(
                Project project,
                int id,
                Unit entry,
                @Nullable CurrentItem present,
                List<BuildStep> builds,
                List<LanguageStory> languages,
                NoteThread thread);
    }

    private final Projects projects;
    private final Stories stories;
    private final Runs runs;
    private final OpenRuns openRuns;
    private final Decisions decisions;
    private final NoteThreads notes;

    StoryPages(
            Projects projects, Stories stories, Runs runs, OpenRuns openRuns, Decisions decisions, NoteThreads notes) {
        this.projects = projects;
        this.stories = stories;
        this.runs = runs;
        this.openRuns = openRuns;
        this.decisions = decisions;
        this.notes = notes;
    }

    @GET
    public TemplateInstance show(String slug, int id) {
        Project project = projects.get(slug, Role.VIEWER);
        CurrentItem present = present(slug, id).orElse(null);
        Stories.Told told = stories.of(slug, id);
        List<BuildStep> builds = BuildStep.of(told);
        // A string that only a drop has had is in no build.
        Unit entry = builds.isEmpty()
                ? told.project().history().firstEntry(id).unit()
                : builds.get(0).entry();
        return Templates.string(
                project, id, entry, present, builds, LanguageStory.of(told, present), notes.of(project, id, true));
    }

    /** It is a correction like any other, so it can be undone. */
    @POST
    public Response bringBack(
            String slug, int id, @RestForm @Nullable String text, @RestForm @Nullable String version) {
        projects.get(slug, Role.REVIEWER);
        PastText past = PastText.of(stories.of(slug, id)).stream()
                .filter(each -> each.id().equals(text))
                .findFirst()
                .orElseThrow(() -> Rejection.invalid("The string has never had this text."));
        CurrentItem present = present(slug, id).orElseThrow(StoryPages::changed);
        String path =
                present.file(past.output()).orElseThrow(StoryPages::changed).path();
        decisions.decide(present.open().run().id(), result -> {
            if (!LanguageStory.version(result.whole().file(path).orElseThrow().cell(present.item()))
                    .equals(version)) {
                throw changed();
            }
            return List.of(new Choice(
                    present.item(), Action.ACCEPT, null, List.of(path), Map.of(path, past.forms()), true, false));
        });
        return Htmx.redirect("/projects/" + slug + "/strings/" + id);
    }

    private Optional<CurrentItem> present(String slug, int string) {
        return runs.latestDone(slug).flatMap(run -> CurrentItem.of(openRuns.open(run.id(), Role.VIEWER), string));
    }

    private static Rejection changed() {
        return Rejection.conflict(
                "string-changed",
                "This string has changed meanwhile, so nothing was brought back. Load the page again.");
    }
}
