package porekey.server;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Where the data is: in the outside database that the environment names, or else in a data folder. */
final class DataOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "${env:POREKEY_DATA_DIR:-porekey-data}",
            description = "The embedded database's folder (default: POREKEY_DATA_DIR, or porekey-data). "
                    + "Unused when POREKEY_DB_URL names an outside PostgreSQL.")
    private Path path;

    interface Work<T> {
        T on(Database database) throws IOException, SQLException;
    }

    DataFolder folder() {
        return new DataFolder(path);
    }

    /** For work on data that exists, whether or not the service is running. */
    <T> T withExisting(Work<T> work) throws IOException, SQLException {
        if (Database.outside(System.getenv()).isEmpty() && !folder().hasDatabase()) {
            throw new CannotProceed(folder() + " holds no porekey data: name the right folder with --data-dir.");
        }
        return with(work, () -> {
            int port = Postmaster.of(folder())
                    .orElseThrow(() -> new CannotProceed("the database in " + folder() + " is starting: try again."))
                    .port();
            return EmbeddedDatabase.at(folder(), port);
        });
    }

    /** For work that must not happen under a running service. */
    <T> T withUnused(Work<T> work) throws IOException, SQLException {
        return with(work, () -> {
            throw inUse();
        });
    }

    CannotProceed inUse() {
        return new CannotProceed("the data folder " + folder()
                + " is in use by another porekey: stop it, or choose another --data-dir.");
    }

    private interface WhenInUse {
        Database database() throws IOException;
    }

    private <T> T with(Work<T> work, WhenInUse whenInUse) throws IOException, SQLException {
        EarlyLogs.discard();
        Optional<Database> outside = Database.outside(System.getenv());
        if (outside.isPresent()) {
            return work.on(outside.get());
        }
        Optional<EmbeddedDatabase> started = EmbeddedDatabase.tryStart(folder());
        if (started.isEmpty()) {
            return work.on(whenInUse.database());
        }
        try (EmbeddedDatabase embedded = started.get()) {
            ExitHooks.closeAtExit(embedded);
            return work.on(embedded.database());
        }
    }
}
