package porekey.access.http;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import porekey.problem.Problem;

/** The answers of the {@link Gate}: a problem document for programs, words or a redirect for browsers. */
final class GateAnswers {
    private GateAnswers() {}

    static void signIn(RoutingContext context) {
        HttpServerRequest request = context.request();
        HttpServerResponse response = context.response();
        if (forProgram(context)) {
            response.putHeader("WWW-Authenticate", "Bearer");
            answer(
                    context,
                    Problem.of(
                            401,
                            "unauthorized",
                            "Send a valid token, as 'Authorization: Bearer TOKEN'. Tokens can expire."));
        } else if (request.getHeader("HX-Request") != null) {
            response.putHeader("HX-Redirect", signInAndReturnTo(pageOf(request)));
            answer(context, Problem.of(401, "unauthorized", "Your login has ended. Sign in again."));
        } else {
            boolean isPage = request.method().equals(HttpMethod.GET) && !isApi(context);
            response.setStatusCode(303)
                    .putHeader("Location", signInAndReturnTo(isPage ? request.uri() : pageOf(request)));
            end(context, "");
        }
    }

    static void answer(RoutingContext context, Problem problem) {
        HttpServerResponse response = context.response().setStatusCode(problem.status());
        if (problem.status() == 503) {
            response.putHeader("Retry-After", "5");
        }
        if (forProgram(context)) {
            response.putHeader("Content-Type", Problem.MEDIA_TYPE);
            end(context, Json.encode(problem));
        } else {
            response.putHeader("Content-Type", "text/plain; charset=UTF-8");
            end(context, problem.detail());
        }
    }

    private static String signInAndReturnTo(String page) {
        return page.equals("/") ? "/sign-in" : "/sign-in?next=" + URLEncoder.encode(page, StandardCharsets.UTF_8);
    }

    /** The page that the request came from, less its origin. The sign-in form checks that it is one of ours. */
    private static String pageOf(HttpServerRequest request) {
        String referrer = request.getHeader("Referer");
        return referrer == null ? "/" : referrer.replaceFirst("^https?://[^/]*", "");
    }

    private static boolean forProgram(RoutingContext context) {
        return isApi(context) && !FollowedLink.is(context.request()::getHeader);
    }

    private static boolean isApi(RoutingContext context) {
        String path = context.normalizedPath();
        return path.startsWith("/api/") || path.startsWith("/q/");
    }

    /** The body is read and dropped: a client that is still sending would not see the answer. */
    private static void end(RoutingContext context, String body) {
        context.request().resume();
        context.response().end(body);
    }
}
