package porekey.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import porekey.access.http.FollowedLink;
import porekey.problem.Problem;

/** Shows a problem as a page, or as a notice where a script asked. */
class ProblemPages {
    @CheckedTemplate(basePath = "problem")
    static class Templates {
        static native TemplateInstance page(Problem problem);

        static native TemplateInstance notice(Problem problem);
    }

    @ServerResponseFilter
    void asHtml(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getEntity() instanceof Problem problem
                && (!request.getUriInfo().getPath().startsWith("/api/") || FollowedLink.is(request::getHeaderString))) {
            TemplateInstance html = Htmx.asked(request) ? Templates.notice(problem) : Templates.page(problem);
            response.setEntity(html.render(), null, MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
        }
    }
}
