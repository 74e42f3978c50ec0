package porekey.access.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.problem.Rejection;

/** What administrators do with accounts. */
@ApplicationScoped
@Transactional
public class Accounts {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@+'-]{0,199}");

    private final Access access;
    private final Audit audit;
    private final PasswordThrottle throttle;
    private final Tokens tokens;

    Accounts(Access access, Audit audit, PasswordThrottle throttle, Tokens tokens) {
        this.access = access;
        this.audit = audit;
        this.throttle = throttle;
        this.tokens = tokens;
    }

    public record AccountInfo(
            String name,
            boolean administrator,
            boolean disabled,
            boolean hasPassword,
            boolean singleSignOn,
            Instant createdAt) {}

    /** The password is left out for someone who uses single sign-on. */
    public record NewAccount(
            @Schema(required = true, examples = "reviewer@studio.example") @Nullable
            String name,

            @Nullable String password,
            boolean administrator) {}

    /**
     * What is left out stays as it is.
     *
     * @param singleSignOn false forgets the provider's identity, so that the next sign-on links anew
     */
    public record AccountChange(
            @Nullable String password,
            @Nullable Boolean administrator,
            @Nullable Boolean disabled,
            @Nullable Boolean singleSignOn) {}

    public List<AccountInfo> list() {
        access.requireAdministrator();
        return Account.<Account>list("order by name").stream()
                .map(Accounts::describe)
                .toList();
    }

    public AccountInfo create(NewAccount wanted) {
        access.requireAdministrator();
        Account account = add(wanted);
        audit.record(null, "account.create", account.name + (account.administrator ? ", administrator" : ""));
        return describe(account);
    }

    public AccountInfo change(String name, AccountChange change) {
        access.requireAdministrator();
        // Locked, so that two administrators cannot remove each other at once.
        List<Account> administrators = Account.find("administrator = true and disabled = false order by id")
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
        Account account = Account.named(name).orElseThrow(() -> Rejection.notFound("No such account."));
        boolean last = administrators.size() == 1 && administrators.contains(account);
        if (last && (Boolean.FALSE.equals(change.administrator()) || Boolean.TRUE.equals(change.disabled()))) {
            throw Rejection.conflict(
                    "last-administrator", account.name + " is the last administrator. Appoint another one first.");
        }
        if (change.password() != null) {
            account.passwordHash = Passwords.hash(change.password());
            Login.delete("account", account);
            throttle.forget(account.name);
            audit.record(null, "account.password", account.name);
        }
        if (change.administrator() != null && change.administrator() != account.administrator) {
            account.administrator = change.administrator();
            audit.record(null, account.administrator ? "account.promote" : "account.demote", account.name);
        }
        if (change.disabled() != null && change.disabled() != account.disabled) {
            account.disabled = change.disabled();
            audit.record(null, account.disabled ? "account.disable" : "account.enable", account.name);
            // For good: enabling the account again brings none of them back.
            Login.delete("account", account);
            tokens.revokeAll(account, token -> true, "was disabled");
        }
        if (Boolean.FALSE.equals(change.singleSignOn()) && account.ssoSubject != null) {
            account.ssoSubject = null;
            Login.delete("account", account);
            audit.record(null, "account.unlink", account.name);
        }
        return describe(account);
    }

    static Account add(NewAccount wanted) {
        var account = new Account(validName(wanted.name()), wanted.administrator());
        if (wanted.password() != null) {
            account.passwordHash = Passwords.hash(wanted.password());
        }
        if (Account.named(account.name).isPresent()) {
            throw Rejection.conflict("name-taken", "There is already an account named " + account.name + ".");
        }
        account.persist();
        return account;
    }

    static String validName(@Nullable String name) {
        String normal = name == null ? "" : Account.normalize(name);
        if (!NAME.matcher(normal).matches()) {
            throw Rejection.invalid(
                    "An account's name is one word or an e-mail address: letters, digits and . _ @ + ' -");
        }
        return normal;
    }

    private static AccountInfo describe(Account account) {
        return new AccountInfo(
                account.name,
                account.administrator,
                account.disabled,
                account.passwordHash != null,
                account.ssoSubject != null,
                account.createdAt);
    }
}
