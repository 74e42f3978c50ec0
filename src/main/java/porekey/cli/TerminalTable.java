package porekey.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Rows under headings, for a terminal. Text columns come first and are set left; the others are set right. */
public final class TerminalTable {
    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    public TerminalTable(int textColumns, List<String> headings) {
        this.textColumns = textColumns;
        rows.add(headings);
    }

    public void add(List<String> row) {
        rows.add(row);
    }

    public void print(PrintWriter out) {
        var widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String gap = " ".repeat(widths[column] - cell.length());
                line.append(column == 0 ? "" : "  ");
                line.append(column < textColumns ? cell : gap).append(column < textColumns ? gap : cell);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
