package porekey.project;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import porekey.database.Sql;

/** Makes the writers of one part of a project take turns, across replicas, until their transaction ends. */
@ApplicationScoped
public class ProjectLocks {
    /** Apart from each other, so that a long upload holds up no reviewer. */
    public enum Part {
        FILES,
        RULES,
        DECISIONS,
        PACKS
    }

    private final Sql sql;

    ProjectLocks(Sql sql) {
        this.sql = sql;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void lock(long projectId, Part part) {
        sql.query("select pg_advisory_xact_lock(hashtext(?), ?)", row -> true, part.name(), (int) projectId);
        if (sql.query("select 1 from project where id = ?", row -> true, projectId)
                .isEmpty()) {
            throw new NotFoundException();
        }
    }
}
