package porekey.run;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One template, some drops and one rule set, and how far their matching has come.
 *
 * @param project the project's slug
 * @param progress from 0 to 100
 * @param error why it failed
 * @param counts null until it is done
 * @param ruleVersion null where the run came with rules of its own
 */
public record Run(
        long id,
        long projectId,
        String project,
        RunStatus status,
        int progress,
        @Nullable String error,
        @Nullable Integer ruleVersion,
        RunOptions options,
        PassedOver passedOver,
        @Nullable String idempotencyKey,
        String createdBy,
        Instant createdAt,
        @Nullable Instant finishedAt,
        @Nullable RunCounts counts) {}
