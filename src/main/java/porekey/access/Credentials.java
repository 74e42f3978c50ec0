package porekey.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds who stands behind a token or a login cookie. Nothing is cached, so a revocation holds at once. */
@ApplicationScoped
@Transactional
class Credentials {
    private final AccessSettings settings;

    Credentials(AccessSettings settings) {
        this.settings = settings;
    }

    Optional<Caller> byToken(String secret) {
        if (settings.isAdminToken(secret)) {
            return Optional.of(Caller.ADMIN_TOKEN);
        }
        return ApiToken.find("from ApiToken t left join fetch t.account where t.hash = ?1", Secrets.hash(secret))
                .<ApiToken>singleResultOptional()
                .filter(ApiToken::active)
                .flatMap(Credentials::holderOf);
    }

    Optional<Caller> byCookie(String secret) {
        return findLogin(secret).map(login -> login.account == null ? Caller.ADMIN_TOKEN : callerOf(login.account));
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

    /** A token can do no more than its maker can today. */
    private static Optional<Caller> holderOf(ApiToken token) {
        Account maker = token.account;
        if (maker != null && maker.disabled) {
            return Optional.empty();
        }
        Role ceiling = maker == null ? Role.LEAD : callerOf(maker).roleIn(token.projectId);
        if (ceiling == null) {
            return Optional.empty();
        }
        Role role = ceiling.includes(token.role) ? token.role : ceiling;
        return Optional.of(new Caller(token.name + " (token)", false, null, Map.of(token.projectId, role)));
    }

    private static Caller callerOf(Account account) {
        return new Caller(account.name, account.administrator, account.id, Member.rolesOf(account));
    }
}
