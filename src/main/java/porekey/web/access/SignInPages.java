package porekey.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.AccessSettings;
import porekey.access.account.FirstAdministrator;
import porekey.access.account.SignIn;
import porekey.access.http.LoginCookie;
import porekey.web.Address;

/** The ways in and out: the first-start link, the sign-in form, and signing out. */
@Path("/")
public class SignInPages {
    private final SignIn signIn;
    private final FirstAdministrator setup;
    private final LoginCookie cookie;
    private final AccessSettings settings;

    SignInPages(SignIn signIn, FirstAdministrator setup, LoginCookie cookie, AccessSettings settings) {
        this.signIn = signIn;
        this.setup = setup;
        this.cookie = cookie;
        this.settings = settings;
    }

    @CheckedTemplate(basePath = "access", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance signIn(
                String name, String next, @Nullable Address signOn, boolean needsSetup, @Nullable String error);

        static native TemplateInstance setup(String key, String name, boolean open, @Nullable String error);
    }

    @GET
    @Path("sign-in")
    public Response signInForm(@RestQuery @DefaultValue("/") String next) {
        return SignInForms.page(200, signInForm("", next, null));
    }

    @POST
    @Path("sign-in")
    public Response signIn(
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String password,
            @RestForm @DefaultValue("/") String next,
            HttpServerRequest request) {
        return SignInForms.submit(
                () -> {
                    String secret = signIn.withPassword(
                            name, password, request.remoteAddress().host());
                    return SignInForms.goTo(SignInForms.ownPage(next), cookie.holding(secret, request));
                },
                error -> signInForm(name, next, error));
    }

    @POST
    @Path("sign-out")
    public Response signOut(@RestCookie(LoginCookie.NAME) @DefaultValue("") String secret, HttpServerRequest request) {
        signIn.end(secret);
        return SignInForms.goTo("/sign-in", cookie.cleared(request));
    }

    @GET
    @Path("setup")
    public Response setupForm(@RestQuery @DefaultValue("") String key) {
        boolean open = setup.isOpen(key);
        return SignInForms.page(open ? 200 : 403, Templates.setup(key, "", open, null));
    }

    @POST
    @Path("setup")
    public Response finishSetup(
            @RestForm @DefaultValue("") String key,
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String password,
            HttpServerRequest request) {
        return SignInForms.submit(
                () -> SignInForms.goTo("/", cookie.holding(setup.finish(key, name, password), request)),
                error -> Templates.setup(key, name, setup.isOpen(key), error));
    }

    private TemplateInstance signInForm(String name, String next, @Nullable String error) {
        String page = SignInForms.ownPage(next);
        return Templates.signIn(
                name, page, settings.singleSignOn() ? SingleSignOnPage.start(page) : null, setup.needed(), error);
    }
}
