package porekey.access.http;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.net.URI;
import java.util.Optional;
import java.util.Set;

/** The defence against forged requests: browsers say where a request comes from, and pages cannot alter that. */
final class SameOrigin {
    private static final Set<HttpMethod> READING = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    private SameOrigin() {}

    /** A request that names no origin is no browser's, and may not use a browser's login */
    static boolean allows(HttpServerRequest request, Optional<URI> publicUrl, boolean withCookie) {
        if (READING.contains(request.method())) {
            return true;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin");
        }
        // Over plain HTTP, browsers send only this.
        String origin = request.getHeader("Origin");
        if (origin == null) {
            return !withCookie;
        }
        return origin.equalsIgnoreCase(publicUrl
                        .map(url -> url.getScheme() + "://" + url.getRawAuthority())
                        .orElse(""))
                || origin.replaceFirst("^https?://", "").equalsIgnoreCase(host(request));
    }

    private static String host(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority == null ? "?" : authority.host() + (authority.port() > 0 ? ":" + authority.port() : "");
    }
}
