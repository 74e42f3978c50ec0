package porekey.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import porekey.database.Sql;
import porekey.database.StoredJson;
import porekey.match.rules.RuleSetJson;
import porekey.project.files.Uploads;
import porekey.rekey.RunOutline;

/** What the database holds of a run beside its row: its files, and its place in the history. */
@ApplicationScoped
@Transactional
public class RunRecords {
    private final Uploads uploads;
    private final Sql sql;

    RunRecords(Uploads uploads, Sql sql) {
        this.uploads = uploads;
        this.sql = sql;
    }

    public RunInputs inputs(long runId) {
        RunRow row = RunRow.<RunRow>findByIdOptional(runId).orElseThrow(NotFoundException::new);
        List<RunFileRow> files =
                RunFileRow.list("from RunFileRow f join fetch f.upload where f.runId = ?1 order by f.id", runId);
        return new RunInputs(
                row.toRun(),
                files.stream()
                        .map(file -> RunFile.stored(file.toFile(), uploads))
                        .toList(),
                RuleSetJson.read("the rules of run " + runId, row.rules.getBytes(StandardCharsets.UTF_8)),
                row.replaces);
    }

    /** None for a run of release 1.0 that has not been recorded in the history yet. */
    Optional<RunOutline> outline(long runId) {
        return sql
                .query(
                        "select outline from run_outline where run_id = ?",
                        row -> StoredJson.read(row.getString(1), RunOutline.class),
                        runId)
                .stream()
                .findFirst();
    }

    /** The runs of release 1.0 that are not in their project's history yet, oldest first. */
    public List<Long> awaitingUpgrade(long projectId) {
        return sql.query(
                "select id from run where project_id = ? and status = 'DONE' and counts is null order by id",
                row -> row.getLong(1),
                projectId);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void finish(long runId, RunOutline outline, RunCounts counts) {
        sql.update("insert into run_outline values (?, ?, ?)", runId, outline.upload(), StoredJson.write(outline));
        sql.update("update run set counts = ? where id = ?", StoredJson.write(counts), runId);
    }
}
