package porekey.access.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.access.Languages;
import porekey.access.Rights;
import porekey.access.Role;
import porekey.problem.Rejection;

/** Who has which rights in a project. Its leads decide. */
@ApplicationScoped
@Transactional
public class Members {
    private final Access access;
    private final Audit audit;
    private final Tokens tokens;

    Members(Access access, Audit audit, Tokens tokens) {
        this.access = access;
        this.audit = audit;
        this.tokens = tokens;
    }

    public record MemberInfo(
            String name,
            Role role,

            @Schema(description = "The only languages that the member reviews; null for all.", nullable = true)
            @Nullable
            List<String> languages,

            boolean disabled) {
        public Rights rights() {
            return new Rights(role, new Languages(languages));
        }
    }

    public List<MemberInfo> list(long projectId) {
        access.requireLeadInPerson(projectId);
        return Member.<Member>list(
                        "from Member m join fetch m.account a where m.projectId = ?1 order by a.name", projectId)
                .stream()
                .map(Members::describe)
                .toList();
    }

    /** Adds or changes. Without languages a member keeps the limit that they have, unless they become a lead. */
    public MemberInfo put(long projectId, String name, @Nullable Role role, @Nullable Languages languages) {
        Member member = findOrNew(projectId, name);
        Languages kept = role == Role.LEAD ? Languages.ALL : Languages.fromColumn(member.languages);
        return grant(member, Rights.of(role, Objects.requireNonNullElse(languages, kept)));
    }

    /** Rejects someone who is a member already. */
    public void add(long projectId, String name, Rights rights) {
        Member member = findOrNew(projectId, name);
        if (member.isPersistent()) {
            throw Rejection.conflict(
                    "already-member",
                    member.account.name + " is already a member, as "
                            + member.rights().label() + ". To change that, use the list.");
        }
        grant(member, rights);
    }

    /** Rejects the change if the member's rights no longer have the {@link Rights#label} that was seen. */
    public void change(long projectId, String name, String seen, Rights rights) {
        Member member = findOrNew(projectId, name);
        if (!member.isPersistent() || !member.rights().label().equals(seen)) {
            throw Rejection.conflict(
                    "changed-meanwhile",
                    "Someone has "
                            + (member.isPersistent()
                                    ? "made " + member.account.name + " a "
                                            + member.rights().label()
                                    : "removed " + member.account.name)
                            + " meanwhile, so nothing was saved. Load the page again.");
        }
        grant(member, rights);
    }

    /** Also revokes the tokens that this member made for the project. */
    public void remove(long projectId, String name) {
        access.requireLeadInPerson(projectId);
        Member member = Member.of(projectId, name).orElseThrow(() -> Rejection.notFound("No such member."));
        member.delete();
        audit.record(projectId, "member.remove", member.account.name);
        tokens.revokeAll(member.account, token -> token.projectId == projectId, "was removed");
    }

    private Member findOrNew(long projectId, String name) {
        access.requireLeadInPerson(projectId);
        return Member.of(projectId, name).orElseGet(() -> {
            var member = new Member();
            member.projectId = projectId;
            member.account = Account.named(name)
                    .orElseThrow(() -> Rejection.invalid("No account has that name. An administrator can make one."));
            return member;
        });
    }

    private MemberInfo grant(Member member, Rights rights) {
        String before = member.isPersistent() && !member.rights().equals(rights)
                ? " (was " + member.rights().label() + ")"
                : "";
        member.grant(rights);
        member.persist();
        audit.record(member.projectId, "member.set", member.account.name + " as " + rights.label() + before);
        return describe(member);
    }

    private static MemberInfo describe(Member member) {
        return new MemberInfo(
                member.account.name, member.role, member.rights().languages().tags(), member.account.disabled);
    }
}
