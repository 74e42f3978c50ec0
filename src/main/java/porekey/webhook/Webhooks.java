package porekey.webhook;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.access.Role;
import porekey.access.Secrets;
import porekey.database.Sql;
import porekey.problem.Rejection;
import porekey.project.Projects;

/** A project's webhooks. Its leads add, test and remove them. */
@ApplicationScoped
public class Webhooks {
    private static final int MOST = 10;

    public record NewWebhook(
            @Schema(required = true, examples = "https://chat.studio.example/hooks/localization") @Nullable
            String url,

            @Schema(
                    description = "Of `run.done`, `run.failed`, `queue.emptied` and `pack.returned`; all unless told.",
                    examples = "[\"run.failed\"]")
            @Nullable
            List<@Nullable String> events) {}

    public record WebhookInfo(long id, String url, List<String> events, String createdBy, Instant createdAt) {}

    /** A new webhook with its signing secret, which is shown only this once. */
    public record AddedWebhook(long id, String url, List<String> events, String secret) {}

    private final Projects projects;
    private final Access access;
    private final Audit audit;
    private final MessageRows messages;
    private final MessageScheduler scheduler;
    private final WebhookClient client;
    private final Sql sql;

    Webhooks(
            Projects projects,
            Access access,
            Audit audit,
            MessageRows messages,
            MessageScheduler scheduler,
            WebhookClient client,
            Sql sql) {
        this.projects = projects;
        this.access = access;
        this.audit = audit;
        this.messages = messages;
        this.scheduler = scheduler;
        this.client = client;
        this.sql = sql;
    }

    /** Oldest first. */
    public List<WebhookInfo> list(String slug) {
        return sql.query(
                "select id, url, events, created_by, created_at from webhook where project_id = ? order by id",
                row -> new WebhookInfo(
                        row.getLong(1),
                        row.getString(2),
                        Stream.of((String[]) row.getArray(3).getArray())
                                .map(name -> EventType.valueOf(name).label())
                                .toList(),
                        row.getString(4),
                        row.getTimestamp(5).toInstant()),
                projects.get(slug, Role.LEAD).id());
    }

    @Transactional
    public AddedWebhook add(String slug, NewWebhook wanted) {
        long projectId = projects.get(slug, Role.LEAD).id();
        URI url = AddressGuard.url(wanted.url());
        List<EventType> events = wanted.events() == null
                ? EventType.CHOOSABLE
                : wanted.events().stream()
                        .map(EventType::chosen)
                        .distinct()
                        .sorted()
                        .toList();
        if (events.isEmpty()) {
            throw Rejection.invalid("Choose at least one event.");
        }
        if (list(slug).size() >= MOST) {
            throw Rejection.invalid("A project can have " + MOST + " webhooks. Remove one first.");
        }
        client.resolve(url);
        String secret = "whsec_" + Base64.getEncoder().encodeToString(Secrets.randomBytes(32));
        long id = sql.query(
                        "insert into webhook (project_id, url, secret, events, created_by, created_at) values (?, ?, ?, ?, ?, now()) returning id",
                        row -> row.getLong(1),
                        projectId,
                        url.toString(),
                        secret,
                        events.stream().map(EventType::name).toArray(String[]::new),
                        access.caller().name())
                .get(0);
        audit.record(projectId, "webhook.create", describe(id, url.toString()));
        return new AddedWebhook(
                id, url.toString(), events.stream().map(EventType::label).toList(), secret);
    }

    /** With its log, and the messages that still wait. */
    @Transactional
    public void remove(String slug, long id) {
        WebhookInfo webhook = get(slug, id);
        sql.update("delete from webhook where id = ?", id);
        audit.record(projects.get(slug, Role.LEAD).id(), "webhook.remove", describe(id, webhook.url()));
    }

    /** Sends a test message once, and waits for the answer. */
    public LoggedMessage test(String slug, long id) {
        long message = messages.add(get(slug, id).id(), slug, WebhookEvent.test());
        scheduler.sendOnce(message);
        return log(slug, id).stream()
                .filter(each -> each.id() == message)
                .findFirst()
                .orElseThrow(Webhooks::missing);
    }

    /** Newest first. */
    public List<LoggedMessage> log(String slug, long id) {
        return messages.log(get(slug, id).id());
    }

    private WebhookInfo get(String slug, long id) {
        return list(slug).stream().filter(each -> each.id() == id).findFirst().orElseThrow(Webhooks::missing);
    }

    private static Rejection missing() {
        return Rejection.notFound("No such webhook.");
    }

    /** Without the path, which for a chat's webhook is its password. */
    private static String describe(long id, String url) {
        return "webhook " + id + " to " + URI.create(url).getHost();
    }
}
