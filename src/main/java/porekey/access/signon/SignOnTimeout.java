package porekey.access.signon;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.common.OidcRequestFilter;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Quarkus limits only the time to connect, so a provider that stays silent would hold up a sign-on, or the start. */
@ApplicationScoped
@Unremovable
class SignOnTimeout implements OidcRequestFilter {
    private final Duration limit;

    SignOnTimeout(@ConfigProperty(name = "quarkus.oidc.connection-timeout") Duration limit) {
        this.limit = limit;
    }

    @Override
    public Uni<Void> filter(OidcRequestFilterContext context) {
        context.request().timeout(limit.toMillis());
        return Uni.createFrom().voidItem();
    }
}
