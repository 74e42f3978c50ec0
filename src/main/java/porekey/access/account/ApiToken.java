package porekey.access.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.access.Languages;
import porekey.access.Rights;
import porekey.access.Role;

/** A script's key to one project. */
@Entity
class ApiToken extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String hash;
    String name;
    long projectId;

    /** Who made it; null for the holder of POREKEY_ADMIN_TOKEN. */
    @ManyToOne
    @Nullable
    Account account;

    @Enumerated(EnumType.STRING)
    Role role;

    @Nullable
    String languages;

    Instant createdAt = Instant.now();
    Instant expiresAt;
    boolean revoked;

    boolean active() {
        return !revoked && expiresAt.isAfter(Instant.now());
    }

    Rights rights() {
        return new Rights(role, Languages.fromColumn(languages));
    }

    void grant(Rights rights) {
        role = rights.role();
        languages = rights.languages().toColumn();
    }

    /** A token can do no more than its maker can today. Null if that is nothing. */
    @Nullable
    Rights rightsToday() {
        Rights ceiling = account == null
                ? Rights.LEAD
                : account.disabled ? null : account.toCaller().rightsIn(projectId);
        return ceiling == null ? null : rights().within(ceiling);
    }

    /** Oldest first. */
    static List<ApiToken> activeOf(Account maker) {
        return ApiToken.<ApiToken>list("account = ?1 order by id", maker).stream()
                .filter(ApiToken::active)
                .toList();
    }
}
