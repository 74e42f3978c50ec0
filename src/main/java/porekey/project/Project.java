package porekey.project;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One game's catalog, with its languages, rules and decisions.
 *
 * @param keepRuns how many finished runs are kept; all of them if null
 */
public record Project(
        long id, String slug, String name, @Nullable Integer keepRuns, Instant createdAt) {}
