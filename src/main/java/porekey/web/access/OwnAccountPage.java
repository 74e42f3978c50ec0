package porekey.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import porekey.access.Access;
import porekey.access.Caller;
import porekey.access.account.SignIn;
import porekey.access.http.LoginCookie;
import porekey.project.Project;
import porekey.project.Projects;

/** One's own roles and password. */
@Path("/account")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class OwnAccountPage {
    private final Access access;
    private final Projects projects;
    private final SignIn signIn;
    private final LoginCookie cookie;

    OwnAccountPage(Access access, Projects projects, SignIn signIn, LoginCookie cookie) {
        this.access = access;
        this.projects = projects;
        this.signIn = signIn;
        this.cookie = cookie;
    }

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance account(
                Caller caller, List<Project> projects, boolean hasPassword, boolean changed);
    }

    @GET
    public TemplateInstance show(@RestQuery boolean changed) {
        return Templates.account(access.caller(), projects.list(), signIn.callerHasPassword(), changed);
    }

    @POST
    @Path("password")
    public Response changePassword(
            @RestForm @DefaultValue("") String current,
            @RestForm @DefaultValue("") String password,
            HttpServerRequest request) {
        String secret = signIn.changeOwnPassword(
                current, password, request.remoteAddress().host());
        return SignInForms.goTo("/account?changed=true", cookie.holding(secret, request));
    }
}
