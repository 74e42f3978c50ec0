package porekey.web.access;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import java.util.function.Supplier;
import porekey.problem.Rejection;
import porekey.web.Htmx;

/** The two ends of a form that signs in: on with a login, or the same form again with what was wrong. */
final class SignInForms {
    private static final String HTML = MediaType.TEXT_HTML + ";charset=UTF-8";

    private SignInForms() {}

    static Response submit(Supplier<Response> action, Function<String, TemplateInstance> formWithError) {
        try {
            return action.get();
        } catch (Rejection rejection) {
            return page(
                    rejection.problem().status(),
                    formWithError.apply(rejection.problem().detail()));
        }
    }

    static Response page(int status, TemplateInstance page) {
        return Response.status(status).type(HTML).entity(page.render()).build();
    }

    static Response goTo(String path, NewCookie... cookies) {
        return Response.fromResponse(Htmx.redirect(path)).cookie(cookies).build();
    }

    /** A link to our sign-in page must not lead on to another site. */
    static String ownPage(String address) {
        return address.matches("/(?!/)[!-~&&[^\\\\]]*") ? address : "/";
    }
}
