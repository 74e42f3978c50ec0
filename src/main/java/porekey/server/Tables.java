package porekey.server;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What a database holds, read from its own catalog, so that no list of ours can fall behind a migration. */
final class Tables {
    /** Of no use in another install: logins and links end, and unfinished runs are scheduled again at start. */
    private static final Set<String> NOT_BACKED_UP =
            Set.of(Schema.HISTORY_TABLE, "login", "login_attempt", "setup_link", "scheduled_tasks");

    private final Connection connection;

    Tables(Connection connection) {
        this.connection = connection;
    }

    /** The tables that a backup holds, each with its columns. Names are quoted where SQL needs that. */
    Map<String, String> columns() throws SQLException {
        Map<String, String> tables = pairs("""
                select quote_ident(relname), string_agg(quote_ident(attname), ', ' order by attnum)
                from pg_class join pg_attribute on attrelid = pg_class.oid
                where relnamespace = (select oid from pg_namespace where nspname = current_schema())
                    and relkind = 'r' and attnum > 0 and not attisdropped and attgenerated = ''
                group by relname order by relname
                """);
        tables.keySet().removeAll(NOT_BACKED_UP);
        return tables;
    }

    /** The last number of each sequence that has given one. */
    Map<String, Long> sequences() throws SQLException {
        var sequences = new LinkedHashMap<String, Long>();
        pairs("""
                select quote_ident(sequencename), last_value from pg_sequences
                where schemaname = current_schema() and last_value is not null order by 1
                """).forEach((name, value) -> sequences.put(name, Long.parseLong(value)));
        return sequences;
    }

    /** For each foreign key, the statement that drops it and the one that adds it again. */
    Map<String, String> foreignKeys() throws SQLException {
        return pairs("""
                select format('alter table %s drop constraint %I', conrelid::regclass, conname),
                    format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
                from pg_constraint
                where contype = 'f' and connamespace = (select oid from pg_namespace where nspname = current_schema())
                """);
    }

    /** The audit log alone does not count: signing in to look at an empty install writes to it. */
    boolean holdData() throws SQLException {
        for (String table : columns().keySet()) {
            if (!table.equals("audit_entry")
                    && !pairs("select 1, 1 from " + table + " limit 1").isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private Map<String, String> pairs(String query) throws SQLException {
        var pairs = new LinkedHashMap<String, String>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                pairs.put(rows.getString(1), rows.getString(2));
            }
        }
        return pairs;
    }
}
