package porekey.access.signon;

import io.quarkus.logging.Log;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.OidcProviderClient;
import io.quarkus.oidc.OidcSession;
import io.quarkus.oidc.UserInfo;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;
import porekey.access.AccessSettings;
import porekey.problem.Rejection;

/**
 * The OpenID Connect provider. Quarkus speaks the protocol; it is called from here, and not through an annotation, so
 * that each failure becomes a {@link Rejection} that a page can show.
 */
@ApplicationScoped
public class SignOnProvider {
    /** For a step that may take several requests. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The subject names the issuer too. */
    public record Person(String subject, @Nullable String email, boolean emailVerified) {}

    private final HttpAuthenticator authenticator;
    private final OidcSession session;
    private final OidcProviderClient client;
    private final AccessSettings settings;

    SignOnProvider(
            HttpAuthenticator authenticator, OidcSession session, OidcProviderClient client, AccessSettings settings) {
        this.authenticator = authenticator;
        this.session = session;
        this.client = client;
        this.settings = settings;
    }

    /** Where the browser signs on. This also sets the cookie that ties the answer to this browser. */
    public String signOnAddress(RoutingContext context) {
        ChallengeData challenge = ask(() -> authenticator.getChallenge(context));
        return Optional.ofNullable(challenge).stream()
                .flatMap(each -> each.getHeaders().entrySet().stream())
                .filter(header -> header.getKey().toString().equalsIgnoreCase("Location"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(SignOnProvider::unreachable);
    }

    /** Who has just come back from the provider; nobody if the browser has yet to go there. */
    public Optional<Person> identify(RoutingContext context) {
        String error = context.request().getParam("error");
        if (error != null) {
            // Anyone can put words into this address, so only a code is shown.
            throw new Rejection(
                    403,
                    "sign-in-refused",
                    "The sign-on provider did not let you in"
                            + (error.matches("[a-z_]{1,40}") ? " (" + error + ")" : "")
                            + ". Try again, or ask an administrator.");
        }
        SecurityIdentity identity = ask(() -> authenticator.attemptAuthentication(context));
        if (identity == null || !(identity.getPrincipal() instanceof JsonWebToken token)) {
            return Optional.empty();
        }
        ask(session::logout);
        var person = new Person(
                token.getIssuer() + " " + token.getSubject(),
                token.getClaim("email"),
                isTrue(token.getClaim("email_verified")));
        boolean enough = person.email() != null && (token.containsClaim("email_verified") || settings.trustEmail());
        return Optional.of(enough ? person : fromUserInfo(person.subject(), token, identity));
    }

    /** Some providers, such as Okta, keep the address or its verification out of the token. */
    private Person fromUserInfo(String subject, JsonWebToken token, SecurityIdentity identity) {
        try {
            UserInfo info = ask(() -> client.getUserInfo(
                    identity.getCredential(AccessTokenCredential.class).getToken()));
            if (info != null && token.getSubject().equals(info.getSubject())) {
                return new Person(subject, info.getEmail(), isTrue(info.get("email_verified")));
            }
        } catch (Rejection failed) {
            // Someone who has signed on before needs no address.
        }
        return new Person(subject, null, false);
    }

    /** Some providers send it as text. */
    private static boolean isTrue(@Nullable Object claim) {
        return String.valueOf(claim).matches("\"?true\"?");
    }

    private static <T> @Nullable T ask(Supplier<Uni<T>> step) {
        try {
            return step.get().await().atMost(PATIENCE);
        } catch (RuntimeException failure) {
            Log.warnf(
                    "single sign-on failed: %s",
                    Objects.requireNonNullElse(
                            failure.getMessage(), "the provider refused the code, or did not answer in time"));
            boolean unbelieved = failure instanceof AuthenticationFailedException
                    || failure instanceof AuthenticationCompletionException;
            throw unbelieved
                    ? new Rejection(
                            401,
                            "sign-on-failed",
                            "Single sign-on could not be completed. Try again; if it fails again, an administrator finds the cause in the service's log.")
                    : unreachable();
        }
    }

    private static Rejection unreachable() {
        return new Rejection(
                502,
                "provider-away",
                "The sign-on provider does not answer. Try again in a moment, or use a password.");
    }
}
