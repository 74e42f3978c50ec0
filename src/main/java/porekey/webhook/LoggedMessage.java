package porekey.webhook;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A message in a webhook's log. */
@Schema(name = "WebhookMessage")
public record LoggedMessage(
        long id,
        long webhook,
        @Schema(examples = "run.done") String event,
        Instant createdAt,

        @Schema(description = "`waiting`, `delivered` or `failed`.", examples = "delivered")
        String status,

        int attempts,

        @Schema(description = "Of the last attempt.", examples = "HTTP 200", nullable = true) @Nullable
        String outcome,

        @Schema(nullable = true) @Nullable Instant nextAttemptAt) {}
