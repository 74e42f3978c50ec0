package porekey.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Streams an XLSX whose cells are all text, with frozen headings. The same rows give the same bytes. */
public final class Workbook {
    /** A longer text is cut, since Excel would refuse the file. */
    public static final int LONGEST_CELL = 32_767;

    private static final int ROWS_AT_ONCE = 1_000;
    /** The number format that keeps a cell text when it is edited. */
    private static final String TEXT = "@";
    /** What XML cannot hold, and what a spreadsheet would read as the escape for such a character. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

    public record Column(String heading, int width) {}

    public interface Filling {
        void into(Workbook book) throws IOException;
    }

    private final org.dhatim.fastexcel.Workbook book;
    private @Nullable Worksheet sheet;
    private String title = "";
    private List<Column> columns = List.of();
    private int part;
    private int rows;
    private int flushed;

    private Workbook(OutputStream out) {
        book = new org.dhatim.fastexcel.Workbook(out, "porekey", null);
        book.setCompressionLevel(Deflater.BEST_SPEED);
    }

    /** Leaves the stream open. After a failure the file has no end, so that no reader takes it for whole. */
    public static void write(OutputStream out, Filling filling) throws IOException {
        Path draft = Files.createTempFile("porekey-workbook", null);
        try {
            try (var file = new BufferedOutputStream(Files.newOutputStream(draft))) {
                var workbook = new Workbook(file);
                filling.into(workbook);
                workbook.endSheet();
                workbook.book.finish();
            }
            copyWithoutTheTime(draft, out);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Starts a sheet. Rows that don't fit go on in another of the same name. */
    public void sheet(String name, List<Column> itsColumns) throws IOException {
        endSheet();
        title = name;
        columns = itsColumns;
        part = 0;
        startSheet();
    }

    public void row(List<String> cells) throws IOException {
        if (rows == Worksheet.MAX_ROWS) {
            endSheet();
            startSheet();
        }
        Worksheet current = Objects.requireNonNull(sheet);
        for (int column = 0; column < cells.size(); column++) {
            String text = escaped(cells.get(column));
            // Shared strings stay in memory to the end, but only they keep their white space.
            if (text.length() > text.strip().length() || text.contains("\n")) {
                current.value(rows, column, text);
            } else if (!text.isEmpty()) {
                current.inlineString(rows, column, text);
            }
        }
        if (++rows - flushed == ROWS_AT_ONCE) {
            flush(current);
        }
    }

    private void startSheet() {
        Worksheet fresh = book.newWorksheet(++part == 1 ? title : title + " " + part);
        fresh.freezePane(0, 1);
        for (int column = 0; column < columns.size(); column++) {
            fresh.width(column, columns.get(column).width());
            fresh.inlineString(0, column, escaped(columns.get(column).heading()));
        }
        fresh.range(0, 0, 0, columns.size() - 1)
                .style()
                .format(TEXT)
                .bold()
                .fillColor("FFE4E8F0")
                .set();
        sheet = fresh;
        rows = flushed = 1;
    }

    private void flush(Worksheet current) throws IOException {
        if (rows > flushed) {
            current.range(flushed, 0, rows - 1, columns.size() - 1)
                    .style()
                    .format(TEXT)
                    .verticalAlignment("top")
                    .wrapText(true)
                    .set();
            current.flush();
            flushed = rows;
        }
    }

    private void endSheet() throws IOException {
        Worksheet current = sheet;
        if (current != null) {
            current.setAutoFilter(0, 0, rows - 1, columns.size() - 1);
            flush(current);
            current.finish();
        }
    }

    private static String escaped(String whole) {
        String text = whole.length() > LONGEST_CELL ? whole.substring(0, LONGEST_CELL - 1) + "…" : whole;
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    /** The library writes the clock into the file's properties, and cannot be told not to. */
    private static void copyWithoutTheTime(Path draft, OutputStream out) throws IOException {
        try (var parts = new ZipFile(draft.toFile())) {
            var zip = new SteadyZip(out);
            zip.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(parts.entries())) {
                zip.begin(entry.getName());
                try (InputStream in = parts.getInputStream(entry)) {
                    if (entry.getName().equals("docProps/core.xml")) {
                        String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                        zip.write(xml.replaceFirst("<dcterms:created.*</dcterms:created>", "")
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        in.transferTo(zip);
                    }
                }
            }
            zip.close();
        }
    }
}
