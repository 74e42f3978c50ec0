package porekey.access.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Audit;
import porekey.access.Caller;
import porekey.access.Languages;
import porekey.access.Rights;
import porekey.access.Role;
import porekey.access.Secrets;
import porekey.problem.Rejection;

/** A project's API tokens. Its leads make and revoke them. */
@ApplicationScoped
@Transactional
public class Tokens {
    /** Lets a secret scanner recognize one. */
    private static final String PREFIX = "porekey_";

    private static final Pattern NAME = Pattern.compile("\\P{C}{1,100}");
    private static final int USUAL_DAYS = 90;
    private static final int MOST_DAYS = 730;

    private final Access access;
    private final Audit audit;

    Tokens(Access access, Audit audit) {
        this.access = access;
        this.audit = audit;
    }

    /** It expires after so many days; 90 if they are left out. */
    public record NewToken(
            @Schema(required = true, examples = "nightly build") @Nullable
            String name,

            @Schema(required = true) @Nullable Role role,
            @Schema(examples = "90") @Nullable Integer days,

            @Schema(description = "The only languages that it reviews.", examples = "[\"pl\"]") @Nullable
            List<@Nullable String> languages) {}

    /** Its role and languages are what it has today, which is less than it was made with if its maker has lost rights. */
    public record TokenInfo(
            long id,
            String name,
            Role role,

            @Schema(description = "The only languages that it reviews; null for all.", nullable = true) @Nullable
            List<String> languages,

            @Schema(description = "The rights that it was made with.", examples = "reviewer for pl")
            String madeAs,

            String maker,
            Instant createdAt,
            Instant expiresAt,

            @Schema(description = "False once it has expired, and while its maker has no role in the project.")
            boolean active) {
        public Rights rights() {
            return new Rights(role, new Languages(languages));
        }

        public boolean expired() {
            return !expiresAt.isAfter(Instant.now());
        }
    }

    /** A new token with its secret, which is shown only this once. */
    public record IssuedToken(long id, String name, Role role, Instant expiresAt, String token) {}

    /** Those that were not revoked, newest first. */
    public List<TokenInfo> list(long projectId) {
        access.requireLeadInPerson(projectId);
        return ApiToken.<ApiToken>list("projectId = ?1 and revoked = false order by id desc", projectId).stream()
                .map(Tokens::describe)
                .toList();
    }

    public IssuedToken issue(long projectId, NewToken wanted) {
        access.requireLeadInPerson(projectId);
        String name = wanted.name() == null ? "" : wanted.name().strip();
        int days = wanted.days() == null ? USUAL_DAYS : wanted.days();
        if (!NAME.matcher(name).matches()) {
            throw Rejection.invalid("Give the token a name of up to 100 characters that says what uses it.");
        }
        Rights rights =
                Rights.of(wanted.role(), wanted.languages() == null ? Languages.ALL : Languages.of(wanted.languages()));
        if (days < 1 || days > MOST_DAYS) {
            throw Rejection.invalid("A token lasts from 1 to " + MOST_DAYS + " days.");
        }
        String secret = PREFIX + Secrets.generate();
        Long maker = access.caller().accountId();
        var token = new ApiToken();
        token.hash = Secrets.hash(secret);
        token.name = name;
        token.projectId = projectId;
        token.account = maker == null ? null : Account.findById(maker);
        token.grant(rights);
        token.expiresAt = token.createdAt.plus(Duration.ofDays(days));
        token.persist();
        audit.record(projectId, "token.create", name + " as " + rights.label() + ", for " + days + " days");
        return new IssuedToken(token.id, name, token.role, token.expiresAt, secret);
    }

    public void revoke(long projectId, long id) {
        access.requireLeadInPerson(projectId);
        ApiToken token = ApiToken.find("projectId = ?1 and id = ?2 and revoked = false", projectId, id)
                .<ApiToken>singleResultOptional()
                .orElseThrow(() -> Rejection.notFound("No such token."));
        token.revoked = true;
        audit.record(projectId, "token.revoke", token.name);
    }

    /** Ends some of an account's tokens, each with a line in its project's log that says what became of the maker. */
    void revokeAll(Account maker, Predicate<ApiToken> which, String because) {
        ApiToken.<ApiToken>list("account = ?1 and revoked = false order by id", maker).stream()
                .filter(which)
                .forEach(token -> {
                    token.revoked = true;
                    audit.record(token.projectId, "token.revoke", token.name + ", as " + maker.name + " " + because);
                });
    }

    private static TokenInfo describe(ApiToken token) {
        Rights today = token.rightsToday();
        Rights shown = Objects.requireNonNullElse(today, token.rights());
        return new TokenInfo(
                token.id,
                token.name,
                shown.role(),
                shown.languages().tags(),
                token.rights().label(),
                token.account == null ? Caller.ADMIN_TOKEN.name() : token.account.name,
                token.createdAt,
                token.expiresAt,
                token.active() && today != null);
    }
}
