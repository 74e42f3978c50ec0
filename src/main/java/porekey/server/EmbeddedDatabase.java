package porekey.server;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;
import org.jspecify.annotations.Nullable;

/**
 * A real PostgreSQL in the data folder. The library that runs it is made for tests, where losing data and letting
 * anyone in are fine, so nearly every default is turned round here.
 */
final class EmbeddedDatabase implements AutoCloseable {
    /** Long enough to replay the log after a crash. */
    private static final Duration START_WAIT = Duration.ofSeconds(90);

    /** Without it the programs end before they can say why. */
    private static final String WINDOWS_HINT =
            " On Windows it needs the Microsoft Visual C++ runtime (VCRUNTIME140.dll):"
                    + " install the Visual C++ Redistributable for x64, or name an outside PostgreSQL in POREKEY_DB_URL.";

    private final DataFolder folder;
    private final FileChannel lock;
    private @Nullable EmbeddedPostgres server;
    private int port;

    private EmbeddedDatabase(DataFolder folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Empty if another process holds the folder. */
    static Optional<EmbeddedDatabase> tryStart(DataFolder folder) throws IOException {
        Optional<EmbeddedDatabase> database = folder.tryLock().map(lock -> new EmbeddedDatabase(folder, lock));
        if (database.isPresent()) {
            try {
                database.get().launch();
            } catch (IOException | RuntimeException e) {
                database.get().close();
                throw e;
            }
        }
        return database;
    }

    static Database at(DataFolder folder, int port) throws IOException {
        return new Database("jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", folder.password());
    }

    synchronized Database database() throws IOException {
        return at(folder, port);
    }

    /** Starts the server again, on the same port, if it has died, and tells whether it had. */
    synchronized boolean revive() throws IOException {
        boolean died = lock.isOpen() && Postmaster.of(folder).isEmpty();
        if (died) {
            stopServer();
            launch();
        }
        return died;
    }

    private void launch() throws IOException {
        Postmaster.stopLeftover(folder);
        folder.requireSpace();
        folder.requireOwner();
        String password = folder.password();
        clearInterruptedWork();
        Redirect log = Redirect.appendTo(folder.log().toFile());
        try {
            server = EmbeddedPostgres.builder()
                    .setDataDirectory(DataFolder.privateFolder(folder.cluster()))
                    .setCleanDataDirectory(false)
                    // The library makes its programs writable for everyone.
                    .setOverrideWorkingDirectory(
                            DataFolder.privateFolder(folder.programs()).toFile())
                    .setPgBinaryResolver(new PostgresPrograms(folder.programs()))
                    // Its hook would stop the database under the requests that are still being answered.
                    .setRegisterShutdownHook(false)
                    .setLocaleConfig("auth", "scram-sha-256")
                    .setLocaleConfig("pwfile", folder.passwordFile().toString())
                    .setLocaleConfig("locale", "C")
                    .setLocaleConfig("locale-provider", "builtin")
                    .setLocaleConfig("builtin-locale", "C.UTF-8")
                    .setConnectConfig("password", password)
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("max_connections", "100")
                    .setServerConfig("log_checkpoints", "off")
                    // The details of an error quote row values, which may be game text.
                    .setServerConfig("log_error_verbosity", "terse")
                    .setPort(port)
                    .setPGStartupWait(START_WAIT)
                    .setOutputRedirector(log)
                    .setErrorRedirector(log)
                    .start();
        } catch (IOException | IllegalStateException e) {
            folder.requireSpace();
            String hint = SystemUtils.IS_OS_WINDOWS ? WINDOWS_HINT : "";
            throw new CannotProceed(
                    "PostgreSQL did not start (" + complaint(e) + "); see " + folder.log() + "." + hint, e);
        }
        port = server.getPort();
        Files.deleteIfExists(folder.unfinishedMark());
    }

    /** A first start that was killed leaves half-unpacked programs or half a database, which held no data yet. */
    private void clearInterruptedWork() throws IOException {
        if (Files.exists(folder.unfinishedMark())) {
            DataFolder.remove(folder.cluster());
        } else if (!Files.exists(folder.cluster())) {
            Files.createFile(folder.unfinishedMark());
        }
        try (Stream<Path> versions = Files.list(DataFolder.privateFolder(folder.programs()))) {
            for (Path version : versions.toList()) {
                if (!Files.exists(version.resolve(".exists"))) {
                    DataFolder.remove(version);
                }
            }
        }
    }

    private String complaint(Exception failure) throws IOException {
        if (!Files.exists(folder.log())) {
            return String.valueOf(failure.getMessage());
        }
        try (Stream<String> lines = Files.lines(folder.log(), StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.matches(".*(FATAL|PANIC|error).*"))
                    .reduce((earlier, later) -> later)
                    .orElse(String.valueOf(failure.getMessage()));
        }
    }

    private void stopServer() throws IOException {
        if (server != null) {
            server.close();
            server = null;
        }
        // The library waits only a few seconds, and not at all for a server that it failed to start.
        Postmaster.stopLeftover(folder);
    }

    @Override
    public synchronized void close() throws IOException {
        if (lock.isOpen()) {
            try (lock) {
                stopServer();
            }
        }
    }
}
