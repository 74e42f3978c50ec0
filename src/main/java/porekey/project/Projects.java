package porekey.project;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.hibernate.exception.ConstraintViolationException;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.access.Role;
import porekey.database.Sql;
import porekey.problem.Rejection;
import porekey.request.QueryWords;

/** Creates, finds and deletes projects. */
@ApplicationScoped
@Transactional
public class Projects {
    private static final Pattern SLUG = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");
    private static final int LONGEST_NAME = 200;

    private final Access access;
    private final Audit audit;
    private final ProjectLocks locks;
    private final Sql sql;

    Projects(Access access, Audit audit, ProjectLocks locks, Sql sql) {
        this.access = access;
        this.audit = audit;
        this.locks = locks;
        this.sql = sql;
    }

    public Project create(@Nullable String slug, @Nullable String name) {
        access.requireAdministrator();
        if (slug == null || !SLUG.matcher(slug).matches()) {
            throw Rejection.invalid(
                    "A slug has up to 64 small letters, digits, '-' and '_', and starts with a letter or a digit.");
        }
        var row = new ProjectRow();
        row.slug = slug;
        row.name = checkedName(name);
        row.createdAt = sql.now();
        try {
            row.persistAndFlush();
        } catch (ConstraintViolationException e) {
            throw Rejection.conflict("slug-taken", "There is a project '" + slug + "' already. Choose another slug.");
        }
        RuleVersionRow.add(row.id, 1, RuleVersionRow.DEFAULTS, access.caller().name(), row.createdAt);
        audit.record(row.id, "project.create", slug);
        return row.toProject();
    }

    /** The projects that the caller may see, oldest first. */
    public List<Project> list() {
        Predicate<Long> visible = access.visibleProjects();
        return ProjectRow.<ProjectRow>listAll(Sort.by("id")).stream()
                .filter(row -> visible.test(row.id))
                .map(ProjectRow::toProject)
                .toList();
    }

    /** The project, if the caller has at least that role in it. */
    public Project get(String slug, Role role) {
        return row(slug, role).toProject();
    }

    public Project get(long id, Role role) {
        access.require(id, role);
        return ProjectRow.<ProjectRow>findByIdOptional(id)
                .orElseThrow(NotFoundException::new)
                .toProject();
    }

    /** Runs beyond {@code keepRuns} go when the next run is done. */
    public Project update(String slug, @Nullable String name, @Nullable Integer keepRuns) {
        return change(slug, current -> new ProjectSettings(name, keepRuns));
    }

    /** The change is given the settings as they are during this caller's turn. */
    public Project change(String slug, UnaryOperator<ProjectSettings> change) {
        ProjectRow row = row(slug, Role.LEAD);
        ProjectRow.getEntityManager().refresh(row, LockModeType.PESSIMISTIC_WRITE);
        ProjectSettings wanted = change.apply(ProjectSettings.of(row.toProject()));
        String name = checkedName(wanted.name());
        Integer keepRuns = wanted.keepRuns();
        if (keepRuns != null && keepRuns < 1) {
            throw Rejection.invalid("keepRuns must be at least 1, or left out to keep every run.");
        }
        if (!name.equals(row.name)) {
            audit.record(row.id, "project.rename", "from “" + row.name + "” to “" + name + "”");
        }
        if (!Objects.equals(keepRuns, row.keepRuns)) {
            audit.record(
                    row.id,
                    "project.update",
                    slug + " keeps " + (keepRuns == null ? "all runs" : QueryWords.counted(keepRuns, "run")));
        }
        row.name = name;
        row.keepRuns = keepRuns;
        return row.toProject();
    }

    /** Deletes it with its files, runs and decisions, if the confirmation repeats the slug. */
    public void delete(String slug, @Nullable String confirmation) {
        ProjectRow row = row(slug, Role.LEAD);
        if (!slug.equals(confirmation)) {
            throw new Rejection(
                    400,
                    "unconfirmed",
                    "This deletes the project's files, runs and decisions for good. Confirm it with the slug: confirm="
                            + slug);
        }
        for (ProjectLocks.Part part : ProjectLocks.Part.values()) {
            locks.lock(row.id, part);
        }
        audit.record(null, "project.delete", slug);
        row.delete();
    }

    private ProjectRow row(String slug, Role role) {
        if (!SLUG.matcher(slug).matches()) {
            throw new NotFoundException();
        }
        ProjectRow row =
                ProjectRow.<ProjectRow>find("slug", slug).firstResultOptional().orElseThrow(NotFoundException::new);
        access.require(row.id, role);
        return row;
    }

    private static String checkedName(@Nullable String name) {
        if (name == null
                || name.isBlank()
                || name.length() > LONGEST_NAME
                || UNPRINTABLE.matcher(name).find()) {
            throw Rejection.invalid("A project needs a name: one line of up to " + LONGEST_NAME + " characters.");
        }
        return name.strip();
    }
}
