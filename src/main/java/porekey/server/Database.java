package porekey.server;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.postgresql.Driver;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** How to reach a PostgreSQL database. Not a record, whose toString would show the password. */
final class Database {
    private final String url;
    private final String user;
    private final String password;

    Database(String url, String user, String password) {
        this.url = url;
        this.user = user;
        this.password = password;
    }

    /** The outside database, if the environment names one. */
    static Optional<Database> outside(Map<String, String> environment) {
        String given = environment.getOrDefault("POREKEY_DB_URL", "").strip();
        if (given.isEmpty()) {
            return Optional.empty();
        }
        String url = given.replaceFirst("^postgres(ql)?://", "jdbc:postgresql://");
        if (url.matches("[^/]*//[^/?]*@.*") || Driver.parseURL(url, null) == null) {
            throw new CannotProceed("POREKEY_DB_URL must look like jdbc:postgresql://HOST:5432/DATABASE, with the"
                    + " login in POREKEY_DB_USER and POREKEY_DB_PASSWORD.");
        }
        return Optional.of(new Database(
                url,
                environment.getOrDefault("POREKEY_DB_USER", ""),
                environment.getOrDefault("POREKEY_DB_PASSWORD", "")));
    }

    String url() {
        return url;
    }

    String user() {
        return user;
    }

    String password() {
        return password;
    }

    DataSource dataSource() {
        var source = new PGSimpleDataSource();
        if (!user.isEmpty()) {
            source.setUser(user);
        }
        if (!password.isEmpty()) {
            source.setPassword(password);
        }
        source.setURL(url);
        return source;
    }

    Connection connect() {
        try {
            return dataSource().getConnection();
        } catch (SQLException e) {
            throw unusable(e);
        }
    }

    void requireUnicode() {
        try (Connection connection = connect()) {
            String encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
            if (!"UTF8".equals(encoding) && !"SQL_ASCII".equals(encoding)) {
                throw new CannotProceed("the database at " + this + " is in " + encoding
                        + ", which cannot hold every language: create it with ENCODING 'UTF8'.");
            }
        } catch (SQLException e) {
            throw unusable(e);
        }
    }

    CannotProceed unusable(Throwable cause) {
        return new CannotProceed("cannot use the database at " + this + ": " + cause.getMessage(), cause);
    }

    Map<String, String> quarkusSettings() {
        return Map.of(
                "quarkus.datasource.jdbc.url", url,
                "quarkus.datasource.username", user,
                "quarkus.datasource.password", password);
    }

    /** Without the parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
