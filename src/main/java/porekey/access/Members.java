package porekey.access;

import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;

/** Who has which role in a project. Its leads decide. */
@ApplicationScoped
@Transactional
public class Members {
    private final Access access;
    private final Audit audit;

    Members(Access access, Audit audit) {
        this.access = access;
        this.audit = audit;
    }

    public record MemberInfo(String name, Role role, @Schema(description = "The only languages that it reviews; null for all.", nullable = true) @Nullable List<String> languages, boolean disabled) {}

    public List<MemberInfo> list(long projectId) {
        access.requireLeadInPerson(projectId);
        return Member.<Member>list(
                        "from Member m join fetch m.account a where m.projectId = ?1 order by a.name", projectId)
                .stream()
                .map(Members::describe)
                .toList();
    }

    /** Without languages a member keeps the limit that they have, unless they become a lead. */
    public MemberInfo put(long projectId, String name, @Nullable Role role, @Nullable Languages languages) {
        access.requireLeadInPerson(projectId);
        Account account = Account.named(name)
                .orElseThrow(() -> Rejection.invalid("No account has that name. An administrator can make one."));
        Member member = Member.find("projectId = ?1 and account = ?2", projectId, account)
                .<Member>singleResultOptional()
                .orElseGet(Member::new);
        Languages kept = role == Role.LEAD ? Languages.ALL : Languages.fromColumn(member.languages);
        member.grant(Rights.of(role, Objects.requireNonNullElse(languages, kept)));
        member.projectId = projectId;
        member.account = account;
        member.persist();
        audit.record(projectId, "member.set", account.name + " as " + member.rights().label());
        return describe(member);
    }

    /** Also revokes the tokens that this member made for the project. */
    public void remove(long projectId, String name) {
        access.requireLeadInPerson(projectId);
        Account account = Account.named(name).orElse(null);
        if (account == null || Member.delete("projectId = ?1 and account = ?2", projectId, account) == 0) {
            throw Rejection.notFound("No such member.");
        }
        ApiToken.update("revoked = true where projectId = ?1 and account = ?2", projectId, account);
        audit.record(projectId, "member.remove", account.name);
    }

    private static MemberInfo describe(Member member) {
        return new MemberInfo(member.account.name, member.role, member.rights().languages().tags(), member.account.disabled);
    }
}
