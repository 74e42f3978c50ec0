package porekey.formats.table;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import porekey.formats.ForeignEntry;
import porekey.formats.ForeignFile;
import porekey.formats.po.Header;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;

/** Reads the translations in a workbook or in delimited text. */
public final class SheetReader {
    /** The code of the refusal of a sheet that holds no translations at all, such as an invoice. */
    public static final String NO_DROP = "not-a-drop";

    /** Those of porekey's own report, which shows translations but does not deliver them. */
    private static final List<String> REPORT_HEADINGS = List.of("File", "Source", "Outcome", "Translation");

    private final String name;
    private final UnaryOperator<String> tags;

    /** @param tags gives the tag of the language that a heading names, or else nothing */
    public SheetReader(String name, UnaryOperator<String> tags) {
        this.name = name;
        this.tags = tags;
    }

    /** Tells {@code refuseIfLarge} the size that the workbook unpacks to, before any of it is unpacked. */
    public ForeignFile workbook(byte[] bytes, LongConsumer refuseIfLarge) {
        return read(XlsxGrids.read(name, bytes, refuseIfLarge));
    }

    /** The encoding is used only if the text is not Unicode. */
    public ForeignFile delimited(byte[] bytes, @Nullable Charset encoding) {
        return read(List.of(CsvGrid.read(
                name, bytes, encoding, row -> SheetLayout.weight(row, tags), start -> read(List.of(start)))));
    }

    private ForeignFile read(List<Grid> grids) {
        var entries = new ArrayList<ForeignEntry>();
        var warnings = new ArrayList<Warning>();
        var unread = new ArrayList<Grid>();
        var earlier = new HashMap<List<Object>, Translation>();
        for (Grid grid : grids) {
            SheetLayout layout = SheetLayout.of(name, grid, tags).orElse(null);
            if (layout == null) {
                unread.add(grid);
                continue;
            } else if (layout.headings().stream().map(Heading::text).toList().containsAll(REPORT_HEADINGS)) {
                throw new Refusal(
                        NO_DROP, name, 0, "this is porekey's own report. To have a sheet filled in, make a pack.");
            }
            warnings.addAll(layout.warnings());
            var rows = new SheetRows(layout, grid.isDelimited());
            var own = new ArrayList<ForeignEntry>();
            for (Heading column : layout.translations()) {
                own.addAll(rows.entries(
                        column, column.language().isEmpty() ? tags.apply(grid.title()) : column.language(), tags));
            }
            refuseIfRepeated(grid, own, earlier);
            entries.addAll(own);
        }
        List<Grid> filled =
                unread.stream().filter(grid -> !grid.rows().isEmpty()).toList();
        if (entries.isEmpty()) {
            throw new Refusal(
                    NO_DROP,
                    name,
                    0,
                    "it has no sources with their translations"
                            + filled.stream()
                                    .findFirst()
                                    .map(SheetReader::widestAtTop)
                                    .orElse("") + ". " + SheetLayout.HOW_TO_NAME);
        }
        filled.forEach(grid -> warnings.add(new Warning(
                "sheet-not-read",
                name,
                0,
                "the sheet " + Quote.of(grid.title()) + " was not read: it has no sources with their translations.")));
        return new ForeignFile(entries, Header.NONE, warnings);
    }

    /** Sheets that translate one entry differently are probably in languages that they do not name. */
    private void refuseIfRepeated(Grid grid, List<ForeignEntry> own, Map<List<Object>, Translation> earlier) {
        var texts = new HashMap<List<Object>, Translation>();
        for (ForeignEntry entry : own) {
            List<Object> identity = List.of(entry.language(), entry.message());
            Translation other = earlier.get(identity);
            if (entry.translation().hasText() && entry.mark() == null) {
                if (other != null && !other.forms().equals(entry.translation().forms())) {
                    throw new Refusal(
                            "ambiguous-columns",
                            name,
                            entry.line(),
                            "the sheet " + Quote.of(grid.title()) + " translates "
                                    + Quote.of(entry.message().id())
                                    + " otherwise than an earlier sheet. If they are in different languages, name each sheet by its own, as in de or German; else delete or hide one.");
                }
                texts.put(identity, entry.translation());
            }
        }
        earlier.putAll(texts);
    }

    private static String widestAtTop(Grid grid) {
        return grid.rows().stream()
                .limit(10)
                .max(Comparator.comparingInt(row -> row.cells().size()))
                .map(row -> ": its columns are " + SheetLayout.listed(row))
                .orElse("");
    }
}
