package porekey.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import porekey.database.Sql;
import porekey.rekey.portable.DecisionJson;
import porekey.rekey.portable.PortableDecision;

/** Decisions in their portable form, for lists and the decisions file. */
@ApplicationScoped
public class PortableDecisionRows {
    private final Sql sql;

    PortableDecisionRows(Sql sql) {
        this.sql = sql;
    }

    public void add(long batch, List<PortableDecision> decisions) {
        sql.update(
                "insert into decision select ?, position, body from unnest(?::text[]) with ordinality as each (body, position)",
                batch,
                decisions.stream().map(DecisionJson::write).toArray(String[]::new));
    }

    /** Oldest first. */
    public List<PortableDecision> inForce(long project) {
        return sql.query(
                "select body from decision join decision_batch on id = batch_id where project_id = ? and undone_at is null"
                        + " and (batch_id, position) not in (select batch_id, position from undone_decision) order by id, position",
                row -> DecisionJson.read(row.getString(1)),
                project);
    }

    public List<PortableDecision> firstOf(long batch, int most) {
        return sql.query(
                "select body from decision where batch_id = ? and position <= ? order by position",
                row -> DecisionJson.read(row.getString(1)),
                batch,
                most);
    }
}
