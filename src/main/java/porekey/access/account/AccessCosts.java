package porekey.access.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Rights;

/** What a change of access would take away besides the obvious, in sentences for whoever is about to make it. */
@ApplicationScoped
@Transactional
public class AccessCosts {
    private final Access access;
    private final Session session;

    AccessCosts(Access access, Session session) {
        this.access = access;
        this.session = session;
    }

    /** Of giving a member other rights, or with none, of removing them. */
    public List<String> ofMemberChange(long projectId, String name, @Nullable Rights next) {
        access.requireLeadInPerson(projectId);
        Member member = Member.of(projectId, name).orElse(null);
        if (member == null) {
            return List.of();
        }
        Account account = member.account;
        var costs = new ArrayList<String>();
        if (!Rights.LEAD.equals(next) && !account.administrator) {
            if (member.isOnlyLead()) {
                costs.add(onlyLead(member));
            }
            if (isCaller(account)) {
                costs.add("This is you: you will lose this page, and cannot change it back yourself.");
            }
        }
        for (ApiToken token : ApiToken.activeOf(account)) {
            if (token.projectId == projectId && (next == null || !account.administrator)) {
                costs.addAll(loss(token, next));
            }
        }
        return costs;
    }

    public List<String> ofDisabling(String name) {
        access.requireAdministrator();
        Account account = Account.named(name).filter(found -> !found.disabled).orElse(null);
        if (account == null) {
            return List.of();
        }
        var costs = new ArrayList<String>();
        costs.add((isCaller(account) ? "This is you: you are" : account.name + " is")
                + " signed out, and cannot sign in until an administrator enables the account.");
        Member.<Member>list("account = ?1 order by projectId", account).stream()
                .filter(Member::isOnlyLead)
                .forEach(member -> costs.add(onlyLead(member)));
        ApiToken.activeOf(account).forEach(token -> costs.addAll(loss(token, null)));
        return costs;
    }

    public List<String> ofRemovingAdministrator(String name) {
        access.requireAdministrator();
        Account account =
                Account.named(name).filter(found -> found.administrator).orElse(null);
        if (account == null) {
            return List.of();
        }
        var costs = new ArrayList<String>();
        if (isCaller(account)) {
            costs.add("This is you: you will lose this page, and every project that you are no member of.");
        }
        Map<Long, Rights> left = Member.rightsOf(account);
        ApiToken.activeOf(account).forEach(token -> costs.addAll(loss(token, left.get(token.projectId))));
        return costs;
    }

    /** What a token loses when its maker has only these rights left. */
    private List<String> loss(ApiToken token, @Nullable Rights makers) {
        Rights today = token.rightsToday();
        Rights left = makers == null ? null : token.rights().within(makers);
        if (today == null || (left != null && today.within(left).equals(today))) {
            return List.of();
        }
        String subject = "The token “" + token.name + "” of " + slug(token.projectId);
        return List.of(
                left == null
                        ? subject + " stops working."
                        : subject + " falls from " + today.label() + " to " + left.label() + ".");
    }

    private String onlyLead(Member member) {
        return member.account.name + " is the only lead of " + slug(member.projectId)
                + ". After this only administrators can upload to it or change its access.";
    }

    private boolean isCaller(Account account) {
        return account.id.equals(access.caller().accountId());
    }

    private String slug(long projectId) {
        return session.createNativeQuery("select slug from project where id = :id", String.class)
                .setParameter("id", projectId)
                .getSingleResult();
    }
}
