package porekey.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import porekey.cli.Version;

/** Writes a database as it was at one moment to a ZIP, while the service goes on working. */
final class Backup {
    private Backup() {}

    static void write(Database database, OutputStream out) throws IOException {
        int schema = new Schema(database).versionInUse();
        try (Connection connection = database.connect();
                var zip = new ZipOutputStream(out)) {
            // One snapshot for every table.
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setReadOnly(true);
            var tables = new Tables(connection);
            var manifest =
                    new Manifest(Manifest.FORMAT, Version.number(), schema, tables.columns(), tables.sequences());

            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            var rows = new BufferedOutputStream(zip, 1 << 16);
            for (Map.Entry<String, String> table : manifest.tables().entrySet()) {
                zip.putNextEntry(new ZipEntry(Manifest.entryOf(table.getKey())));
                copy.copyOut("copy " + table.getKey() + " (" + table.getValue() + ") to stdout", rows);
                rows.flush();
            }
            if (new Schema(database).version() != schema) {
                throw new CannotProceed("the database was upgraded during the backup: take it again.");
            }
        } catch (SQLException e) {
            throw new CannotProceed("the backup failed: " + e.getMessage(), e);
        }
    }
}
