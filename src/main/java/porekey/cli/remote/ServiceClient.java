package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.github.mizosoft.methanol.MultipartBodyPublisher;
import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;

/** The service as a client sees it. Every call may be repeated, so one that meets an outage is. */
final class ServiceClient implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<Integer> OUTAGES = Set.of(502, 503, 504);
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 307, 308);
    private static final int MOST_REDIRECTS = 5;
    private static final Duration LONGEST_ANSWER = Duration.ofMinutes(30);
    /** A service that has answered once is probably restarting; one that never has is probably not there. */
    private static final int TRIES_AT_FIRST = 4;

    private static final int TRIES_LATER = 20;

    private final HttpClient client;
    private final @Nullable HttpsProxy proxy;
    private final String base;
    private final String token;
    private final PrintWriter err;
    private final Path answer;
    private int tries = TRIES_AT_FIRST;

    /** @param caCert a file of certificates to trust beside Java's own */
    ServiceClient(URI address, String token, @Nullable HttpsProxy proxy, @Nullable Path caCert, PrintWriter err)
            throws IOException {
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(Duration.ofSeconds(10));
        if (proxy != null) {
            builder.proxy(proxy);
        }
        if (caCert != null) {
            builder.sslContext(PrivateCa.trusting(caCert));
        }
        this.client = builder.build();
        this.proxy = proxy;
        this.base = address.toString().replaceFirst("(/api/v1)?/*$", "");
        this.token = token;
        this.err = err;
        this.answer = Files.createTempFile("porekey-answer", null);
    }

    String page(String path) {
        return base + path;
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return JSON.readTree(download(path).toFile());
    }

    /** The body, in a file that the next call overwrites. */
    Path download(String path) throws IOException, InterruptedException {
        send(request(path));
        return answer;
    }

    JsonNode post(String path, UploadForm form, String idempotencyKey) throws IOException, InterruptedException {
        MultipartBodyPublisher body = form.body();
        send(request(path)
                .header("Content-Type", body.mediaType().toString())
                .header("Idempotency-Key", idempotencyKey)
                .POST(body));
        return JSON.readTree(answer.toFile());
    }

    /** With a body that is sent as JSON. */
    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        send(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body))));
        return JSON.readTree(answer.toFile());
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(answer);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(base + "/api/v1" + path))
                .header("Authorization", "Bearer " + token)
                .timeout(LONGEST_ANSWER);
    }

    private void send(HttpRequest.Builder request) throws IOException, InterruptedException {
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            if (proxy != null) {
                proxy.addLogin(request);
            }
            HttpResponse<Path> response = sendUntilAnswered(request.build());
            int status = response.statusCode();
            if (status / 100 == 2) {
                refuseIfPage(response);
                return;
            } else if (status == 407) {
                throw new IOException(
                        where(response.uri()) + ": the proxy wants a login, or refuses this one. Give it as in"
                                + " HTTPS_PROXY=http://USER:PASSWORD@HOST:PORT.");
            } else if (!REDIRECTS.contains(status)) {
                String detail = detail(status);
                if (status / 100 == 4) {
                    throw new Refusal("rejected", base, 0, detail);
                }
                throw new IOException(base + ": " + detail);
            }
            URI target = response.uri()
                    .resolve(response.headers().firstValue("Location").orElse(""));
            if (!sameService(response.uri(), target)) {
                throw new IOException(base + " redirects to " + target
                        + ". The token is not sent to another host: if that is the service, name it with --server.");
            }
            request.uri(target);
        }
        throw new IOException(base + " redirects in a circle.");
    }

    /** No call asks for a web page, and one must not be saved as an export or as the decisions. */
    private void refuseIfPage(HttpResponse<Path> response) throws IOException {
        String type = response.headers().firstValue("Content-Type").orElse("");
        if (type.toLowerCase(Locale.ROOT).startsWith("text/html")) {
            throw new IOException(base + ": the answer is a web page, and not porekey's. Check --server; or does a"
                    + " proxy ask for a sign-in?");
        }
    }

    private HttpResponse<Path> sendUntilAnswered(HttpRequest request) throws IOException, InterruptedException {
        var attempts = new AtomicInteger();
        RetryPolicy<HttpResponse<Path>> outages = RetryPolicy.<HttpResponse<Path>>builder()
                .handleIf(failure -> failure instanceof IOException
                        && certificateFault(failure).isEmpty())
                .handleResultIf(response -> response != null && OUTAGES.contains(response.statusCode()))
                .withBackoff(Duration.ofMillis(500), Duration.ofSeconds(5))
                .withMaxAttempts(TRIES_LATER)
                .abortIf((response, failure) -> attempts.get() >= tries)
                .onRetryScheduled(retry -> {
                    if (retry.getAttemptCount() == 1) {
                        err.println("No answer from " + base + " yet; trying again.");
                    }
                })
                .build();
        try {
            return Failsafe.with(outages).get(() -> {
                attempts.incrementAndGet();
                HttpResponse<Path> response = client.send(
                        request,
                        HttpResponse.BodyHandlers.ofFile(
                                answer, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING));
                tries = TRIES_LATER;
                return response;
            });
        } catch (FailsafeException e) {
            if (e.getCause() instanceof InterruptedException interrupted) {
                throw interrupted;
            }
            throw new IOException(
                    where(request.uri()) + ": " + trouble(Objects.requireNonNullElse(e.getCause(), e)), e);
        }
    }

    private String where(URI address) {
        return proxy != null && proxy.serves(address) ? base + ", through the proxy " + proxy : base;
    }

    private static String trouble(Throwable failure) {
        return certificateFault(failure)
                .map(fault -> "its certificate is not trusted: " + fault
                        + ". If a private CA signed it, name that CA's certificate with --ca-cert.")
                .orElse(
                        failure instanceof ConnectException
                                ? "nothing answers there. Is the service running?"
                                : "the connection failed: " + failure.getMessage());
    }

    /** What is wrong with the service's certificate, if that is why a call failed. Waiting will not mend it. */
    private static Optional<String> certificateFault(Throwable failure) {
        return ExceptionUtils.indexOfType(failure, CertificateException.class) < 0
                ? Optional.empty()
                : Optional.of(
                        String.valueOf(ExceptionUtils.getRootCause(failure).getMessage())
                                .replaceFirst("\\.$", ""));
    }

    private String detail(int status) {
        JsonNode problem;
        try {
            problem = JSON.readTree(answer.toFile());
        } catch (IOException notJson) {
            problem = MissingNode.getInstance();
        }
        return switch (status) {
            case 401 -> "the token is wrong, expired or revoked. Check POREKEY_TOKEN.";
            case 404 ->
                "there is no such project, run or pack, or the token may not see it. Check --server and --project.";
            default -> problem.path("detail").asText("the answer was HTTP " + status + ".");
        };
    }

    /** The same host and port, or the step from plain HTTP up to HTTPS on their usual ports. */
    static boolean sameService(URI from, URI to) {
        boolean sameEndpoint = from.getScheme().equalsIgnoreCase(to.getScheme()) && port(from) == port(to);
        boolean upgrade = port(from) == 80 && port(to) == 443 && "https".equalsIgnoreCase(to.getScheme());
        return from.getHost().equalsIgnoreCase(to.getHost()) && (sameEndpoint || upgrade);
    }

    private static int port(URI uri) {
        return uri.getPort() >= 0 ? uri.getPort() : "https".equalsIgnoreCase(uri.getScheme()) ? 443 : 80;
    }
}
