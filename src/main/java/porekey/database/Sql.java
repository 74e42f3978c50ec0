package porekey.database;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** Plain SQL, for bulk data and PostgreSQL's own functions. It joins the thread's transaction, if there is one. */
@ApplicationScoped
public class Sql {
    private final DataSource database;

    Sql(DataSource database) {
        this.database = database;
    }

    public interface Step<I, O> {
        O apply(I input) throws SQLException;
    }

    public interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    public <T> T withConnection(Step<Connection, T> work) {
        try (Connection connection = database.getConnection()) {
            return work.apply(connection);
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    public <T> List<T> query(String sql, Step<ResultSet, T> row, Object... parameters) {
        return withStatement(sql, parameters, statement -> {
            try (ResultSet rows = statement.executeQuery()) {
                var all = new ArrayList<T>();
                while (rows.next()) {
                    all.add(row.apply(rows));
                }
                return all;
            }
        });
    }

    public void forEach(String sql, RowReader reader, Object... parameters) {
        withStatement(sql, parameters, statement -> {
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    reader.read(rows);
                }
                return true;
            }
        });
    }

    public int update(String sql, Object... parameters) {
        return withStatement(sql, parameters, PreparedStatement::executeUpdate);
    }

    /** By the database's clock, so that all replicas tell the same time. */
    public Instant now() {
        return query("select clock_timestamp()", row -> row.getObject(1, OffsetDateTime.class))
                .get(0)
                .toInstant();
    }

    private <T> T withStatement(String sql, Object[] parameters, Step<PreparedStatement, T> work) {
        return withConnection(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (int i = 0; i < parameters.length; i++) {
                    statement.setObject(i + 1, parameters[i]);
                }
                return work.apply(statement);
            }
        });
    }
}
