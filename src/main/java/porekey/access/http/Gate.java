package porekey.access.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import porekey.access.Access;
import porekey.access.AccessSettings;
import porekey.access.Caller;
import porekey.access.account.Credentials;
import porekey.problem.Outage;
import porekey.problem.Problem;

/**
 * Every request passes here before its body is read. Whatever is not listed as public needs a token or a login, so a
 * new route is closed until someone opens it.
 */
@Singleton
final class Gate {

    private static final Pattern STATIC = Pattern.compile("/(assets|webjars)/.*|/favicon\\.ico");
    private static final Pattern OPEN = Pattern.compile("/q/health(/\\w+)?|/q/openapi(\\.json|\\.yaml|\\.yml)?");

    private static final String BEARER = "Bearer ";
    /** Bodies other than uploads are read into memory. */
    private static final long LARGEST_BODY = 32 << 20;

    private static final long LARGEST_ANONYMOUS_BODY = 16 << 10;

    // Quarkus puts its own filters at orders from -300 to -1, and its body limit at -2.
    private static final int BEFORE_QUARKUS = -1000;
    private static final int AFTER_BODY_LIMIT = -1;

    private final Credentials credentials;
    private final AccessSettings settings;
    private final long largestUpload;

    Gate(
            Credentials credentials,
            AccessSettings settings,
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestUpload) {
        this.credentials = credentials;
        this.settings = settings;
        this.largestUpload = largestUpload.asLongValue();
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_QUARKUS).handler(this::identify);
        router.route().order(AFTER_BODY_LIMIT).handler(context -> {
            // For a body that does not announce its length.
            context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, bodyLimit(context));
            context.next();
        });
    }

    private void identify(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        boolean asset = STATIC.matcher(path).matches();
        SecurityHeaders.add(context, asset);
        String authorization = request.getHeader("Authorization");
        Cookie cookie = request.getCookie(LoginCookie.NAME);
        if (asset || OPEN.matcher(path).matches()) {
            checkLength(context);
        } else if (authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            admit(
                    context,
                    () -> credentials.byToken(
                            authorization.substring(BEARER.length()).strip()));
        } else if (cookie == null && !isEntrance(path)) {
            GateAnswers.signIn(context);
        } else if (!SameOrigin.allows(request, settings.publicUrl(), cookie != null)) {
            GateAnswers.answer(
                    context,
                    Problem.of(
                            403,
                            "cross-site",
                            "This request did not come from porekey's own pages. Scripts need a token."));
        } else if (cookie == null) {
            checkLength(context);
        } else {
            admit(context, () -> credentials.byCookie(cookie.getValue()));
        }
    }

    private void admit(RoutingContext context, Callable<Optional<Caller>> lookUp) {
        context.vertx().executeBlocking(lookUp, false).onComplete(found -> {
            if (found.failed()) {
                Outage.behind(found.cause())
                        .ifPresentOrElse(
                                outage -> GateAnswers.answer(context, outage.problem()),
                                () -> context.fail(found.cause()));
            } else if (found.result().isPresent() || isEntrance(context.normalizedPath())) {
                found.result().ifPresent(caller -> context.put(Access.CALLER, caller));
                checkLength(context);
            } else {
                GateAnswers.signIn(context);
            }
        });
    }

    private boolean isEntrance(String path) {
        return path.equals("/sign-in")
                || path.equals("/setup")
                || (path.matches("/sign-in/(provider|sso)") && settings.singleSignOn());
    }

    private void checkLength(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        long limit = bodyLimit(context);
        if (length != null && Long.parseLong(length) > limit) {
            GateAnswers.answer(
                    context,
                    Problem.of(413, "too-large", "This request is larger than the limit of " + limit + " bytes."));
        } else if (context.get(Access.CALLER) == null && context.request().getHeader("Transfer-Encoding") != null) {
            GateAnswers.answer(context, Problem.of(411, "length-required", "Send this request with a Content-Length."));
        } else {
            context.next();
        }
    }

    private long bodyLimit(RoutingContext context) {
        if (context.get(Access.CALLER) == null) {
            return LARGEST_ANONYMOUS_BODY;
        }
        String type = context.request().getHeader("Content-Type");
        return type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/") ? largestUpload : LARGEST_BODY;
    }
}
