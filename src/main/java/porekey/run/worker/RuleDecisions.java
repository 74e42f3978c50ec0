package porekey.run.worker;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import porekey.database.Sql;
import porekey.history.Decision;
import porekey.project.ProjectLocks;
import porekey.rekey.Result;
import porekey.rekey.RulePatches;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.DecisionRecorder;
import porekey.store.DecisionRows;
import porekey.store.Histories;
import porekey.store.PortableDecisionRows;

/** Stores what a run's rule set accepts as one batch, like a reviewer's. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class RuleDecisions {
    private final Histories histories;
    private final DecisionRows rows;
    private final PortableDecisionRows portable;
    private final ProjectLocks locks;
    private final Sql sql;

    RuleDecisions(Histories histories, DecisionRows rows, PortableDecisionRows portable, ProjectLocks locks, Sql sql) {
        this.histories = histories;
        this.rows = rows;
        this.portable = portable;
        this.locks = locks;
        this.sql = sql;
    }

    /** Gives the result under that batch, if there is one. Call it before the run's history is written. */
    Optional<Result> record(long projectId, long runId, Result imported) {
        if (imported.rules().acceptPatches().isEmpty()) {
            return Optional.empty();
        }
        locks.lock(projectId, ProjectLocks.Part.DECISIONS);
        Result result = imported.under(histories.of(projectId).decisions());
        List<Choice> choices = RulePatches.choices(result);
        if (choices.isEmpty()) {
            return Optional.empty();
        }
        Instant now = sql.now();
        long batch = sql.query(
                        "insert into decision_batch (project_id, run_id, revision, size, actor, made_at) values (?, ?, ?, ?, ?, now()) returning id",
                        row -> row.getLong(1),
                        projectId,
                        runId,
                        rows.nextRevision(projectId),
                        choices.size(),
                        Decision.RULE_SET)
                .get(0);
        List<DecisionRecorder.Recorded> recorded = RulePatches.decide(result, choices, batch, now);
        List<Decision> events =
                recorded.stream().flatMap(each -> each.events().stream()).toList();
        rows.add(events);
        portable.add(
                batch,
                recorded.stream().map(DecisionRecorder.Recorded::portable).toList());
        return Optional.of(result.under(result.decisionLog().with(events)));
    }
}
