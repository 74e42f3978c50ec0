package porekey.access.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.AccessSettings;
import porekey.access.Audit;
import porekey.access.Caller;
import porekey.access.Secrets;
import porekey.problem.Rejection;

/** Opens and ends logins. Each way in returns the secret for the login cookie. */
@ApplicationScoped
public class SignIn {
    public static final Duration LIFETIME = Duration.ofDays(14);

    private final AccessSettings settings;
    private final Credentials credentials;
    private final PasswordThrottle throttle;
    private final Access access;
    private final Audit audit;

    SignIn(AccessSettings settings, Credentials credentials, PasswordThrottle throttle, Access access, Audit audit) {
        this.settings = settings;
        this.credentials = credentials;
        this.throttle = throttle;
        this.access = access;
        this.audit = audit;
    }

    /** The administrator's token is taken in place of a password, with any name or none. */
    public String withPassword(String name, String password, String address) {
        countAttempt(name, address);
        Account account = settings.isAdminToken(password.strip())
                ? null
                : verified(name, password).orElseThrow(() -> refused("That name and password do not match."));
        throttle.forgive(name, address);
        return open(account);
    }

    /**
     * For someone whom the single sign-on provider vouches for. The first time, the verified e-mail address finds the
     * account of that name, or makes one without any role. After that only the provider's subject counts.
     */
    @Transactional
    public String withProvider(String subject, @Nullable String email, boolean emailVerified) {
        Account account = Account.find("ssoSubject", subject)
                .<Account>singleResultOptional()
                .orElseGet(() -> link(subject, emailVerified || settings.trustEmail() ? email : null));
        if (account.disabled) {
            throw refused("Your account is disabled. Ask an administrator.");
        }
        return open(account);
    }

    @Transactional
    public boolean callerHasPassword() {
        Long id = access.caller().accountId();
        return id != null && Account.count("id = ?1 and passwordHash is not null", id) > 0;
    }

    /** Ends the account's other logins. */
    public String changeOwnPassword(String current, String replacement, String address) {
        Caller caller = access.caller();
        if (caller.accountId() == null) {
            throw refused("A token has no password.");
        }
        String hash = Passwords.hash(replacement);
        countAttempt(caller.name(), address);
        Account account =
                verified(caller.name(), current).orElseThrow(() -> refused("That is not your current password."));
        throttle.forgive(caller.name(), address);
        return QuarkusTransaction.requiringNew().call(() -> {
            Account.update("passwordHash = ?1 where id = ?2", hash, account.id);
            Login.delete("account", account);
            audit.record(null, "account.password", account.name);
            return open(account);
        });
    }

    @Transactional
    public void end(String secret) {
        credentials.findLogin(secret).ifPresent(Login::delete);
    }

    @Transactional
    String open(@Nullable Account account) {
        String secret = Secrets.generate();
        var login = new Login();
        login.account = account;
        login.hash = account == null
                ? Login.hashForAdminToken(secret, settings.adminTokenHash().orElseThrow())
                : Secrets.hash(secret);
        login.expiresAt = Instant.now().plus(LIFETIME);
        Login.delete("expiresAt < ?1", Instant.now());
        login.persist();
        audit.recordAs(account == null ? Caller.ADMIN_TOKEN.name() : account.name, null, "account.sign-in", "");
        return secret;
    }

    private static Rejection refused(String why) {
        return new Rejection(403, "sign-in-refused", why);
    }

    private void countAttempt(String name, String address) {
        if (!throttle.allow(name, address)) {
            throw new Rejection(
                    429,
                    "too-many-attempts",
                    "Too many wrong passwords. Try again in " + PasswordThrottle.MINUTES + " minutes.");
        }
    }

    /** Hashing is slow, so it happens outside the transaction. */
    private static Optional<Account> verified(String name, String password) {
        Optional<Account> account = QuarkusTransaction.requiringNew().call(() -> Account.named(name));
        boolean right = Passwords.matches(
                password, account.map(found -> found.passwordHash).orElse(null));
        return account.filter(found -> right && !found.disabled);
    }

    private Account link(String subject, @Nullable String verifiedEmail) {
        if (verifiedEmail == null) {
            throw refused("The sign-on provider gave no verified e-mail address. Ask an administrator.");
        }
        Account account =
                Account.named(verifiedEmail).orElseGet(() -> new Account(Accounts.validName(verifiedEmail), false));
        if (account.ssoSubject != null) {
            throw refused("The account " + account.name + " belongs to another identity. Ask an administrator.");
        }
        account.ssoSubject = subject;
        account.persist();
        audit.recordAs(account.name, null, "account.link", "to the single sign-on provider");
        return account;
    }
}
