package porekey.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import porekey.access.Access;
import porekey.access.Role;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.store.DecisionRows;
import porekey.store.PortableDecisionRows;

/** Who decided what, and when. */
@ApplicationScoped
@Transactional
public class Batches {
    private static final int SHOWN_OF_EACH = 5;

    private final Projects projects;
    private final DecisionRows rows;
    private final PortableDecisionRows portable;
    private final Access access;
    private final LanguageLimit limit;

    Batches(Projects projects, DecisionRows rows, PortableDecisionRows portable, Access access, LanguageLimit limit) {
        this.projects = projects;
        this.rows = rows;
        this.portable = portable;
        this.access = access;
        this.limit = limit;
    }

    /** Newest first, the undone ones too. */
    public Page<Batch> list(String slug, Paging paging) {
        long projectId = projects.get(slug, Role.VIEWER).id();
        List<BatchRow> rows = BatchRow.find("projectId = ?1 and id < ?2 order by id desc", projectId, paging.below())
                .range(0, paging.limit())
                .list();
        return paging.page(rows, BatchRow.count("projectId", projectId), row -> row.id)
                .map(row -> batch(row, SHOWN_OF_EACH));
    }

    /** With all its decisions. */
    public Batch get(long id) {
        BatchRow row = visible(id);
        return batch(row, row.size);
    }

    /** With its first decision alone. */
    public Batch glance(long id) {
        return batch(visible(id), 1);
    }

    /** Whether the caller's role and languages let them undo it. */
    public boolean mayUndo(long projectId, long id) {
        return access.has(projectId, Role.REVIEWER) && limit.coversBatch(projectId, id);
    }

    private BatchRow visible(long id) {
        BatchRow row = BatchRow.<BatchRow>findByIdOptional(id).orElseThrow(NotFoundException::new);
        access.require(row.projectId, Role.VIEWER);
        return row;
    }

    private Batch batch(BatchRow row, int shown) {
        return new Batch(
                row.id,
                row.runId,
                row.actor,
                row.madeAt,
                row.size,
                portable.firstOf(row.id, shown),
                rows.undoneAlone(row.id),
                row.undoneBy,
                row.undoneAt);
    }
}
