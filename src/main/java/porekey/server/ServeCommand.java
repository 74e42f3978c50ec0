package porekey.server;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import porekey.cli.ExitCode;
import porekey.intake.Limits;

/** Checks what can be explained in a sentence, readies the database, and then starts Quarkus. */
@Command(
        name = "serve",
        description = "Runs the web pages and the HTTP API, with an embedded PostgreSQL or an outside one.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey serve",
            "  porekey serve --host 0.0.0.0 --port 9000 --data-dir /srv/porekey",
            "  POREKEY_DB_URL=jdbc:postgresql://db/porekey porekey serve"
        })
public final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "PORT", description = "The port (default: 8080); 0 takes a free one.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1, this machine alone).")
    private String host = "127.0.0.1";

    @Mixin
    private DataOptions data;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > 65535) {
            throw new ParameterException(spec.commandLine(), "--port must be between 0 and 65535.");
        }
        EarlyLogs.discard();
        var settings = new HashMap<>(ServiceSettings.from(System.getenv()));
        settings.put("quarkus.http.limits.max-body-size", Long.toString(largestUpload()));
        Optional<Database> outside = Database.outside(System.getenv());
        var stopped = new CountDownLatch(1);
        try {
            Database database;
            Path scratch;
            if (outside.isPresent()) {
                requireFreePort();
                database = outside.get();
                scratch = Files.createTempDirectory("porekey");
            } else {
                database = startEmbedded(stopped);
                scratch = data.folder().scratch();
                DataFolder.remove(scratch);
                DataFolder.privateFolder(scratch);
            }
            ExitHooks.closeAtExit(() -> DataFolder.remove(scratch), stopped);
            new Schema(database).migrate();
            settings.putAll(database.quarkusSettings());
            settings.put("quarkus.http.host", host);
            settings.put("quarkus.http.port", Integer.toString(port));
            settings.put(
                    "quarkus.http.body.uploads-directory",
                    scratch.resolve("uploads").toString());
            // The default is one folder for the whole machine, and its first user would lock out all others.
            settings.put(
                    "quarkus.vertx.cache-directory", scratch.resolve("assets").toString());
            RunningService.run(settings);
            return ExitCode.DONE;
        } finally {
            stopped.countDown();
        }
    }

    /** A template and a full archive of drops, with room for the form around them. */
    private static long largestUpload() {
        Limits limits = Limits.fromEnvironment();
        return limits.fileBytes() + Math.max(limits.fileBytes(), limits.archiveBytes()) + (1 << 20);
    }

    private Database startEmbedded(CountDownLatch stopped) throws IOException {
        DataFolder folder = data.folder();
        // A second start with the same words meets both faults, and the folder is the one that matters.
        folder.tryLock().orElseThrow(data::inUse).close();
        requireFreePort();
        EmbeddedDatabase embedded = EmbeddedDatabase.tryStart(folder).orElseThrow(data::inUse);
        ExitHooks.closeAtExit(embedded, stopped);
        DatabaseWatch.keepAlive(embedded);
        return embedded.database();
    }

    private void requireFreePort() throws IOException {
        try {
            new ServerSocket(port, 1, InetAddress.getByName(host)).close();
        } catch (UnknownHostException e) {
            throw new CannotProceed("--host " + host + " is no address that this machine knows.", e);
        } catch (BindException e) {
            throw new CannotProceed(
                    String.valueOf(e.getMessage()).contains("in use")
                            ? "port " + port + " on " + host + " is already in use: choose another with --port."
                            : "cannot listen on port " + port + " of " + host + ": " + e.getMessage() + ".",
                    e);
        }
    }
}
