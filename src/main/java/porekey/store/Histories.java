package porekey.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import porekey.database.Sql;
import porekey.history.DecisionLog;
import porekey.history.History;

/** Gives a project's history as the database has it now, reading only what it does not hold yet. */
@ApplicationScoped
public class Histories {
    /** Where a project stands in the database. */
    private record Head(int upload, long runId, int attempt, long revision, long lastBatch) {}

    /** A history that a worker here is storing. Once it is committed, nobody need read it back. */
    private record Expected(long runId, int attempt, History history) {}

    private final Sql sql;
    private final DecisionRows decisions;
    private final ServiceMemory memory;
    private final Map<Long, Expected> expected = new ConcurrentHashMap<>();
    private final List<Object> loading = Stream.generate(Object::new).limit(64).toList();

    Histories(Sql sql, DecisionRows decisions, ServiceMemory memory) {
        this.sql = sql;
        this.decisions = decisions;
        this.memory = memory;
    }

    /** Never call it after writing a batch in the same transaction: others would see what may yet be rolled back. */
    public ProjectSnapshot of(long project) {
        Head head = head(project);
        ProjectSnapshot known = memory.history(project);
        if (known != null && isUpTo(known, head)) {
            return known;
        }
        synchronized (loading.get((int) (project % loading.size()))) {
            known = Objects.requireNonNullElse(memory.history(project), ProjectSnapshot.EMPTY);
            if (!isUpTo(known, head)) {
                known = catchUp(project, known, head);
                memory.keepHistory(project, known);
            }
            return known;
        }
    }

    /** Stores what was added. Call {@link #settle} once the transaction has ended, however it did. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(long project, History before, History after, long runId, int attempt) {
        expected.put(project, new Expected(runId, attempt, after));
        sql.withConnection(connection -> {
            new HistoryWriter(connection, project, before, after).write(runId, attempt);
            return true;
        });
    }

    public void settle(long project) {
        try {
            of(project);
        } finally {
            expected.remove(project);
        }
    }

    /** For when decisions were added to batches that had been read. */
    public void forget(long project) {
        expected.remove(project);
        memory.forgetHistory(project);
    }

    /** By upload, the run that stored it. That run may be gone. */
    public Map<Integer, Long> runs(long project) {
        var runs = new HashMap<Integer, Long>();
        sql.forEach(
                "select number, run_id from history_upload where project_id = ?",
                row -> runs.put(row.getInt(1), row.getLong(2)),
                project);
        return runs;
    }

    private static boolean isUpTo(ProjectSnapshot known, Head head) {
        return known.history().lastUpload() >= head.upload() && known.revision() >= head.revision();
    }

    private ProjectSnapshot catchUp(long project, ProjectSnapshot known, Head head) {
        History history = known.history();
        if (history.lastUpload() < head.upload()) {
            Expected own = expected.get(project);
            history = own != null && own.runId() == head.runId() && own.attempt() == head.attempt()
                    ? own.history()
                    : new HistoryReader(sql, project, history, head.upload()).read();
        }
        DecisionLog log = known.decisions();
        if (known.lastBatch() < head.lastBatch()) {
            log = log.with(decisions.read(project, known.lastBatch(), head.lastBatch(), history));
        }
        if (known.revision() < head.revision()) {
            Map<Long, Integer> undone = decisions.undoneSince(project, known.revision());
            log = undone.isEmpty() ? log : log.without(undone);
            Map<DecisionLog.Part, Integer> parts =
                    decisions.undoneAloneSince(project, known.revision(), head.lastBatch());
            log = parts.isEmpty() ? log : log.withoutParts(parts);
        }
        return new ProjectSnapshot(
                history,
                log,
                Math.max(known.revision(), head.revision()),
                Math.max(known.lastBatch(), head.lastBatch()));
    }

    /** In one statement, so that no decision is seen without the upload that it was made on. */
    private Head head(long project) {
        return sql
                .query(
                        """
                        select number, run_id, attempt,
                               (select max(revision) from decision_batch where project_id = ?),
                               (select max(id) from decision_batch where project_id = ?)
                        from history_upload where project_id = ? order by number desc limit 1""",
                        row -> new Head(row.getInt(1), row.getLong(2), row.getInt(3), row.getLong(4), row.getLong(5)),
                        project,
                        project,
                        project)
                .stream()
                .findFirst()
                .orElse(new Head(0, 0, 0, 0, 0));
    }
}
