package porekey.access.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import porekey.access.AccessSettings;
import porekey.access.Caller;
import porekey.access.Secrets;

/** Finds who stands behind a token or a login cookie. Nothing is cached, so a revocation holds at once. */
@ApplicationScoped
@Transactional
public class Credentials {
    private final AccessSettings settings;

    Credentials(AccessSettings settings) {
        this.settings = settings;
    }

    public Optional<Caller> byToken(String secret) {
        if (settings.isAdminToken(secret)) {
            return Optional.of(Caller.ADMIN_TOKEN);
        }
        return ApiToken.find("from ApiToken t left join fetch t.account where t.hash = ?1", Secrets.hash(secret))
                .<ApiToken>singleResultOptional()
                .filter(ApiToken::active)
                .flatMap(Credentials::holderOf);
    }

    public Optional<Caller> byCookie(String secret) {
        return findLogin(secret).map(login -> login.account == null ? Caller.ADMIN_TOKEN : login.account.toCaller());
    }

    Optional<Login> findLogin(String secret) {
        String plain = Secrets.hash(secret);
        var hashes = new ArrayList<>(List.of(plain));
        settings.adminTokenHash().ifPresent(token -> hashes.add(Login.hashForAdminToken(secret, token)));
        return Login.find(
                        "from Login l left join fetch l.account where l.hash in ?1 and l.expiresAt > ?2",
                        hashes,
                        Instant.now())
                .<Login>singleResultOptional()
                .filter(login -> login.account == null ? !login.hash.equals(plain) : !login.account.disabled);
    }

    private static Optional<Caller> holderOf(ApiToken token) {
        return Optional.ofNullable(token.rightsToday())
                .map(rights -> new Caller(token.name + " (token)", false, null, Map.of(token.projectId, rights)));
    }
}
