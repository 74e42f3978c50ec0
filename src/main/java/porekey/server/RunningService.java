package porekey.server;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.context.Dependent;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import porekey.access.AccessSettings;
import porekey.access.account.FirstAdministrator;
import porekey.cli.ExitCode;
import porekey.cli.Version;

/** The running service: it says where it is, and waits to be stopped. */
@Unremovable
@Dependent
final class RunningService implements QuarkusApplication {
    private final HttpServer server;
    private final AccessSettings access;
    private final FirstAdministrator setup;
    private final String host;

    RunningService(
            HttpServer server,
            AccessSettings access,
            FirstAdministrator setup,
            @ConfigProperty(name = "quarkus.http.host") String host) {
        this.server = server;
        this.access = access;
        this.setup = setup;
        this.host = host;
    }

    /** Returns when the service has stopped. */
    static void run(Map<String, String> settings) {
        // Quarkus would expand ${...} inside a password or a path.
        settings.forEach((name, value) -> System.setProperty(name, value.replace("$", "\\$")));
        // With a handler of ours, Quarkus does not say why it failed.
        var failed = new AtomicReference<@Nullable Throwable>();
        Quarkus.run(RunningService.class, (code, failure) -> failed.set(failure));
        Throwable failure = failed.get();
        if (failure != null) {
            throw new CannotProceed("the service could not start: " + causes(failure), failure);
        }
    }

    /** Without the outermost, which only says that Quarkus failed. */
    private static String causes(Throwable failure) {
        Throwable first = Objects.requireNonNullElse(failure.getCause(), failure);
        return Stream.iterate(first, Objects::nonNull, Throwable::getCause)
                .map(cause -> Objects.requireNonNullElse(cause.getMessage(), cause.toString()))
                .distinct()
                .collect(Collectors.joining(": "))
                .replaceAll("\\s+", " ");
    }

    @Override
    public int run(String... args) {
        String shownHost = host.equals("0.0.0.0") || host.equals("::") ? "localhost" : host;
        URI local = URI.create("http://" + (shownHost.matches("[^\\[]*:.*") ? "[" + shownHost + "]" : shownHost) + ":"
                + server.getPort());
        System.out.println("porekey " + Version.number() + " is running at " + local);
        // Printed and not logged: logs are collected and kept.
        setup.inviteAtStart()
                .ifPresent(secret -> System.out.println("Create the administrator with this one-time link: "
                        + access.publicUrl().orElse(local).resolve("/setup?key=" + secret)));
        Quarkus.waitForExit();
        return ExitCode.DONE;
    }
}
