package porekey.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;

/** Streams an XLSX whose cells are all text. It is our own because the libraries write the time into the file. */
final class Workbook {
    private static final int MOST_ROWS = 1 << 20;
    private static final int LONGEST_CELL = 32_767;
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String RELATION = SCHEMAS + "officeDocument/2006/relationships";
    private static final String RELATIONS = "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** Style 1 is a cell and style 2 a heading; number format 49 keeps a cell text when it is edited. */
    private static final String STYLES = """
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
            <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
            <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>\
            <fill><patternFill patternType="solid"><fgColor rgb="FFE4E8F0"/></patternFill></fill></fills>\
            <borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>\
            <cellXfs count="3"><xf xfId="0"/>\
            <xf xfId="0" numFmtId="49" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>\
            <xf xfId="0" numFmtId="49" fontId="1" fillId="2" applyNumberFormat="1" applyFont="1" applyFill="1"/></cellXfs>\
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>""";

    record Column(String heading, int width) {}

    private final SteadyZip zip;
    private final Writer out;
    private final List<String> sheets = new ArrayList<>();
    private String title = "";
    private List<Column> columns = List.of();
    private int part;
    private int rows;

    Workbook(OutputStream stream) {
        zip = new SteadyZip(stream);
        zip.setLevel(Deflater.BEST_SPEED);
        out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
    }

    /** Starts a sheet of at most 26 columns. Rows that don't fit go on in another of the same name. */
    void sheet(String name, List<Column> itsColumns) throws IOException {
        endSheet();
        title = name;
        columns = itsColumns;
        part = 0;
        startSheet();
    }

    void row(List<String> cells) throws IOException {
        if (rows == MOST_ROWS) {
            endSheet();
            startSheet();
        }
        row(cells, 1);
    }

    /** Not after a failure: without its end, no reader takes the file for whole. */
    void finish() throws IOException {
        endSheet();
        var types = new StringBuilder();
        var list = new StringBuilder();
        var relations = new StringBuilder(relation("styles", "styles", "styles.xml"));
        for (int i = 1; i <= sheets.size(); i++) {
            types.append(type("worksheets/sheet" + i, "worksheet"));
            list.append("<sheet name=\"" + sheets.get(i - 1) + "\" sheetId=\"" + i + "\" r:id=\"sheet" + i + "\"/>");
            relations.append(relation("sheet" + i, "worksheet", "worksheets/sheet" + i + ".xml"));
        }
        file("xl/styles.xml", "<styleSheet" + MAIN + ">" + STYLES + "</styleSheet>");
        file(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATION + "\"><sheets>" + list + "</sheets></workbook>");
        file("xl/_rels/workbook.xml.rels", RELATIONS + relations + "</Relationships>");
        file("_rels/.rels", RELATIONS + relation("book", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        file(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\"><Default Extension=\"rels\""
                        + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + type("workbook", "sheet.main") + type("styles", "styles") + types + "</Types>");
        out.flush();
        zip.close();
    }

    private void startSheet() throws IOException {
        sheets.add(++part == 1 ? title : title + " " + part);
        file("xl/worksheets/sheet" + sheets.size() + ".xml", "<worksheet" + MAIN + ">");
        out.write("<sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\""
                + " activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int i = 1; i <= columns.size(); i++) {
            out.write("<col min=\"" + i + "\" max=\"" + i + "\" width=\""
                    + columns.get(i - 1).width() + "\" customWidth=\"1\"/>");
        }
        out.write("</cols><sheetData>");
        row(columns.stream().map(Column::heading).toList(), 2);
    }

    private void endSheet() throws IOException {
        if (rows > 0) {
            String range = "A1:" + letter(columns.size() - 1) + rows;
            out.write("</sheetData><autoFilter ref=\"" + range + "\"/><ignoredErrors><ignoredError sqref=\"" + range
                    + "\" numberStoredAsText=\"1\"/></ignoredErrors></worksheet>");
            rows = 0;
        }
    }

    private void row(List<String> cells, int style) throws IOException {
        var row = new StringBuilder("<row r=\"").append(++rows).append("\">");
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                row.append("<c r=\"")
                        .append(letter(i))
                        .append(rows)
                        .append("\" s=\"")
                        .append(style);
                row.append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
                escape(cells.get(i), row);
                row.append("</t></is></c>");
            }
        }
        out.append(row.append("</row>"));
    }

    private static void escape(String whole, StringBuilder xml) {
        String text = whole.length() > LONGEST_CELL ? whole.substring(0, LONGEST_CELL - 1) + "…" : whole;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '<' || c == '>' || c == '&' || c == '\r') {
                xml.append("&#").append((int) c).append(';');
            } else if ((c < ' ' && c != '\n' && c != '\t') || c >= 0xfffe || looksEscaped(text, i)) {
                xml.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
            } else {
                xml.append(c);
            }
        }
    }

    /** A spreadsheet reads {@code _x0041_} as A. */
    private static boolean looksEscaped(String text, int at) {
        return text.charAt(at) == '_' && text.startsWith("x", at + 1) && text.startsWith("_", at + 6);
    }

    private void file(String path, String xml) throws IOException {
        out.flush();
        zip.begin(path);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml);
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATION + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static char letter(int column) {
        return (char) ('A' + column);
    }
}
