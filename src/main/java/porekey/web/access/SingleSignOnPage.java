package porekey.web.access;

import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.jwt.JsonWebToken;
import porekey.access.LoginCookie;
import porekey.access.SignIn;
import porekey.web.access.SignInPages.Templates;

/** Quarkus takes the browser to the provider and back; what it proves is then traded for a login of our own. */
@Path("/sign-in/sso")
public class SingleSignOnPage {
    private final OidcSession providerSession;
    private final SignIn signIn;
    private final LoginCookie cookie;

    SingleSignOnPage(OidcSession providerSession, SignIn signIn, LoginCookie cookie) {
        this.providerSession = providerSession;
        this.signIn = signIn;
        this.cookie = cookie;
    }

    @GET
    @Authenticated
    public Response arrive(HttpServerRequest request) {
        JsonWebToken identity = providerSession.getIdToken();
        String subject = identity.getIssuer() + " " + identity.getSubject();
        String email = identity.getClaim("email");
        Object verified = identity.getClaim("email_verified");
        providerSession.logout().await().indefinitely();
        return Forms.submit(
                () -> {
                    String secret = signIn.withProvider(subject, email, "true".equals(String.valueOf(verified)));
                    return Forms.goTo("/", cookie.holding(secret, request));
                },
                error -> Templates.signIn("", "/", true, false, error));
    }
}
