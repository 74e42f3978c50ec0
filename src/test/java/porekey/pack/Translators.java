package porekey.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Fills a pack in, as a translator would. */
public final class Translators {
    private Translators() {}

    /** Takes one text for each of its units, in order. */
    public static byte[] fill(PackFormat format, byte[] pack, List<String> texts) throws IOException {
        Iterator<String> next = texts.iterator();
        String text = new String(pack, UTF_8);
        return switch (format) {
            case PO ->
                Pattern.compile("(?m)^(msgstr(?:\\[\\d])?) \".*\"\n(?!\")")
                        .matcher(text.replace("#, fuzzy\n", ""))
                        .replaceAll(found -> Matcher.quoteReplacement(found.group(1) + " \""
                                + next.next()
                                        .replace("\"", "\\\"")
                                        .replace("\n", "\\n")
                                        .replace("\r", "\\r") + "\"\n"))
                        .getBytes(UTF_8);
            case XLIFF ->
                Pattern.compile("(?s)<trans-unit (?![^>]*translate=).*?</source>")
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(found.group() + "<target>"
                                + next.next()
                                        .replace("&", "&amp;")
                                        .replace("<", "&lt;")
                                        .replace("\r", "&#13;") + "</target>"))
                        .getBytes(UTF_8);
            case XLSX -> sheet(pack, texts);
        };
    }

    /** With its rows and its columns in the opposite order, under a title. */
    private static byte[] sheet(byte[] pack, List<String> texts) throws IOException {
        List<List<String>> rows = rows(pack);
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", null)) {
            Worksheet sheet = book.newWorksheet("Done");
            sheet.value(0, 0, "Batch 7");
            List<String> headings = rows.get(0);
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < headings.size(); column++) {
                    boolean isText = row > 0 && headings.get(column).startsWith("Translation");
                    sheet.value(
                            row == 0 ? 1 : rows.size() + 1 - row,
                            headings.size() - column,
                            isText ? texts.get(row - 1) : rows.get(row).get(column));
                }
            }
        }
        return bytes.toByteArray();
    }

    static List<List<String>> rows(byte[] workbook) throws IOException {
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            List<Row> rows = book.getFirstSheet().read();
            return rows.stream()
                    .map(row -> IntStream.range(0, rows.get(0).getCellCount())
                            .mapToObj(row::getCellText)
                            .toList())
                    .toList();
        }
    }

    static boolean canRun(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    static void run(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
