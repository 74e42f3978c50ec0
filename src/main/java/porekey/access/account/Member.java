package porekey.access.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToOne;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.access.Languages;
import porekey.access.Rights;
import porekey.access.Role;

/** An account's role in a project. */
@Entity
class Member extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long projectId;

    @ManyToOne
    Account account;

    @Enumerated(EnumType.STRING)
    Role role;

    @Nullable
    String languages;

    static Map<Long, Rights> rightsOf(Account account) {
        return Member.<Member>list("account", account).stream()
                .collect(Collectors.toUnmodifiableMap(member -> member.projectId, Member::rights));
    }

    Rights rights() {
        return new Rights(role, Languages.fromColumn(languages));
    }

    void grant(Rights rights) {
        role = rights.role();
        languages = rights.languages().toColumn();
    }

    /** Locked, so that two leads change it in turn. */
    static Optional<Member> of(long projectId, String name) {
        return Account.named(name)
                .flatMap(account -> Member.<Member>find("projectId = ?1 and account = ?2", projectId, account)
                        .withLock(LockModeType.PESSIMISTIC_WRITE)
                        .singleResultOptional());
    }

    boolean isOnlyLead() {
        return role == Role.LEAD
                && !account.disabled
                && count("projectId = ?1 and role = ?2 and account.disabled = false", projectId, Role.LEAD) == 1;
    }
}
