package porekey.report;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import porekey.formats.po.Po;
import porekey.history.Action;
import porekey.intake.AtomicFiles;
import porekey.rekey.Result;
import porekey.rekey.input.KeyMap;
import porekey.rekey.output.OutputOptions;

class ReportFormatTest {
    private final Result result = Runs.run(Runs.template("N"), Runs.DROP);

    @Test
    void jsonHasEveryOutcomeWithItsEvidence() throws IOException {
        JsonNode report = new ObjectMapper().readTree(write(ReportFormat.JSON, result));
        assertThat(report.get("format").asInt()).isEqualTo(1);
        JsonNode entries = report.at("/files/0/entries");
        assertThat(entries.findValuesAsText("outcome"))
                .containsExactly("rekeyed", "pending", "rekeyed", "untranslated");
        JsonNode origin = entries.at("/0/origin");
        assertThat(origin.get("key").asText()).isEqualTo(",O1");
        assertThat(origin.findValues("points").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isPositive()
                .isEqualTo(origin.get("score").asInt());
        assertThat(entries.at("/2/findings/0/message").asText()).isEqualTo("lacks {0}");
        assertThat(report.at("/files/0/orphans").findValuesAsText("key")).containsExactly(",O2", ",O4");
        assertThat(report.at("/review/0/files/de~1Game.po").asText()).isEqualTo("edited");
        assertThat(report.at("/review/0/candidates/0/translations/de~1Game.po/0")
                        .asText())
                .isEqualTo("Fange 3 Heringe am Steg");
    }

    @Test
    void htmlShowsTextAsTextAndLoadsNothing() throws IOException {
        assertThat(new String(write(ReportFormat.HTML, result), UTF_8))
                .contains("Catch 4 herring", "Fange 3 Heringe", "lacks {0}", "Pfeife nach Wind", "&lt;script&gt;", "2␁")
                .doesNotContain("<script", "src=", "<link", "url(", "has room for");
    }

    @Test
    void htmlStaysSmallAndSaysWhatItLeftOut() throws IOException {
        var template = new StringBuilder();
        var drop = new StringBuilder(Po.HEADER);
        String text = "ä".repeat(50_000);
        for (int i = 0; i < 60; i++) {
            template.append(Runs.entry("A" + i, "Quest" + i, "Catch 4 herring by pier " + i, ""));
            drop.append(Runs.entry("A" + i, "Quest" + i, "Catch 3 herring by pier " + i, text));
        }

        byte[] page = write(ReportFormat.HTML, Runs.run(template.toString(), drop.toString()));

        assertThat(page.length).isBetween(3_000_000, 4_100_000);
        String html = new String(page, UTF_8);
        int questions = html.split("<span class=\"reason\">", -1).length - 1;
        assertThat(html.replace(text, ""))
                .contains("room for " + questions + " of 60. All are in the JSON report, and on the sheet “Pending”")
                .contains("room for 9 of 60. All are in the JSON report, and on the sheet “Orphans”");
    }

    @Test
    void everyCellOfTheWorkbookIsText() throws Exception {
        Map<String, String> parts = Runs.unzip(write(ReportFormat.XLSX, result));
        for (String xml : parts.values()) {
            var document = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
            assertThat(document.getElementsByTagName("f").getLength()).isZero();
            assertThat(xml).doesNotContain("t=\"n\"", "t=\"b\"");
        }
        assertThat(parts.get("xl/worksheets/sheet4.xml")).contains(">Setze das Segel<");
        assertThat(String.join("", parts.values())).contains(">=2_x0001_ _x005F_x0041_ ");
    }

    @ParameterizedTest
    @EnumSource
    void neitherLocaleNorTimeZoneShows(ReportFormat format) throws IOException {
        byte[] first = write(format, result);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            assertThat(write(format, Runs.run(Runs.template("N"), Runs.DROP))).isEqualTo(first);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        assertThat(ReportFormat.of("out/Report." + format.name())).contains(format);
    }

    @Test
    void theKeyMapHoldsNoGuessUntilAPersonAcceptsIt() throws IOException {
        assertThat(keyMap(write(ReportFormat.CSV, result))).isEqualTo(Map.of(",N1", ",O1", ",N3", ",O3"));
        assertThat(keyMap(write(ReportFormat.CSV, Runs.decided(result, 1, Action.ACCEPT))))
                .containsEntry(",N2", ",O2");
        assertThat(keyMap(write(ReportFormat.CSV, Runs.decided(result, 0, Action.REJECT))))
                .doesNotContainKey(",N1");
    }

    @Test
    void aKeyThatEntriesShareHasARowOnlyIfItHoldsForAll() throws IOException {
        String template = keyed("all", 1, "") + keyed("all", 2, "") + keyed("mixed", 3, "") + keyed("mixed", 4, "")
                + keyed("partly", 5, "") + "msgctxt \"partly\"\nmsgid \"Something new\"\nmsgstr \"\"\n";
        String drop = Po.HEADER
                + keyed("a", 1, "x")
                + keyed("a", 2, "x")
                + keyed("b", 3, "x")
                + keyed("c", 4, "x")
                + keyed("d", 5, "x");

        assertThat(keyMap(write(ReportFormat.CSV, Runs.run(template, drop)))).isEqualTo(Map.of("all", "a"));
    }

    @Test
    void aZipThatBrokeOffHasNoEnd() {
        List<AtomicFiles.Writing> zips = List.of(
                out -> ReportFormat.XLSX.write(result, out),
                out -> VendorPack.writeZip(result, out),
                out -> OutputArchive.write(result.catalogFiles(), OutputOptions.DEFAULT, out));
        for (AtomicFiles.Writing zip : zips) {
            var written = new ByteArrayOutputStream();
            var failingOnce = new FilterOutputStream(written) {
                private int count;

                @Override
                public void write(int next) throws IOException {
                    if (++count == 100) {
                        throw new IOException("broke off");
                    }
                    super.write(next);
                }
            };
            assertThatThrownBy(() -> zip.to(failingOnce)).hasMessage("broke off");
            assertThat(written.size()).isEqualTo(99);
        }
    }

    @Test
    void theKeyMapReadsBackAlsoFromASpreadsheet() throws IOException {
        List<String> keys = List.of(
                "007",
                "1E5",
                "=A1",
                "-x",
                "'q",
                "MAR1",
                "TRUE",
                " padded ",
                "a\"b;c",
                "two\nlines",
                "#12",
                ",12",
                "Fähre");
        var expected = new LinkedHashMap<String, String>();
        var template = new StringBuilder();
        var drop = new StringBuilder(Po.HEADER);
        for (int i = 0; i < keys.size(); i++) {
            String old = keys.get((i + 1) % keys.size());
            expected.put(keys.get(i), old);
            template.append(keyed(keys.get(i), i, ""));
            drop.append(keyed(old, i, "x" + i));
        }
        byte[] written = write(ReportFormat.CSV, Runs.run(template.toString(), drop.toString()));
        assertThat(keyMap(written)).isEqualTo(expected);
        assertThat(keyMap(resaved(written, ';', Charset.forName("windows-1252"))))
                .isEqualTo(expected);
        assertThat(keyMap(resaved(written, '\t', UTF_16))).isEqualTo(expected);
    }

    /** As a spreadsheet would: what looks like a number or a formula does not come back as it was. */
    private static byte[] resaved(byte[] csv, char delimiter, Charset charset) throws IOException {
        var out = new StringBuilder();
        for (var row : CSVParser.parse(new String(csv, UTF_8).substring(1), CSVFormat.DEFAULT)) {
            Object[] cells = row.stream()
                    .map(cell -> cell.matches("(?s)[=+-].*|[\\d,.E]+|TRUE|MAR1") ? "7" : cell)
                    .toArray();
            CSVFormat.EXCEL.builder().setDelimiter(delimiter).get().printRecord(out, cells);
        }
        return out.toString().getBytes(charset);
    }

    private static String keyed(String key, int number, String translation) {
        String escaped = key.replace("\"", "\\\"").replace("\n", "\\n");
        return "msgctxt \"" + escaped + "\"\nmsgid \"Line " + number + "\"\nmsgstr \"" + translation + "\"\n\n";
    }

    private static Map<String, String> keyMap(byte[] csv) {
        return KeyMap.read("keys.csv", csv);
    }

    private static byte[] write(ReportFormat format, Result result) throws IOException {
        return Runs.bytes(out -> format.write(result, out));
    }
}
