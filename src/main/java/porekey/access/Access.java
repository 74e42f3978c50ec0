package porekey.access;

import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.NotFoundException;
import java.util.Optional;
import java.util.function.Predicate;

/** The checks that a service makes before it acts, so that the API and the pages are guarded alike. */
@Named
@ApplicationScoped
public class Access {
    /** Where a request holds its caller, once the gate has identified them. */
    public static final String CALLER = Caller.class.getName();

    private final CurrentVertxRequest request;

    Access(CurrentVertxRequest request) {
        this.request = request;
    }

    public Caller caller() {
        return findCaller().orElseThrow(() -> new ForbiddenException("Sign in first."));
    }

    public boolean signedIn() {
        return findCaller().isPresent();
    }

    /** An outsider gets the same answer as for a project that does not exist. */
    public void require(long projectId, Role role) {
        Role held = caller().roleIn(projectId);
        if (held == null) {
            throw new NotFoundException();
        }
        if (!held.includes(role)) {
            throw new ForbiddenException("This needs the " + role.label() + " role, and yours is " + held.label()
                    + ". Ask one of the project's leads.");
        }
    }

    public boolean has(long projectId, Role role) {
        Role held = caller().roleIn(projectId);
        return held != null && held.includes(role);
    }

    /** Those that the caller reviews in a project of theirs. */
    public Languages languages(long projectId) {
        Rights held = caller().rightsIn(projectId);
        if (held == null) {
            throw new NotFoundException();
        }
        return held.languages();
    }

    public void requireAdministrator() {
        if (!caller().administrator()) {
            throw new ForbiddenException("Only an administrator can do this.");
        }
    }

    public Predicate<Long> visibleProjects() {
        Caller caller = caller();
        return projectId -> caller.roleIn(projectId) != null;
    }

    /** A token that could grant access would outlive its own revocation. */
    public void requireLeadInPerson(long projectId) {
        require(projectId, Role.LEAD);
        if (caller().projectToken()) {
            throw new ForbiddenException("A project token cannot manage access. Sign in to do this.");
        }
    }

    Optional<Caller> findCaller() {
        RoutingContext context = Arc.container().requestContext().isActive() ? request.getCurrent() : null;
        return context == null ? Optional.empty() : Optional.ofNullable(context.get(CALLER));
    }
}
