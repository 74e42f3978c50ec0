package porekey.access;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who made a request.
 *
 * @param name as history and the audit log show it
 * @param accountId null for the holder of POREKEY_ADMIN_TOKEN and for project tokens
 * @param roles by project id; an administrator needs none
 */
public record Caller(
        String name, boolean administrator, @Nullable Long accountId, Map<Long, Role> roles) {
    /** No account name holds a space, so none can pass for this one. */
    static final Caller ADMIN_TOKEN = new Caller("admin token", true, null, Map.of());

    public @Nullable Role roleIn(long projectId) {
        return administrator ? Role.LEAD : roles.get(projectId);
    }

    public boolean projectToken() {
        return !administrator && accountId == null;
    }
}
