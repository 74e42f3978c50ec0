package porekey.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.database.StoredJson;
import porekey.formats.po.Translation;
import porekey.history.History;
import porekey.history.KnownEntry;

/** How lists and translations stand in columns. */
final class Columns {
    private Columns() {}

    /** One item a line; null for none. */
    static @Nullable String lines(List<String> items) {
        return items.isEmpty() ? null : String.join("\n", items);
    }

    static List<String> items(@Nullable String lines) {
        return lines == null ? List.of() : lines.indexOf('\n') < 0 ? List.of(lines) : List.of(lines.split("\n", -1));
    }

    static String text(Translation translation) {
        return translation.forms().isEmpty() ? "" : translation.forms().get(0);
    }

    /** Null where {@link #text} with the flag and the spelling is all of it, as they mostly are. */
    static @Nullable String details(Translation translation) {
        boolean plain = translation.forms().size() == 1
                && translation.comments().isEmpty()
                && translation.previous() == null
                && translation.damage() == null;
        return plain ? null : StoredJson.write(translation);
    }

    static Translation translation(String text, boolean fuzzy, @Nullable String spelling, @Nullable String details) {
        return details != null
                ? StoredJson.read(details, Translation.class)
                : new Translation(List.of(text), fuzzy, List.of(), null, null, spelling);
    }

    static int[] ids(List<KnownEntry> entries) {
        return entries.stream().mapToInt(KnownEntry::id).toArray();
    }

    /** From an integer array that was selected as text, which is much quicker to read than a JDBC array. */
    static IntStream numbers(String array) {
        return array.length() == 2
                ? IntStream.empty()
                : Arrays.stream(array.substring(1, array.length() - 1).split(",", -1))
                        .mapToInt(Integer::parseInt);
    }

    static List<KnownEntry> entries(String array, History history) {
        return numbers(array).mapToObj(history::entry).toList();
    }

    static Instant instant(ResultSet row, int column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }
}
