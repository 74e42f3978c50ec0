package porekey.webhook;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import io.quarkus.runtime.Startup;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import porekey.problem.Rejection;

/** Posts one signed message. It starts with the service, so that a bad setting stops the start. */
@Startup
@Singleton
class WebhookClient {
    private static final int SECONDS = 10;

    /** The description is ours: an answer's body is never read, so the log shows nothing that a receiver holds. */
    record Attempt(boolean delivered, String description) {}

    private final AddressGuard guard;

    // Vert.x, because the JDK's client cannot be told which address to connect to.
    private final HttpClient http;

    WebhookClient(Vertx vertx, @ConfigProperty(name = "porekey.webhook-allow") Optional<String> allowed) {
        guard = new AddressGuard(allowed.orElse(""));
        http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false).setConnectTimeout(SECONDS * 1000));
    }

    /** Rejects a host that is unknown, or that the guard refuses. */
    InetAddress resolve(URI url) {
        try {
            return guard.choose(url.getHost(), List.of(InetAddress.getAllByName(url.getHost())));
        } catch (UnknownHostException e) {
            throw Rejection.invalid("The service knows no host " + url.getHost() + ".");
        }
    }

    Attempt post(URI url, String secret, String messageId, String body) {
        try {
            int status = send(request(url, secret, messageId, body), body);
            return new Attempt(
                    status / 100 == 2,
                    "HTTP " + status + (status / 100 == 3 ? ": a redirect, which is not followed" : ""));
        } catch (Rejection refused) {
            return new Attempt(false, refused.problem().detail());
        } catch (CompletionException e) {
            return new Attempt(
                    false,
                    e.getCause() instanceof TimeoutException
                            ? "No answer in " + SECONDS + " seconds"
                            : e.getCause() instanceof SSLException
                                    ? "No TLS connection: is its certificate trusted?"
                                    : "The connection failed");
        }
    }

    /** It goes to the very address that was checked, since a second look-up might give another. */
    private RequestOptions request(URI url, String secret, String messageId, String body) {
        long now = Instant.now().getEpochSecond();
        RequestOptions request = new RequestOptions().setMethod(HttpMethod.POST).setAbsoluteURI(url.toString());
        return request.setServer(
                        SocketAddress.inetSocketAddress(new InetSocketAddress(resolve(url), request.getPort())))
                .setFollowRedirects(false)
                .putHeader("Content-Type", "application/json")
                .putHeader("User-Agent", "porekey")
                .putHeader("webhook-id", messageId)
                .putHeader("webhook-timestamp", Long.toString(now))
                .putHeader("webhook-signature", signature(secret, messageId, now, body));
    }

    private int send(RequestOptions options, String body) {
        return http.request(options)
                .compose(request -> exchange(request, body))
                .toCompletionStage()
                .toCompletableFuture()
                .orTimeout(2 * SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private static io.vertx.core.Future<Integer> exchange(HttpClientRequest request, String body) {
        // Closing cuts the answer short, which is no fault.
        request.exceptionHandler(cutShort -> {});
        return request.send(body)
                .map(response -> response.exceptionHandler(cutShort -> {}).statusCode())
                .timeout(SECONDS, TimeUnit.SECONDS)
                .onComplete(ended -> request.connection().close());
    }

    private static String signature(String secret, String messageId, long timestamp, String body) {
        try {
            return new Webhook(secret).sign(messageId, timestamp, body);
        } catch (EmptyWebhookSecretException | WebhookSigningException e) {
            throw new IllegalStateException(e);
        }
    }
}
