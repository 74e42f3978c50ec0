package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.access.Role;
import porekey.database.Sql;
import porekey.history.Decision;
import porekey.intake.Limits;
import porekey.problem.Problem;
import porekey.problem.Rejection;
import porekey.project.ProjectLocks;
import porekey.rekey.Result;
import porekey.rekey.decision.BadChoice;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.DecisionRecorder;
import porekey.rekey.portable.PortableDecision;
import porekey.request.QueryWords;
import porekey.run.Results;
import porekey.run.Run;
import porekey.run.Runs;
import porekey.store.DecisionRows;
import porekey.store.Histories;
import porekey.store.PortableDecisionRows;
import porekey.store.ProjectSnapshot;

/** Makes and undoes decisions. A project's deciders take turns, so the later of two is told of the earlier. */
@ApplicationScoped
public class Decisions {
    private final Runs runs;
    private final Results results;
    private final DecisionRows rows;
    private final PortableDecisionRows portable;
    private final ProjectLocks locks;
    private final Access access;
    private final Audit audit;
    private final Sql sql;
    private final Histories histories;
    private final LanguageLimit limit;
    private final EmptiedQueue emptiedQueue;

    Decisions(
            Runs runs,
            Results results,
            DecisionRows rows,
            PortableDecisionRows portable,
            ProjectLocks locks,
            Access access,
            Audit audit,
            Sql sql,
            Histories histories,
            LanguageLimit limit,
            EmptiedQueue emptiedQueue) {
        this.runs = runs;
        this.results = results;
        this.rows = rows;
        this.portable = portable;
        this.locks = locks;
        this.access = access;
        this.audit = audit;
        this.sql = sql;
        this.histories = histories;
        this.limit = limit;
        this.emptiedQueue = emptiedQueue;
    }

    /**
     * Takes all the choices or none, and gives the id that undoes them. Call it outside a transaction.
     *
     * @param choose is asked during this decider's turn, so the result that it sees is the one that is decided on
     */
    public long decide(long runId, Function<Result, List<Choice>> choose) {
        Run run = runs.get(runId, Role.REVIEWER);
        Result loaded = results.of(run);
        try {
            return record(run, loaded, choose);
        } catch (BadChoice bad) {
            Decision earlier = bad.earlier();
            String detail = String.valueOf(bad.getMessage());
            throw earlier == null
                    ? Rejection.invalid(detail)
                    : new Rejection(Problem.alreadyDecided(detail, earlier.actor(), earlier.id()));
        }
    }

    /** Says whether it was still in force: undoing twice is no error. The batch stays in the history. */
    @Transactional
    public boolean undo(long id) {
        BatchRow batch = locked(id);
        if (batch.undoneAt != null) {
            return false;
        }
        batch.revision = rows.nextRevision(batch.projectId);
        batch.undoneBy = access.caller().name();
        batch.undoneAt = sql.now();
        batch.undoneAfter = lastUpload(batch);
        audit.record(batch.projectId, "decision.undo", "decision " + id);
        return true;
    }

    /** Undoes what a batch decided about one string, and says whether that was still in force. */
    @Transactional
    public boolean undo(long id, int string) {
        BatchRow batch = locked(id);
        ProjectSnapshot project = histories.of(batch.projectId);
        var contents = new BatchContents(project.history(), project.decisions(), id);
        List<Integer> inForce = contents.inForce();
        if (contents.of(string).isEmpty()) {
            throw Rejection.notFound("Decision " + id + " is not about string " + string + ".");
        } else if (!inForce.contains(string)) {
            return false;
        } else if (inForce.size() == 1) {
            return undo(id);
        }
        List<PortableDecision> all = portable.firstOf(id, batch.size);
        int[] own = IntStream.range(0, all.size())
                .filter(i -> contents.stringOf(all.get(i)).equals(Optional.of(string)))
                .toArray();
        if (own.length == 0) {
            throw Rejection.conflict(
                    "not-separable",
                    "Release 1.0 stored this decision in a way that cannot be parted from its batch. Decide the string again instead.");
        }
        for (int index : own) {
            rows.addUndone(
                    id,
                    index + 1,
                    contents.of(string),
                    lastUpload(batch),
                    access.caller().name());
        }
        batch.revision = rows.nextRevision(batch.projectId);
        audit.record(batch.projectId, "decision.undo", "decision " + id + ", string " + string);
        return true;
    }

    private BatchRow locked(long id) {
        BatchRow batch = BatchRow.<BatchRow>findByIdOptional(id).orElseThrow(NotFoundException::new);
        access.require(batch.projectId, Role.REVIEWER);
        limit.requireBatch(batch.projectId, id);
        locks.lock(batch.projectId, ProjectLocks.Part.DECISIONS);
        BatchRow.getEntityManager().refresh(batch);
        return batch;
    }

    private int lastUpload(BatchRow batch) {
        return sql.query(
                        "select count(*) from history_upload where project_id = ?",
                        row -> row.getInt(1),
                        batch.projectId)
                .get(0);
    }

    @Transactional
    long record(Run run, Result loaded, Function<Result, List<Choice>> choose) {
        locks.lock(run.projectId(), ProjectLocks.Part.DECISIONS);
        Result current = limit.partOf(run, results.upToDate(run, loaded));
        List<Choice> choices = choose.apply(current);
        limit.requireChoices(run, current.whole(), choices);
        if (choices.isEmpty()) {
            throw Rejection.invalid("There is nothing to decide: give at least one decision.");
        }
        var batch = new BatchRow();
        batch.projectId = run.projectId();
        batch.runId = run.id();
        batch.revision = rows.nextRevision(run.projectId());
        batch.size = choices.size();
        batch.actor = access.caller().name();
        batch.madeAt = sql.now();
        batch.persistAndFlush();
        // Whoever decides in an older run has not seen what was delivered since, so that must count as later.
        Instant asOf = runs.nextDelivery(run)
                .map(next -> next.minus(1, ChronoUnit.MICROS))
                .orElse(batch.madeAt);
        var occasion = new DecisionRecorder.Occasion(
                batch.id,
                batch.actor,
                batch.madeAt,
                asOf,
                Limits.fromEnvironment().stringBytes());
        List<DecisionRecorder.Recorded> recorded = current.decide(choices, occasion);
        List<Decision> events =
                recorded.stream().flatMap(each -> each.events().stream()).toList();
        rows.add(events);
        emptiedQueue.announce(run, current.whole(), events);
        portable.add(
                batch.id,
                recorded.stream().map(DecisionRecorder.Recorded::portable).toList());
        audit.record(
                run.projectId(),
                "decision.make",
                "decision " + batch.id + " in run " + run.id() + ", " + QueryWords.counted(batch.size, "item"));
        return batch.id;
    }
}
