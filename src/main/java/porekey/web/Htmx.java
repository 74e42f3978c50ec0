package porekey.web;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Lets a route answer a form with a redirect, whether the browser or htmx sent it. */
public class Htmx {
    /** The path stays relative, so that it holds behind a proxy. */
    public static Response redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }

    static boolean asked(ContainerRequestContext request) {
        return request.getHeaderString("HX-Request") != null;
    }

    /** A script would follow the redirect unseen, and the address bar would stay behind. */
    @ServerResponseFilter
    void redirectWholePage(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() == Response.Status.SEE_OTHER.getStatusCode() && asked(request)) {
            response.setStatus(Response.Status.NO_CONTENT.getStatusCode());
            response.getHeaders().put("HX-Redirect", response.getHeaders().remove(HttpHeaders.LOCATION));
        }
    }
}
