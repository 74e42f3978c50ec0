package porekey.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;

/** The log of who uploaded, decided, changed or exported what. It holds no game text and no secret. */
@ApplicationScoped
@Transactional
public class Audit {
    private static final int LARGEST_PAGE = 500;

    private final Session session;
    private final Access access;

    Audit(Session session, Access access) {
        this.session = session;
        this.access = access;
    }

    /** Some entries, and the cursor of the following ones if there are more. */
    public record AuditPage(
            List<AuditEntry> items, @Nullable String next) {}

    /** Joins the caller's transaction: the entry is there exactly if the change is. */
    public void record(@Nullable Long projectId, String action, String detail) {
        recordAs(access.findCaller().map(Caller::name).orElse("porekey"), projectId, action, detail);
    }

    void recordAs(String actor, @Nullable Long projectId, String action, String detail) {
        session.createNativeMutationQuery("""
                        insert into audit_entry (at, actor, project_id, project, action, detail)
                        values (now(), :actor, :project, (select slug from project where id = :project), :action, :detail)
                        """)
                .setParameter("actor", actor)
                .setParameter("project", projectId, Long.class)
                .setParameter("action", action)
                .setParameter("detail", detail.replace('\0', ' '))
                .executeUpdate();
    }

    /** The newest entries of one project, for its leads, or of everything, for administrators. */
    public AuditPage page(@Nullable Long projectId, @Nullable String cursor, int limit) {
        if (projectId == null) {
            access.requireAdministrator();
        } else {
            access.require(projectId, Role.LEAD);
        }
        int size = Math.max(1, Math.min(limit, LARGEST_PAGE));
        var query = session.createNativeQuery(
                        "select id, at, actor, project, action, detail from audit_entry where id < :before"
                                + (projectId == null ? "" : " and project_id = :project") + " order by id desc",
                        Object[].class)
                .setParameter("before", position(cursor))
                .setMaxResults(size + 1);
        if (projectId != null) {
            query.setParameter("project", projectId);
        }
        List<AuditEntry> entries = query.list().stream()
                .map(row -> new AuditEntry(
                        (Long) row[0], (Instant) row[1], (String) row[2], (String) row[3], (String) row[4], (String)
                                row[5]))
                .toList();
        return entries.size() > size
                ? new AuditPage(
                        entries.subList(0, size),
                        Long.toString(entries.get(size - 1).id()))
                : new AuditPage(entries, null);
    }

    private static long position(@Nullable String cursor) {
        try {
            return cursor == null || cursor.isEmpty() ? Long.MAX_VALUE : Long.parseLong(cursor);
        } catch (NumberFormatException e) {
            throw Rejection.invalid("The cursor is not one of ours. Pass a page's 'next' unchanged.");
        }
    }
}
