package porekey.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import porekey.formats.po.Refusal;

/** Reads the visible sheets of a workbook. */
final class XlsxGrids {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final MathContext AS_SHOWN = new MathContext(15);

    private XlsxGrids() {}

    /** @param refuseIfLarge is told the size that the workbook unpacks to, before any of it is */
    static List<Grid> read(String name, byte[] bytes, LongConsumer refuseIfLarge) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            XlsxLimits.check(zip, refuseIfLarge);
            boolean styled = Collections.list(zip.getEntries()).stream()
                    .anyMatch(part -> part.getName().endsWith("styles.xml"));
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
                var grids = new ArrayList<Grid>();
                for (Sheet sheet : book.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        try (Stream<Row> rows = sheet.openStream()) {
                            grids.add(new Grid(
                                    sheet.getName(),
                                    rows.map(XlsxGrids::row)
                                            .filter(row -> !row.cells().isEmpty())
                                            .toList()));
                        }
                    }
                }
                return grids;
            }
        } catch (Refusal tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged part with whatever exception comes first.
            throw new Refusal(
                    SheetReader.NO_DROP,
                    name,
                    0,
                    "this is no XLSX workbook, or it is damaged or has a password. Save it again as .xlsx, without a password.");
        }
    }

    private static Grid.Row row(Row row) {
        var cells = new TreeMap<Integer, Grid.Value>();
        for (Cell cell : row) {
            Grid.Value value = cell == null ? Grid.Value.EMPTY : value(cell);
            if (cell != null && !value.text().isEmpty()) {
                cells.put(cell.getColumnIndex(), value);
            }
        }
        return new Grid.Row(row.getRowNum(), cells, row.getCellCount());
    }

    private static Grid.Value value(Cell cell) {
        Object value = cell.getValue();
        String formula = cell.getFormula();
        if (value instanceof String text
                && cell.getType() != CellType.ERROR
                && (formula == null || !SheetRows.isError(text))) {
            return new Grid.Value(unescaped(text), Grid.Kind.TEXT);
        } else if (formula != null && !(value == null && "".equals(cell.getRawValue()) && formula.contains("\"\""))) {
            return new Grid.Value("=" + formula, Grid.Kind.OTHER);
        } else if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        return value == null
                ? Grid.Value.EMPTY
                : new Grid.Value(value.toString().toUpperCase(Locale.ROOT), Grid.Kind.OTHER);
    }

    private static Grid.Value number(Cell cell, BigDecimal number) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "General");
        if (format.endsWith("%")) {
            return new Grid.Value(plain(number.scaleByPowerOfTen(2)) + "%", Grid.Kind.OTHER);
        }
        boolean general = format.matches("(?i)general|@|0")
                && (cell.getDataFormatString() != null || Objects.requireNonNullElse(cell.getDataFormatId(), 0) == 0);
        return new Grid.Value(plain(number), general ? Grid.Kind.NUMBER : Grid.Kind.OTHER);
    }

    private static String plain(BigDecimal number) {
        BigDecimal shown = number.round(AS_SHOWN).stripTrailingZeros();
        return Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
