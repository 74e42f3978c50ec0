package porekey.server;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * Fills an empty install from a backup: it builds the schema as it was when the backup was taken, loads the rows in one
 * transaction, and then migrates them as an upgrade would.
 */
final class Restore {
    private Restore() {}

    static void into(Database database, BackupFile backup) throws IOException, SQLException {
        var schema = new Schema(database);
        int wanted = backup.manifest().schema();
        int present = schema.version();
        if (wanted > schema.newestVersion()) {
            throw BackupFile.newer(backup.path(), backup.manifest().porekey());
        }
        try (Connection connection = database.connect()) {
            requireEmpty(new Tables(connection), backup);
            if (present > wanted) {
                schema.dropEverything();
            }
            schema.migrateTo(wanted);
            connection.setAutoCommit(false);
            load(connection, backup);
            connection.commit();
        }
        schema.migrate();
    }

    private static void load(Connection connection, BackupFile backup) throws IOException, SQLException {
        var tables = new Tables(connection);
        Map<String, String> columns = tables.columns();
        if (!backup.manifest().tables().entrySet().containsAll(columns.entrySet())) {
            throw backup.refusal(
                    "its tables are not those of schema " + backup.manifest().schema() + ".");
        }
        String all = String.join(", ", columns.keySet());
        CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
        try (Statement statement = connection.createStatement()) {
            // A service may be running on this database.
            statement.execute("lock table " + all);
            requireEmpty(tables, backup);
            // Only the audit log can have rows.
            for (String table : columns.keySet()) {
                statement.execute("delete from " + table);
            }

            // Checked at the end, so that the order of the tables does not matter.
            Map<String, String> foreignKeys = tables.foreignKeys();
            for (String drop : foreignKeys.keySet()) {
                statement.execute(drop);
            }
            backup.forEachTable((table, rows) -> {
                // Any other table is one that someone put beside ours.
                if (columns.containsKey(table)) {
                    copy.copyIn("copy " + table + " (" + columns.get(table) + ") from stdin", rows);
                }
            });
            for (String add : foreignKeys.values()) {
                statement.execute(add);
            }
            statement.execute("analyze " + all);
        }
        try (PreparedStatement advance = connection.prepareStatement("select setval(to_regclass(?), ?)")) {
            for (Map.Entry<String, Long> sequence :
                    backup.manifest().sequences().entrySet()) {
                advance.setString(1, sequence.getKey());
                advance.setLong(2, sequence.getValue());
                advance.execute();
            }
        }
    }

    private static void requireEmpty(Tables tables, BackupFile backup) throws SQLException {
        if (tables.holdData()) {
            throw backup.refusal("not restored, because this install holds data already."
                    + " Restore into a new --data-dir or an empty database.");
        }
    }
}
