package porekey.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Writes rows by COPY, which is several times as fast as inserts. It starts with the first row. */
final class CopyRows implements AutoCloseable {
    private final Connection connection;
    private final String table;
    private final StringBuilder row = new StringBuilder();
    private @Nullable Writer out;

    /** @param table with its columns in brackets, unless all are written */
    CopyRows(Connection connection, String table) {
        this.connection = connection;
        this.table = table;
    }

    /** An {@code int[]} is an array, and any other value its text. */
    void add(@Nullable Object... values) throws SQLException {
        row.setLength(0);
        for (Object value : values) {
            if (value == null) {
                row.append("\\N");
            } else if (value instanceof int[] numbers) {
                row.append(
                        Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(",", "{", "}")));
            } else if (value instanceof String text) {
                escape(text);
            } else {
                row.append(value);
            }
            row.append('\t');
        }
        row.setCharAt(row.length() - 1, '\n');
        if (out == null) {
            var copy = new PGCopyOutputStream(connection.unwrap(PGConnection.class), "copy " + table + " from stdin");
            out = new BufferedWriter(new OutputStreamWriter(copy, StandardCharsets.UTF_8), 1 << 16);
        }
        try {
            out.append(row);
        } catch (IOException e) {
            throw cause(e);
        }
    }

    @Override
    public void close() throws SQLException {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            throw cause(e);
        }
    }

    private void escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\\' -> row.append("\\\\");
                case '\t' -> row.append("\\t");
                case '\n' -> row.append("\\n");
                case '\r' -> row.append("\\r");
                // PostgreSQL holds no NUL, and only a damaged entry has one.
                case '\0' -> row.append('␀');
                default -> row.append(c);
            }
        }
    }

    private static SQLException cause(IOException e) {
        return e.getCause() instanceof SQLException cause ? cause : new SQLException(e);
    }
}
