package porekey.cli.remote;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import porekey.cli.GameOptions;

/** The options that say which service and project a command is about. The token is no option: others can see those. */
final class ConnectionOptions {
    static final String TOKEN = "POREKEY_TOKEN";
    private static final String CA_CERT = "POREKEY_CA_CERT";

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--server",
            paramLabel = "URL",
            defaultValue = "${env:POREKEY_URL}",
            description = "The service's address. The default is POREKEY_URL.")
    @Nullable
    URI server;

    @Option(names = "--project", paramLabel = "SLUG", description = "The project. The default is that of porekey.yml.")
    @Nullable
    String project;

    @Mixin
    GameOptions game;

    @Option(
            names = "--ca-cert",
            paramLabel = "FILE",
            description = "Also trust the certificates in this PEM file. The default is POREKEY_CA_CERT.")
    @Nullable
    Path caCert;

    ServiceClient open() throws IOException {
        URI server = this.server;
        if (server == null) {
            throw new ParameterException(
                    spec.commandLine(), "Missing required option: '--server=URL'. Or set POREKEY_URL.");
        }
        project();
        String token = System.getenv().getOrDefault(TOKEN, "").strip();
        if (!String.valueOf(server.getScheme()).matches("(?i)https?")
                || server.getHost() == null
                || server.getRawUserInfo() != null
                || server.getRawQuery() != null
                || server.getRawFragment() != null) {
            throw new ParameterException(
                    spec.commandLine(), "--server must be an address such as https://porekey.example.com.");
        } else if (!token.matches("[ -~]+")) {
            throw new ParameterException(
                    spec.commandLine(),
                    "set " + TOKEN + " to a token of the project. A lead makes one on the project's Access page.");
        }
        String named = System.getenv().getOrDefault(CA_CERT, "");
        Path trusted = caCert != null || named.isEmpty() ? caCert : Path.of(named);
        return new ServiceClient(
                server,
                token,
                HttpsProxy.from(System.getenv()).orElse(null),
                trusted,
                spec.commandLine().getErr());
    }

    String project() {
        if (project == null) {
            project = game.project()
                    .orElseThrow(() -> new ParameterException(
                            spec.commandLine(),
                            "Missing required option: '--project=SLUG'. Or name it in porekey.yml."));
        }
        return project;
    }

    String projectPath() {
        return "/projects/" + URLEncoder.encode(project(), StandardCharsets.UTF_8);
    }
}
