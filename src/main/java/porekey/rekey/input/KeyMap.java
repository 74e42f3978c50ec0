package porekey.rekey.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Charsets;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.history.Export;
import porekey.match.Unit;

/** Reads a CSV of old and new keys, as porekey wrote it or as a spreadsheet saved it. */
public final class KeyMap {
    private static final String REMEDY = " A key map is a CSV with the columns old_key and new_key.";
    private static final Charset SPREADSHEET = Charset.forName("windows-1252");
    // A word, Kodi's #123, or Unreal's ",GUID" with a letter that makes it no number.
    private static final Pattern PLAIN =
            Pattern.compile("(?s)(?:[\\p{L}_]|#\\d|,(?=.*[\\p{L}&&[^Ee]])).*(?<![\\s\\u00A0])");
    private static final Pattern DATE_OR_TRUTH = Pattern.compile("(?i)true|false|\\p{L}{3,9}[-/ ]?\\d{1,4}");
    private static final int TITLE_ROWS = 10;

    private record Row(int line, List<String> cells) {}

    private record Columns(int firstRow, int oldKey, int newKey) {}

    private KeyMap() {}

    /** The old key for each new key. Throws a {@link Refusal} that names the line at fault. */
    public static Map<String, String> read(String name, byte[] bytes) {
        String text = decode(name, bytes);
        List<Row> headless = null;
        for (char delimiter : new char[] {'\t', ';', ',', '|'}) {
            List<Row> rows = rows(text, delimiter);
            Columns columns = columns(rows);
            if (columns != null) {
                return pairs(name, rows, columns);
            } else if (headless == null && !rows.isEmpty() && rows.stream().allMatch(KeyMap::isPair)) {
                headless = rows;
            }
        }
        if (headless == null) {
            throw new Refusal(
                    "bad-key-map",
                    name,
                    0,
                    "found no heading row, nor two cells in every row, or a quote is left open." + REMEDY);
        }
        return pairs(name, headless, new Columns(0, 0, 1));
    }

    /** With Unreal's keys that were given without their namespace made whole, where only one entry has them. */
    public static Map<String, String> completed(Map<String, String> pairs, List<Export> old, Export fresh) {
        Map<String, String> oldKeys = wholeKeys(old);
        Map<String, String> freshKeys = wholeKeys(List.of(fresh));
        var completed = new LinkedHashMap<String, String>();
        pairs.forEach((newKey, oldKey) ->
                completed.put(freshKeys.getOrDefault(newKey, newKey), oldKeys.getOrDefault(oldKey, oldKey)));
        return completed;
    }

    private static Map<String, String> wholeKeys(List<Export> exports) {
        List<String> keys = exports.stream()
                .flatMap(export -> export.units().stream())
                .map(Unit::key)
                .distinct()
                .toList();
        var whole = new HashMap<String, String>();
        for (String key : keys) {
            String bare = key.substring(key.indexOf(',') + 1);
            whole.merge(bare, key, (one, other) -> bare);
        }
        keys.forEach(whole::remove);
        return whole;
    }

    /** A key as a cell that no spreadsheet takes for a formula, a number or a date. {@link #read} undoes it. */
    public static String protect(String key) {
        boolean plain =
                PLAIN.matcher(key).matches() && !DATE_OR_TRUTH.matcher(key).matches();
        return plain ? key : "'" + key;
    }

    private static Map<String, String> pairs(String name, List<Row> rows, Columns columns) {
        var pairs = new LinkedHashMap<String, String>();
        for (Row row : rows.subList(columns.firstRow(), rows.size())) {
            String oldKey = cell(row, columns.oldKey());
            String newKey = cell(row, columns.newKey());
            if (!oldKey.isEmpty() && !newKey.isEmpty()) {
                String earlier = pairs.putIfAbsent(newKey, oldKey);
                if (earlier != null && !earlier.equals(oldKey)) {
                    throw new Refusal(
                            "bad-key-map",
                            name,
                            row.line(),
                            "the new key " + Quote.of(newKey) + " has two old keys, " + Quote.of(earlier) + " and "
                                    + Quote.of(oldKey) + ". Keep one of the rows.");
                }
            }
        }
        return pairs;
    }

    private static String cell(Row row, int column) {
        String cell = column < row.cells().size() ? row.cells().get(column) : "";
        return cell.startsWith("'") ? cell.substring(1) : cell.replaceAll("^[\\s\\u00A0]+|[\\s\\u00A0]+$", "");
    }

    private static boolean isPair(Row row) {
        return row.cells().size() >= 2 && row.cells().stream().skip(2).allMatch(String::isBlank);
    }

    private static @Nullable Columns columns(List<Row> rows) {
        for (int i = 0; i < Math.min(TITLE_ROWS, rows.size()); i++) {
            List<String> names = rows.get(i).cells().stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]|keys?|msgctxt", ""))
                    .toList();
            int oldKey = Math.max(names.indexOf("old"), names.indexOf("from"));
            int newKey = Math.max(names.indexOf("new"), names.indexOf("to"));
            if (oldKey >= 0 && newKey >= 0) {
                return new Columns(i + 1, oldKey, newKey);
            }
        }
        return null;
    }

    /** None, if the text is not CSV with this delimiter. */
    private static List<Row> rows(String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        var rows = new ArrayList<Row>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (!record.stream().allMatch(String::isBlank)) {
                    rows.add(new Row((int) parser.getCurrentLineNumber(), record.toList()));
                }
            }
            return rows;
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static String decode(String name, byte[] bytes) {
        Charset wide = Charsets.wide(bytes);
        // A wrong guess is safe: its keys match no entry, and the run says so.
        String text = wide != null
                ? new String(bytes, wide)
                : Charsets.decode(bytes, StandardCharsets.UTF_8).orElseGet(() -> new String(bytes, SPREADSHEET));
        if (text.indexOf('\0') >= 0) {
            throw new Refusal("bad-key-map", name, 0, "this is not a text file. Save it as CSV in UTF-8." + REMEDY);
        }
        return text.replaceFirst("\\A\uFEFF*(?:sep=.\\R)?", "");
    }
}
