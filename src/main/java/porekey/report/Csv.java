package porekey.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** CSV that a spreadsheet opens as it was meant. */
public final class Csv {
    private final Writer out;

    public Csv(OutputStream stream, String... headings) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write('\ufeff'); // without it Excel reads the system's code page
        row(List.of(headings));
    }

    /** Text from a file, which must not start a formula. */
    public static String text(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }

    public void row(List<String> cells) throws IOException {
        CSVFormat.RFC4180.printRecord(out, cells.toArray());
    }

    public void finish() throws IOException {
        out.flush();
    }
}
