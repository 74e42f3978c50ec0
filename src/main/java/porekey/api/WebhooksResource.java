package porekey.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.webhook.LoggedMessage;
import porekey.webhook.Webhooks;
import porekey.webhook.Webhooks.AddedWebhook;
import porekey.webhook.Webhooks.NewWebhook;
import porekey.webhook.Webhooks.WebhookInfo;

@Path("/api/v1/projects/{slug}/webhooks")
@Tag(name = "Webhooks")
public class WebhooksResource {
    private final Webhooks webhooks;

    WebhooksResource(Webhooks webhooks) {
        this.webhooks = webhooks;
    }

    @GET
    @Operation(summary = "List a project's webhooks", description = "For leads.")
    public Page<WebhookInfo> listWebhooks(
            String slug, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return Paging.of(limit, cursor).within(webhooks.list(slug), WebhookInfo::id);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary = "Add a webhook",
            description = "For leads. A private or loopback address needs the operator's leave.")
    @APIResponse(
            responseCode = "201",
            description = "The webhook with its signing secret, shown only this once",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = AddedWebhook.class)))
    public AddedWebhook addWebhook(String slug, @Nullable NewWebhook body) {
        return webhooks.add(slug, body == null ? new NewWebhook(null, null) : body);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a webhook", description = "For leads. Messages that still wait are dropped.")
    public void removeWebhook(String slug, long id) {
        webhooks.remove(slug, id);
    }

    @POST
    @Path("{id}/test")
    @Operation(summary = "Test a webhook", description = "For leads. It sends one message, and says what came of it.")
    public LoggedMessage testWebhook(String slug, long id) {
        return webhooks.test(slug, id);
    }

    @GET
    @Path("{id}/messages")
    @Operation(
            summary = "Read a webhook's log",
            description = "For leads. Its last 100 messages and any that still wait, newest first.")
    public Page<LoggedMessage> listWebhookMessages(
            String slug, long id, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return Paging.of(limit, cursor).byPosition(webhooks.log(slug, id));
    }
}
