package porekey.access;

import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The settings that bear on who gets in. */
@Singleton
public final class AccessSettings {
    private final Optional<String> adminTokenHash;
    private final Optional<URI> publicUrl;
    private final boolean singleSignOn;
    private final boolean trustEmail;

    AccessSettings(
            @ConfigProperty(name = "porekey.admin-token") Optional<String> adminToken,
            @ConfigProperty(name = "porekey.public-url") Optional<URI> publicUrl,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean singleSignOn,
            @ConfigProperty(name = "porekey.oidc-trust-email") Optional<Boolean> trustEmail) {
        this.adminTokenHash =
                adminToken.map(String::strip).filter(token -> !token.isEmpty()).map(Secrets::hash);
        this.publicUrl = publicUrl;
        this.singleSignOn = singleSignOn;
        this.trustEmail = trustEmail.orElse(false);
    }

    public boolean singleSignOn() {
        return singleSignOn;
    }

    /** Where browsers reach the service, if that is through a proxy. */
    public Optional<URI> publicUrl() {
        return publicUrl;
    }

    /** Whether the provider's e-mail addresses count as verified even where it does not say so. */
    public boolean trustEmail() {
        return trustEmail;
    }

    public Optional<String> adminTokenHash() {
        return adminTokenHash;
    }

    /** Compares hashes, so that the time taken says nothing of the token. */
    public boolean isAdminToken(String secret) {
        return adminTokenHash.filter(Secrets.hash(secret)::equals).isPresent();
    }
}
