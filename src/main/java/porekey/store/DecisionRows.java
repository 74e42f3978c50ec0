package porekey.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import porekey.database.Sql;
import porekey.database.StoredJson;
import porekey.formats.po.Translation;
import porekey.history.Action;
import porekey.history.Answer;
import porekey.history.Decision;
import porekey.history.DecisionLog;
import porekey.history.DropRecord;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.history.Reach;

/** Decisions as rows, by version, for the history. */
@ApplicationScoped
public class DecisionRows {
    private record Key(long batch, int position) {}

    private final Sql sql;

    DecisionRows(Sql sql) {
        this.sql = sql;
    }

    /** They go after whatever their batches have already. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(List<Decision> decisions) {
        var last = new HashMap<Long, Integer>();
        decisions.forEach(each -> last.computeIfAbsent(
                each.batch(),
                batch -> sql.query(
                                "select coalesce(max(position), 0) from string_decision where batch_id = ?",
                                row -> row.getInt(1),
                                batch)
                        .get(0)));
        int[] positions = decisions.stream()
                .mapToInt(each -> last.merge(each.batch(), 1, Integer::sum))
                .toArray();
        sql.withConnection(connection -> {
            try (var rows = new CopyRows(connection, "string_decision")) {
                for (int i = 0; i < positions.length; i++) {
                    Decision each = decisions.get(i);
                    KnownEntry candidate = each.candidate();
                    rows.add(
                            each.batch(),
                            positions[i],
                            each.entry().id(),
                            each.seen(),
                            each.firstRun(),
                            each.action(),
                            each.reach(),
                            candidate == null ? null : candidate.id(),
                            Columns.ids(each.lookalikes()),
                            StoredJson.write(each.overruledKeys()));
                }
            }
            try (var rows = new CopyRows(connection, "decided_text")) {
                for (int i = 0; i < positions.length; i++) {
                    for (Map.Entry<Integer, Answer> answer :
                            decisions.get(i).answers().entrySet()) {
                        add(rows, new Key(decisions.get(i).batch(), positions[i]), answer.getKey(), answer.getValue());
                    }
                }
            }
            return true;
        });
    }

    /** The position counts a batch's portable decisions, from 1. */
    public void addUndone(long batch, int position, List<Decision> decisions, int after, String actor) {
        sql.update(
                "insert into undone_decision values (?, ?, ?, ?, ?, clock_timestamp())",
                batch,
                position,
                decisions.stream()
                        .mapToInt(each -> each.entry().version())
                        .distinct()
                        .toArray(),
                after,
                actor);
    }

    /** Who undid single decisions of a batch, by position. */
    public Map<Integer, String> undoneAlone(long batch) {
        var actors = new HashMap<Integer, String>();
        sql.forEach(
                "select position, undone_by from undone_decision where batch_id = ?",
                row -> actors.put(row.getInt(1), row.getString(2)),
                batch);
        return actors;
    }

    /** Making or undoing a batch gives it the project's next revision, under a lock. */
    public long nextRevision(long project) {
        return sql.query(
                        "select coalesce(max(revision), 0) + 1 from decision_batch where project_id = ?",
                        row -> row.getLong(1),
                        project)
                .get(0);
    }

    /** Those of the batches after one id and up to another. */
    List<Decision> read(long project, long after, long last, History history) {
        String ofBatches = " join decision_batch on id = batch_id where project_id = ? and id > ? and id <= ?";
        var answers = new HashMap<Key, Map<Integer, Answer>>();
        sql.forEach(
                "select batch_id, position, output, corrected, saw_own_text, text, fuzzy, details, origin_entry, origin_delivery, origin_line, origin, spelling, notice from decided_text"
                        + ofBatches,
                row -> answers.computeIfAbsent(new Key(row.getLong(1), row.getInt(2)), key -> new TreeMap<>())
                        .put(row.getInt(3), answer(row, history)),
                project,
                after,
                last);
        return sql.query(
                "select batch_id, position, seen, first_run, actor, made_at, action, reach, entry, candidate, lookalikes::text, overruled_keys from string_decision"
                        + ofBatches + " order by batch_id, position",
                row -> new Decision(
                        row.getLong(1),
                        row.getInt(3),
                        row.getInt(4),
                        row.getString(5),
                        Columns.instant(row, 6),
                        Action.valueOf(row.getString(7)),
                        Reach.valueOf(row.getString(8)),
                        history.entry(row.getInt(9)),
                        row.getObject(10) == null ? null : history.entry(row.getInt(10)),
                        Columns.entries(row.getString(11), history),
                        List.of(StoredJson.read(row.getString(12), String[].class)),
                        answers.getOrDefault(new Key(row.getLong(1), row.getInt(2)), Map.of())),
                project,
                after,
                last);
    }

    /** By batch, the last upload before it was undone. */
    Map<Long, Integer> undoneSince(long project, long revision) {
        var undone = new HashMap<Long, Integer>();
        sql.forEach(
                "select id, undone_after from decision_batch where project_id = ? and revision > ? and undone_at is not null",
                row -> undone.put(row.getLong(1), row.getInt(2)),
                project,
                revision);
        return undone;
    }

    /** The same for the parts that were undone by themselves, of the batches up to the last. */
    Map<DecisionLog.Part, Integer> undoneAloneSince(long project, long revision, long lastBatch) {
        var undone = new HashMap<DecisionLog.Part, Integer>();
        sql.forEach(
                "select id, unnest(versions), undone_decision.undone_after from undone_decision join decision_batch on id = batch_id"
                        + " where project_id = ? and revision > ? and id <= ?",
                row -> undone.put(new DecisionLog.Part(row.getLong(1), row.getInt(2)), row.getInt(3)),
                project,
                revision,
                lastBatch);
        return undone;
    }

    private static void add(CopyRows rows, Key key, int output, Answer answer) throws SQLException {
        Translation text = answer.text();
        OfferedText origin = answer.origin();
        DropRecord drop = origin == null ? null : origin.drop();
        rows.add(
                key.batch(),
                key.position(),
                output,
                answer.corrected(),
                answer.sawOwnText(),
                text != null && text.fuzzy(),
                text == null ? null : Columns.text(text),
                text == null ? null : text.spelling(),
                text == null ? null : Columns.details(text),
                origin == null ? null : origin.known().id(),
                drop == null ? null : drop.id(),
                origin == null ? null : origin.line(),
                origin == null || origin.translation().equals(text) ? null : StoredJson.write(origin.translation()),
                answer.notice());
    }

    private static Answer answer(ResultSet row, History history) throws SQLException {
        String written = row.getString(6);
        Translation text = written == null
                ? null
                : Columns.translation(written, row.getBoolean(7), row.getString(13), row.getString(8));
        String seen = row.getString(12);
        OfferedText origin = row.getObject(9) == null
                ? null
                : new OfferedText(
                        history.entry(row.getInt(9)),
                        seen == null ? Objects.requireNonNull(text) : StoredJson.read(seen, Translation.class),
                        row.getObject(10) == null ? null : history.drops().get(row.getInt(10)),
                        row.getInt(11));
        return new Answer(text, origin, row.getBoolean(4), row.getBoolean(5), row.getString(14));
    }
}
