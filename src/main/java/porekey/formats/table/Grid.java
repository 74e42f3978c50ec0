package porekey.formats.table;

import java.util.List;
import java.util.SortedMap;

/**
 * The cells of one sheet, or of a CSV file.
 *
 * @param title empty for a CSV file
 * @param rows those that are not empty
 */
record Grid(String title, List<Row> rows) {
    /** What a spreadsheet has made of a cell's text. */
    enum Kind {
        TEXT,
        /** A number as it would be typed. */
        NUMBER,
        /** A date, a truth value, a formatted number, or a formula without a text. */
        OTHER
    }

    /** @param text with LF for each line break, since spreadsheets keep no other */
    record Value(String text, Kind kind) {
        static final Value EMPTY = new Value("", Kind.TEXT);

        Value {
            text = text.replace("\r\n", "\n");
        }
    }

    /**
     * @param cells by column, those that are not empty
     * @param width with the empty ones
     */
    record Row(int number, SortedMap<Integer, Value> cells, int width) {
        Value cell(int column) {
            return cells.getOrDefault(column, Value.EMPTY);
        }

        String text(int column) {
            return cell(column).text();
        }
    }

    boolean isDelimited() {
        return title.isEmpty();
    }
}
