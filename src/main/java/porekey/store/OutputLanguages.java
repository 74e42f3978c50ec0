package porekey.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import porekey.database.Sql;

/** A project's languages, without loading its history. */
@ApplicationScoped
public class OutputLanguages {
    private final Sql sql;

    OutputLanguages(Sql sql) {
        this.sql = sql;
    }

    /** The tags of its outputs, in order. */
    public List<String> of(long projectId) {
        return sql.query(
                "select distinct language from output where project_id = ? and language is not null order by 1",
                row -> row.getString(1),
                projectId);
    }
}
