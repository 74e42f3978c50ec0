package porekey.review;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.rekey.portable.PortableDecision;

/**
 * What one person decided at once.
 *
 * @param runId the run that it was made in, which may be gone
 * @param size how many decisions it has
 * @param decisions in a list of batches, only the first few
 * @param undoneAlone who undid single ones of them, by their position from 1
 */
public record Batch(
        long id,
        long runId,
        String actor,
        Instant at,
        int size,
        List<PortableDecision> decisions,
        Map<Integer, String> undoneAlone,
        @Nullable String undoneBy,
        @Nullable Instant undoneAt) {}
