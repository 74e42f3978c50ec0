package porekey.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import porekey.request.Page;
import porekey.request.Paging;

/** The log of who uploaded, decided, changed or exported what. It holds no game text and no secret. */
@ApplicationScoped
@Transactional
public class Audit {
    private final Session session;
    private final Access access;

    Audit(Session session, Access access) {
        this.session = session;
        this.access = access;
    }

    /** Joins the caller's transaction: the entry is there exactly if the change is. */
    public void record(@Nullable Long projectId, String action, String detail) {
        recordAs(access.findCaller().map(Caller::name).orElse("porekey"), projectId, action, detail);
    }

    public void recordAs(String actor, @Nullable Long projectId, String action, String detail) {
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

    /** Newest first: of one project, for its leads, or of everything, for administrators. */
    public Page<AuditEntry> read(@Nullable Long projectId, Paging paging) {
        String sql = "select id, at, actor, project, action, detail from audit_entry where id < :below and "
                + visible(projectId) + " order by id desc";
        List<AuditEntry> entries = session.createNativeQuery(sql, AuditEntry.class)
                .setParameter("below", paging.below())
                .setMaxResults(paging.limit() + 1)
                .list();
        return paging.page(entries, count(projectId), AuditEntry::id);
    }

    private long count(@Nullable Long projectId) {
        return session.createNativeQuery("select count(*) from audit_entry where " + visible(projectId), Long.class)
                .getSingleResult();
    }

    private String visible(@Nullable Long projectId) {
        if (projectId == null) {
            access.requireAdministrator();
            return "true";
        }
        access.require(projectId, Role.LEAD);
        return "project_id = " + projectId;
    }
}
