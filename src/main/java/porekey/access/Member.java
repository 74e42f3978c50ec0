package porekey.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
}
