package porekey.access;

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

    public record MemberInfo(String name, Role role, boolean disabled) {}

    public List<MemberInfo> list(long projectId) {
        access.requireLeadInPerson(projectId);
        return Member.<Member>list(
                        "from Member m join fetch m.account a where m.projectId = ?1 order by a.name", projectId)
                .stream()
                .map(Members::describe)
                .toList();
    }

    public MemberInfo put(long projectId, String name, @Nullable Role role) {
        access.requireLeadInPerson(projectId);
        if (role == null) {
            throw Rejection.invalid("Name a role: viewer, reviewer or lead.");
        }
        Account account = Account.named(name)
                .orElseThrow(() -> Rejection.invalid("No account has that name. An administrator can make one."));
        Member member = Member.find("projectId = ?1 and account = ?2", projectId, account)
                .<Member>singleResultOptional()
                .orElseGet(Member::new);
        member.projectId = projectId;
        member.account = account;
        member.role = role;
        member.persist();
        audit.record(projectId, "member.set", account.name + " as " + role.label());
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
        return new MemberInfo(member.account.name, member.role, member.account.disabled);
    }
}
