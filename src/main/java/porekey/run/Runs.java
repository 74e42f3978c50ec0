package porekey.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.access.Role;
import porekey.database.Sql;
import porekey.problem.Rejection;
import porekey.project.ProjectLocks;
import porekey.project.Projects;
import porekey.project.files.Uploads;
import porekey.request.Page;
import porekey.request.Paging;

/** Finds, cancels and deletes runs. {@code run.submit} starts them. */
@ApplicationScoped
@Transactional
public class Runs {
    private static final int MINUTES_TO_FETCH = 10;

    private final Projects projects;
    private final ProjectLocks locks;
    private final Uploads uploads;
    private final Access access;
    private final Audit audit;
    private final RunMetrics metrics;
    private final Sql sql;

    Runs(
            Projects projects,
            ProjectLocks locks,
            Uploads uploads,
            Access access,
            Audit audit,
            RunMetrics metrics,
            Sql sql) {
        this.projects = projects;
        this.locks = locks;
        this.uploads = uploads;
        this.access = access;
        this.audit = audit;
        this.metrics = metrics;
        this.sql = sql;
    }

    /** The run, if the caller has at least that role in its project. */
    public Run get(long id, Role role) {
        return row(id, role, LockModeType.NONE).toRun();
    }

    /** Newest first; with a status, only those that have it. */
    public Page<Run> list(String slug, @Nullable RunStatus status, Paging paging) {
        long projectId = projects.get(slug, Role.VIEWER).id();
        List<RunStatus> wanted = status == null ? List.of(RunStatus.values()) : List.of(status);
        List<RunRow> rows = RunRow.find(
                        "projectId = ?1 and status in ?2 and id < ?3 order by id desc",
                        projectId,
                        wanted,
                        paging.below())
                .range(0, paging.limit())
                .list();
        long total = RunRow.count("projectId = ?1 and status in ?2", projectId, wanted);
        return paging.page(rows, total, row -> row.id).map(RunRow::toRun);
    }

    /** The project's last run before this one that is done. */
    public Optional<Run> previous(Run run) {
        return list(run.project(), RunStatus.DONE, new Paging(1, run.id())).items().stream()
                .findFirst();
    }

    public Optional<Run> latestDone(String slug) {
        return list(slug, RunStatus.DONE, Paging.first(1)).items().stream().findFirst();
    }

    /** When the first drop came that the project received after this run, and still keeps. */
    public Optional<Instant> nextDelivery(Run run) {
        return sql
                .query(
                        "select uploaded_at from stored_file where project_id = ? and kind = 'DROP' and run_id > ? order by id limit 1",
                        row -> row.getObject(1, OffsetDateTime.class).toInstant(),
                        run.projectId(),
                        run.id())
                .stream()
                .findFirst();
    }

    /** Its files stay among the project's stored ones. Cancelling twice is no error. */
    public Run cancel(long id) {
        RunRow row = row(id, Role.LEAD, LockModeType.PESSIMISTIC_WRITE);
        if (!row.status.ended()) {
            row.end(RunStatus.CANCELLED, sql.now());
            audit.record(row.projectId, "run.cancel", "run " + id);
            metrics.ended(RunStatus.CANCELLED);
        } else if (row.status != RunStatus.CANCELLED) {
            throw Rejection.conflict(
                    "already-ended",
                    "Run " + id + " has ended as '" + row.status.label() + "', so there is nothing to cancel.");
        }
        return row.toRun();
    }

    /** Deletes it, if the confirmation repeats its id. The decisions made in it stay in force. */
    public void delete(long id, @Nullable String confirmation) {
        RunRow row = row(id, Role.LEAD, LockModeType.NONE);
        if (!Long.toString(id).equals(confirmation)) {
            throw new Rejection(
                    400,
                    "unconfirmed",
                    "This deletes the run for good, but keeps its decisions and texts. Confirm it with the id: confirm="
                            + id);
        }
        remove(row.projectId, List.of(id));
    }

    /**
     * Deletes what is older than the last runs that the project wants kept. Only runs that are done count, so that
     * failures never push out the last good one. A run that has only just ended stays: its client may yet fetch it.
     */
    public void deleteSurplus(long projectId) {
        List<Long> surplus = sql.query("""
                select id from run where project_id = ? and finished_at < now() - make_interval(mins => ?) and id < (
                    select min(id) from (
                        select run.id, row_number() over (order by run.id desc) as age, keep_runs
                        from run join project on project.id = project_id where project_id = ? and status = 'DONE') done
                    where age = keep_runs)""", row -> row.getLong(1), projectId, MINUTES_TO_FETCH, projectId);
        if (!surplus.isEmpty()) {
            remove(projectId, surplus);
        }
    }

    /** How many runs would go once one more is done, if the project kept only so many. */
    public int surplusAfterNext(String slug, int keep) {
        long projectId = projects.get(slug, Role.LEAD).id();
        return sql.query("""
                select count(*) from run where project_id = ? and finished_at is not null and (
                    select count(*) from run kept where kept.project_id = run.project_id and kept.id > run.id and kept.status = 'DONE') >= ?""", row -> row.getInt(1), projectId, keep - 1).get(0);
    }

    private void remove(long projectId, List<Long> ids) {
        locks.lock(projectId, ProjectLocks.Part.FILES);
        RunRow.delete("id in ?1", ids);
        uploads.collect(projectId);
        ids.forEach(id -> audit.record(projectId, "run.delete", "run " + id));
    }

    private RunRow row(long id, Role role, LockModeType lock) {
        RunRow row = RunRow.<RunRow>findByIdOptional(id, lock).orElseThrow(NotFoundException::new);
        access.require(row.projectId, role);
        return row;
    }
}
