package porekey.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Charsets;
import porekey.formats.po.Refusal;

/** Reads delimited text. Its delimiter is the one under which a row of headings shows. */
final class CsvGrid {
    private static final int HEAD = 1 << 16;

    /** How well a delimiter suits the start of a file: its best row of headings. */
    private record Fit(CSVFormat format, int headings) {
        static Fit of(CSVFormat format, List<Grid.Row> rows, ToIntFunction<Grid.Row> likeHeadings) {
            return rows.stream()
                    .limit(SheetLayout.TITLE_ROWS)
                    .max(Comparator.comparingInt(likeHeadings))
                    .map(best -> new Fit(
                            format.builder()
                                    .setIgnoreSurroundingSpaces(isSpaced(best))
                                    .get(),
                            likeHeadings.applyAsInt(best)))
                    .orElse(new Fit(format, 0));
        }

        /** Whoever writes "Key, Source" means no text to start with a space. */
        private static boolean isSpaced(Grid.Row headings) {
            return headings.cells().tailMap(1).values().stream()
                    .allMatch(cell -> cell.text().startsWith(" "));
        }
    }

    private CsvGrid() {}

    /**
     * @param encoding used only if the file is not Unicode
     * @param likeHeadings how many of a row's cells are headings that mean something
     * @param refuseIfNoDrop is shown the start of a file before a fault in the rest counts
     */
    static Grid read(
            String name,
            byte[] bytes,
            @Nullable Charset encoding,
            ToIntFunction<Grid.Row> likeHeadings,
            Consumer<Grid> refuseIfNoDrop) {
        Charset unicode = Objects.requireNonNullElse(Charsets.wide(bytes), StandardCharsets.UTF_8);
        Optional<String> exact = Charsets.decode(bytes, unicode)
                .or(() -> encoding == null ? Optional.empty() : Charsets.decode(bytes, encoding));
        String text = exact.orElseGet(() -> new String(bytes, unicode)).replaceFirst("\\A\uFEFF+", "");
        String head = text.substring(0, Math.min(text.length(), HEAD));
        CSVFormat format = Stream.of(',', ';', '\t')
                .map(delimiter -> CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreEmptyLines(false)
                        .get())
                .map(each -> Fit.of(each, start(head, each), likeHeadings))
                .max(Comparator.comparingInt(Fit::headings))
                .orElseThrow()
                .format();
        refuseIfNoDrop.accept(new Grid("", start(head, format)));
        if (exact.isEmpty()) {
            throw new Refusal(
                    "undecodable",
                    name,
                    (int) text.substring(0, text.indexOf('\uFFFD') + 1).lines().count(),
                    "the file is not UTF-8" + (encoding == null ? "" : " or " + encoding)
                            + ". Save it as \"CSV UTF-8\" or .xlsx, or name its encoding with --encoding, such as windows-1252.");
        }
        var rows = new ArrayList<Grid.Row>();
        int badLine = parse(text, format, rows);
        if (badLine > 0 && format.getDelimiterString().equals("\t") && !text.contains("\"\"")) {
            // Most programs but spreadsheets write tab-separated text without quoting.
            rows.clear();
            badLine = parse(text, format.builder().setQuote(null).get(), rows);
        }
        if (badLine > 0) {
            throw new Refusal(
                    "broken-csv",
                    name,
                    badLine,
                    "a quote in this row is left open, or not doubled. If the file was cut short, ask for it again; else save it from a spreadsheet.");
        }
        return new Grid("", rows);
    }

    private static List<Grid.Row> start(String head, CSVFormat format) {
        var rows = new ArrayList<Grid.Row>();
        parse(head, format.builder().setTrailingData(true).get(), rows);
        return rows;
    }

    /** Gives the line of the row that cannot be read; 0 if there is none. */
    private static int parse(String text, CSVFormat format, List<Grid.Row> rows) {
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                var cells = new TreeMap<Integer, Grid.Value>();
                for (int column = 0; column < record.size(); column++) {
                    String cell = record.get(column);
                    if (!cell.isEmpty()) {
                        cells.put(
                                column,
                                new Grid.Value(cell, SheetRows.isError(cell) ? Grid.Kind.OTHER : Grid.Kind.TEXT));
                    }
                }
                if (!cells.isEmpty()) {
                    rows.add(new Grid.Row(line, cells, record.size()));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return line;
        }
    }
}
