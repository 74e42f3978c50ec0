package porekey.webhook;

import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.access.AccessSettings;
import porekey.access.Secrets;
import porekey.database.Sql;

/** The rows of the outbox, which stay as the log once they are sent or given up. */
@ApplicationScoped
class MessageRows {
    private static final int KEPT = 100;

    record Waiting(long id, URI url, String secret, String messageId, String body, int attempts) {}

    private final Sql sql;
    private final AccessSettings settings;

    MessageRows(Sql sql, AccessSettings settings) {
        this.sql = sql;
        this.settings = settings;
    }

    long add(long webhook, String slug, WebhookEvent event) {
        sql.update("""
                delete from webhook_message where webhook_id = ? and status <> 'waiting' and id <= (
                    select id from webhook_message where webhook_id = ? order by id desc offset ? limit 1)""", webhook, webhook, KEPT - 1);
        return sql.query(
                        "insert into webhook_message (webhook_id, message_id, event, body, created_at, status, attempts) values (?, ?, ?, ?, now(), 'waiting', 0) returning id",
                        row -> row.getLong(1),
                        webhook,
                        "msg_" + Secrets.generate(),
                        event.type().label(),
                        event.body(slug, sql.now(), settings.publicUrl()))
                .get(0);
    }

    /** None once it has ended, or its webhook is gone. */
    Optional<Waiting> waiting(long id) {
        return sql
                .query(
                        "select url, secret, message_id, body, attempts from webhook_message m join webhook on webhook.id = webhook_id where m.id = ? and status = 'waiting'",
                        row -> new Waiting(
                                id,
                                URI.create(row.getString(1)),
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                row.getInt(5)),
                        id)
                .stream()
                .findFirst();
    }

    /** Without a next attempt, a failure is final. */
    void record(long id, WebhookClient.Attempt attempt, @Nullable Instant next) {
        sql.update(
                "update webhook_message set attempts = attempts + 1, status = ?, outcome = ?, next_attempt_at = nullif(?, '')::timestamptz where id = ?",
                attempt.delivered() ? "delivered" : next == null ? "failed" : "waiting",
                attempt.description(),
                next == null ? "" : next.toString(),
                id);
    }

    /** Newest first. */
    List<LoggedMessage> log(long webhook) {
        return sql.query(
                "select id, event, created_at, status, attempts, outcome, next_attempt_at from webhook_message where webhook_id = ? order by id desc",
                row -> new LoggedMessage(
                        row.getLong(1),
                        webhook,
                        row.getString(2),
                        row.getTimestamp(3).toInstant(),
                        row.getString(4),
                        row.getInt(5),
                        row.getString(6),
                        instant(row, 7)),
                webhook);
    }

    private static @Nullable Instant instant(ResultSet row, int column) throws SQLException {
        Timestamp moment = row.getTimestamp(column);
        return moment == null ? null : moment.toInstant();
    }
}
