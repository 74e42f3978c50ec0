package porekey.server;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;

/** Short ways to look into a database. */
final class Databases {
    private Databases() {}

    static void execute(Database database, String sql) throws SQLException {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    static String value(Database database, String query) throws SQLException {
        try (Connection connection = database.connect();
                ResultSet row = connection.createStatement().executeQuery(query)) {
            row.next();
            return row.getString(1);
        }
    }

    /** A new, empty database on the same server. */
    static Database beside(Database database, String options) throws SQLException {
        String name = "d" + UUID.randomUUID().toString().replace("-", "");
        execute(database, "create database " + name + " " + options);
        return new Database(database.url().replaceFirst("/\\w+$", "/" + name), database.user(), database.password());
    }
}
