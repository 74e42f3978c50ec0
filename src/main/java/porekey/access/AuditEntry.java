package porekey.access;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One line of the audit log.
 *
 * @param project its slug; null for a change to accounts
 */
public record AuditEntry(
        long id,
        Instant at,
        String actor,
        @Schema(nullable = true) @Nullable String project,
        String action,
        String detail) {}
