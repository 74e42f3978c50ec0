package porekey.access.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import porekey.access.Caller;

/** A person. Accounts are disabled and never deleted, so that history keeps its meaning. */
@Entity
@DynamicUpdate
class Account extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String name;

    @Nullable
    String passwordHash;

    @Nullable
    String ssoSubject;

    boolean administrator;
    boolean disabled;
    Instant createdAt = Instant.now();

    Account() {}

    Account(String name, boolean administrator) {
        this.name = name;
        this.administrator = administrator;
    }

    static String normalize(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    static Optional<Account> named(String name) {
        // PostgreSQL refuses a NUL even in a query.
        return name.contains("\0")
                ? Optional.empty()
                : find("name", normalize(name)).firstResultOptional();
    }

    static boolean anyAdministrator() {
        return count("administrator = true") > 0;
    }

    Caller toCaller() {
        return new Caller(name, administrator, id, Member.rightsOf(this));
    }
}
