package porekey.web.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestQuery;
import porekey.access.account.SignIn;
import porekey.access.http.LoginCookie;
import porekey.access.signon.SignOnProvider;
import porekey.web.Address;

/** Takes the browser to the provider and back; what the provider proves is then traded for a login of our own. */
@Path("/")
public class SingleSignOnPage {
    /** Holds the page that was asked for, which the provider's registered address has no room for. */
    private static final String NEXT = "porekey-next";

    private final SignOnProvider provider;
    private final SignIn signIn;
    private final LoginCookie cookie;

    SingleSignOnPage(SignOnProvider provider, SignIn signIn, LoginCookie cookie) {
        this.provider = provider;
        this.signIn = signIn;
        this.cookie = cookie;
    }

    @GET
    @Path("sign-in/provider")
    public Response leave(@RestQuery @DefaultValue("/") String next) {
        return SignInForms.goTo(
                "/sign-in/sso", nextCookie(URLEncoder.encode(SignInForms.ownPage(next), StandardCharsets.UTF_8), 3600));
    }

    @GET
    @Path("sign-in/sso")
    public Response arrive(@RestCookie(NEXT) @DefaultValue("") String asked, RoutingContext context) {
        String next = SignInForms.ownPage(
                asked.matches("([\\w.*-]|%\\p{XDigit}{2})*") ? URLDecoder.decode(asked, StandardCharsets.UTF_8) : "/");
        return SignInForms.submit(
                () -> provider.identify(context)
                        .map(person -> SignInForms.goTo(
                                next,
                                cookie.holding(
                                        signIn.withProvider(person.subject(), person.email(), person.emailVerified()),
                                        context.request()),
                                nextCookie("", 0)))
                        .orElseGet(() -> Response.status(Response.Status.FOUND)
                                .header("Location", provider.signOnAddress(context))
                                .build()),
                error -> SignInPages.Templates.signIn("", next, start(next), false, error));
    }

    static Address start(String next) {
        return Address.of("/sign-in/provider").with("next", next);
    }

    private static NewCookie nextCookie(String value, int seconds) {
        return new NewCookie.Builder(NEXT)
                .value(value)
                .path("/sign-in/sso")
                .maxAge(seconds)
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .build();
    }
}
