package porekey.access;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who made a request.
 *
 * @param name as history and the audit log show it
 * @param accountId null for the holder of POREKEY_ADMIN_TOKEN and for project tokens
 * @param rights by project id; an administrator needs none
 */
public record Caller(
        String name, boolean administrator, @Nullable Long accountId, Map<Long, Rights> rights) {
    /** No account name holds a space, so none can pass for this one. */
    public static final Caller ADMIN_TOKEN = new Caller("admin token", true, null, Map.of());

    public @Nullable Rights rightsIn(long projectId) {
        return administrator ? Rights.LEAD : rights.get(projectId);
    }

    public @Nullable Role roleIn(long projectId) {
        Rights held = rightsIn(projectId);
        return held == null ? null : held.role();
    }

    public boolean projectToken() {
        return !administrator && accountId == null;
    }
}
