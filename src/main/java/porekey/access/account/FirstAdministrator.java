package porekey.access.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.hibernate.Session;
import porekey.access.AccessSettings;
import porekey.access.Audit;
import porekey.access.Secrets;
import porekey.access.account.Accounts.NewAccount;
import porekey.problem.Rejection;

/** The first administrator, made through a link that only someone at the server can see. */
@ApplicationScoped
@Transactional
public class FirstAdministrator {
    private final Session session;
    private final SignIn signIn;
    private final Audit audit;
    private final AccessSettings settings;

    FirstAdministrator(Session session, SignIn signIn, Audit audit, AccessSettings settings) {
        this.session = session;
        this.signIn = signIn;
        this.audit = audit;
        this.settings = settings;
    }

    public boolean needed() {
        return !Account.anyAdministrator();
    }

    /** The secret of a new link, good for a day, unless there is an administrator already. */
    public Optional<String> invite() {
        if (!needed()) {
            return Optional.empty();
        }
        String secret = Secrets.generate();
        session.createNativeMutationQuery("insert into setup_link values (:hash, now() + interval '1 day')")
                .setParameter("hash", Secrets.hash(secret))
                .executeUpdate();
        return Optional.of(secret);
    }

    /** With an administrator's token there may never be such an account, so only the very first start gives a link. */
    public Optional<String> inviteAtStart() {
        boolean invitedBefore = !session.createNativeQuery("select hash from setup_link limit 1", String.class)
                .list()
                .isEmpty();
        return invitedBefore && settings.adminTokenHash().isPresent() ? Optional.empty() : invite();
    }

    public boolean isOpen(String secret) {
        return needed()
                && !session.createNativeQuery(
                                "select hash from setup_link where hash = :hash and expires_at > now()", String.class)
                        .setParameter("hash", Secrets.hash(secret))
                        .list()
                        .isEmpty();
    }

    /** Uses up every link, and returns the secret of the new administrator's login. */
    public String finish(String secret, String name, String password) {
        session.createNativeMutationQuery("lock table setup_link in exclusive mode")
                .executeUpdate();
        if (!isOpen(secret)) {
            throw new Rejection(403, "link-used", "This link has been used or has expired.");
        }
        session.createNativeMutationQuery("delete from setup_link").executeUpdate();
        Account account = Accounts.add(new NewAccount(name, password, true));
        audit.recordAs(account.name, null, "account.create", account.name + ", administrator, by the first-start link");
        return signIn.open(account);
    }
}
