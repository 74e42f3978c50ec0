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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.project.Project;
import porekey.project.Projects;
import porekey.web.Htmx;
import porekey.webhook.EventType;
import porekey.webhook.LoggedMessage;
import porekey.webhook.Webhooks;
import porekey.webhook.Webhooks.AddedWebhook;
import porekey.webhook.Webhooks.NewWebhook;
import porekey.webhook.Webhooks.WebhookInfo;

/** A project's webhooks, each with its log. */
@Path("/projects/{slug}/webhooks")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class WebhookPages {
    public record Logged(WebhookInfo webhook, List<LoggedMessage> log) {}

    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance webhooks(
                Project project, List<Logged> webhooks, List<EventType> events, boolean all);

        static native TemplateInstance webhookAdded(AddedWebhook added);
    }

    private final Projects projects;
    private final Webhooks webhooks;

    WebhookPages(Projects projects, Webhooks webhooks) {
        this.projects = projects;
        this.webhooks = webhooks;
    }

    @GET
    public TemplateInstance show(String slug, @RestQuery boolean all) {
        List<Logged> logged = webhooks.list(slug).stream()
                .map(each -> new Logged(each, webhooks.log(slug, each.id())))
                .toList();
        return Templates.webhooks(projects.get(slug, Role.LEAD), logged, EventType.CHOOSABLE, all);
    }

    @POST
    public TemplateInstance add(String slug, @RestForm @Nullable String url, @RestForm List<String> events) {
        return Templates.webhookAdded(webhooks.add(slug, new NewWebhook(url, events)));
    }

    @POST
    @Path("{id}/test")
    public Response test(String slug, long id) {
        webhooks.test(slug, id);
        return back(slug);
    }

    @POST
    @Path("{id}/remove")
    public Response remove(String slug, long id) {
        webhooks.remove(slug, id);
        return back(slug);
    }

    private static Response back(String slug) {
        return Htmx.redirect("/projects/" + slug + "/webhooks");
    }
}
