package porekey.upgrade;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import porekey.database.Sql;
import porekey.formats.po.Refusal;
import porekey.history.History;
import porekey.project.ProjectLocks;
import porekey.rekey.portable.PortableDecision;
import porekey.rekey.upgrade.RunUpgrade;
import porekey.run.RunCounts;
import porekey.run.RunInputs;
import porekey.run.RunRecords;
import porekey.run.worker.UnrecordedDrops;
import porekey.store.DecisionRows;
import porekey.store.Histories;
import porekey.store.PortableDecisionRows;
import porekey.store.ProjectSnapshot;

/** Records the runs of release 1.0 in order, each in a transaction of its own, so that a start that is cut short goes on at the next. */
@ApplicationScoped
class Upgrade {
    private final Sql sql;
    private final RunRecords records;
    private final StoredMatchings matchings;
    private final Histories histories;
    private final DecisionRows decisions;
    private final PortableDecisionRows portable;
    private final ProjectLocks locks;
    private final UnrecordedDrops backlog;

    Upgrade(
            Sql sql,
            RunRecords records,
            StoredMatchings matchings,
            Histories histories,
            DecisionRows decisions,
            PortableDecisionRows portable,
            ProjectLocks locks,
            UnrecordedDrops backlog) {
        this.backlog = backlog;
        this.sql = sql;
        this.records = records;
        this.matchings = matchings;
        this.histories = histories;
        this.decisions = decisions;
        this.portable = portable;
        this.locks = locks;
    }

    /** Before the scheduler starts, and before any request is taken. */
    void atStart(@Observes @Priority(1) StartupEvent event) {
        for (long project : sql.query(
                "select distinct project_id from run where status = 'DONE' and counts is null order by 1",
                row -> row.getLong(1))) {
            try {
                upgrade(project);
            } catch (RuntimeException | OutOfMemoryError e) {
                Log.errorf(e, "project %d: its upgrade stopped, and goes on at the next start", project);
            } finally {
                histories.forget(project);
            }
        }
    }

    private void upgrade(long project) {
        List<PortableDecision> inForce = portable.inForce(project);
        ProjectSnapshot known = histories.of(project);
        List<Long> runs = records.awaitingUpgrade(project);
        for (long run : runs) {
            Log.infof("run %d: upgrading, %d of its project's %d", run, runs.indexOf(run) + 1, runs.size());
            known = upgrade(project, run, known, inForce);
        }
    }

    /** Gives the project as it is afterwards. */
    @Transactional
    ProjectSnapshot upgrade(long project, long runId, ProjectSnapshot known, List<PortableDecision> inForce) {
        locks.lock(project, ProjectLocks.Part.FILES);
        if (!records.awaitingUpgrade(project).contains(runId)) {
            // Another replica was quicker.
            histories.forget(project);
            return histories.of(project);
        }
        RunInputs inputs = records.inputs(runId);
        History history = known.history().copy();
        // The drops of runs that were deleted come before this one, as they did.
        backlog.record(inputs, history, known.decisions());
        RunUpgrade.Upgraded upgraded;
        try {
            upgraded = new RunUpgrade(
                            inputs.job(inputs.drops()),
                            inputs.context(Set.of()),
                            matchings.load(runId),
                            history,
                            known.decisions())
                    .record(inForce, Objects.requireNonNull(inputs.run().finishedAt()));
        } catch (Refusal refusal) {
            String error = "This release cannot read a file of this run: "
                    + refusal.problem().describe();
            sql.update("update run set status = 'FAILED', error = ? where id = ?", error, runId);
            return known;
        }
        histories.add(project, known.history(), history, runId, 0);
        decisions.add(upgraded.decisions());
        records.finish(runId, upgraded.outline(), RunCounts.of(upgraded.asItEnded()));
        sql.update("delete from matching where run_id = ?", runId);
        sql.update("""
                update stored_file set in_history = true
                where project_id = ? and uploaded_at <= (select created_at from run where id = ?)""", project, runId);
        return new ProjectSnapshot(
                history, known.decisions().with(upgraded.decisions()), known.revision(), known.lastBatch());
    }
}
