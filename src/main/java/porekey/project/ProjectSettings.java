package porekey.project;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.problem.Rejection;

/**
 * What the Settings form changes.
 *
 * @param keepRuns null for all
 */
public record ProjectSettings(
        @Nullable String name, @Nullable Integer keepRuns) {
    public static ProjectSettings of(Project project) {
        return new ProjectSettings(project.name(), project.keepRuns());
    }

    /** These with what someone changed in a form that showed {@code seen}. Rejects a field that both have changed. */
    public ProjectSettings changed(ProjectSettings seen, ProjectSettings sent) {
        return new ProjectSettings(
                merge("the name", name, seen.name, sent.name),
                merge("the number of runs to keep", keepRuns, seen.keepRuns, sent.keepRuns));
    }

    private static <T> @Nullable T merge(String field, @Nullable T current, @Nullable T seen, @Nullable T sent) {
        if (Objects.equals(sent, seen) || Objects.equals(sent, current)) {
            return current;
        } else if (Objects.equals(current, seen)) {
            return sent;
        }
        throw Rejection.conflict(
                "changed-meanwhile",
                "Someone has changed " + field + " to " + (current == null ? "all" : Quote.of(current.toString()))
                        + " meanwhile, so nothing was saved. Load the page again.");
    }
}
