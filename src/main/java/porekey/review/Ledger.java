package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.project.Sql;
import porekey.rekey.decision.Decision;
import porekey.rekey.decision.DecisionJson;
import porekey.run.LoadedRun;

/**
 * The stored decisions. Making or undoing a batch gives it the project's next revision, under a lock, so one query for
 * the revisions above its own brings any replica up to date.
 */
@ApplicationScoped
class Ledger {
    /** Without a decision, the batch was undone. */
    private record Change(
            long batch, long revision, @Nullable Decision decision, int chars) {}

    private final Sql sql;

    Ledger(Sql sql) {
        this.sql = sql;
    }

    /** Never call it after writing a batch in the same transaction: other requests would see what may yet be rolled back. */
    LoadedRun.State catchUp(long projectId, LoadedRun run) {
        LoadedRun.State known = run.state();
        List<Change> changes = changesAfter(projectId, known.revision());
        if (changes.isEmpty()) {
            return known;
        }
        Set<Long> undone = changes.stream()
                .filter(change -> change.decision() == null)
                .map(Change::batch)
                .collect(Collectors.toSet());
        var current = new LoadedRun.State(
                (undone.isEmpty() ? known.result() : known.result().without(undone)).with(decisions(changes)),
                changes.stream().mapToLong(Change::revision).max().orElseThrow(),
                known.decisionChars()
                        + changes.stream().mapToLong(Change::chars).sum());
        run.advanceTo(current);
        return current;
    }

    /** Oldest first. */
    List<Decision> inForce(long projectId) {
        return decisions(changesAfter(projectId, 0));
    }

    long nextRevision(long projectId) {
        return sql.query(
                        "select coalesce(max(revision), 0) + 1 from decision_batch where project_id = ?",
                        row -> row.getLong(1),
                        projectId)
                .get(0);
    }

    void add(long batch, List<Decision> decisions) {
        sql.update(
                "insert into decision select ?, position, body from unnest(?::text[]) with ordinality as each (body, position)",
                batch,
                decisions.stream().map(DecisionJson::write).toArray(String[]::new));
    }

    List<Decision> firstOf(long batch, int most) {
        return sql.query(
                "select body from decision where batch_id = ? and position <= ? order by position",
                row -> DecisionJson.read(row.getString(1)),
                batch,
                most);
    }

    private List<Change> changesAfter(long projectId, long revision) {
        return sql.query(
                """
                select id, revision, body from decision_batch
                left join decision on batch_id = id and undone_at is null
                where project_id = ? and revision > ? order by id, position""",
                row -> {
                    String body = row.getString(3);
                    return body == null
                            ? new Change(row.getLong(1), row.getLong(2), null, 0)
                            : new Change(row.getLong(1), row.getLong(2), DecisionJson.read(body), body.length());
                },
                projectId,
                revision);
    }

    private static List<Decision> decisions(List<Change> changes) {
        return changes.stream().map(Change::decision).filter(Objects::nonNull).toList();
    }
}
