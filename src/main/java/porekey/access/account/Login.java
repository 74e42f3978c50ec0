package porekey.access.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import porekey.access.Secrets;

/** A browser's session. It lives in the database, so that every replica knows it and any can end it. */
@Entity
class Login extends PanacheEntityBase {
    @Id
    String hash;

    /** Null for the holder of POREKEY_ADMIN_TOKEN. */
    @ManyToOne
    @Nullable
    Account account;

    Instant expiresAt;

    /** The token's hash goes into it, so that a change of the token ends the logins made with it. */
    static String hashForAdminToken(String secret, String adminTokenHash) {
        return Secrets.hash(secret + adminTokenHash);
    }
}
