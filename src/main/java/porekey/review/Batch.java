package porekey.review;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.rekey.portable.PortableDecision;

/**
 * What one person decided at once.
 *
 * @param runId the run that it was made in, which may be gone
 * @param size how many decisions it has
 * @param decisions in a list of batches, only the first few
 */
public record Batch(
        long id,
        long runId,
        String actor,
        Instant at,
        int size,
        List<PortableDecision> decisions,
        @Nullable String undoneBy,
        @Nullable Instant undoneAt) {}
