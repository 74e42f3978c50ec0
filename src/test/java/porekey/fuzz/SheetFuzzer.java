package porekey.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import porekey.formats.ForeignFile;
import porekey.formats.po.Refusal;
import porekey.formats.table.SheetReader;

/** Fuzzes the reader of delimited text, or after an {@code x} that of workbooks. Any exception but a refusal is a fault. */
public final class SheetFuzzer {
    private static final Map<String, String> WORKBOOK = Map.of(
            "[Content_Types].xml", "<Types/>",
            "xl/workbook.xml",
                    "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='a' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>");

    private SheetFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            if (input.length > 0) {
                Invariants.convertsFaithfully(read(input));
            }
        } catch (Refusal refusal) {
            Invariants.require(refusal.problem().file().equals("fuzz"), "the .po was refused: " + refusal.getMessage());
        }
    }

    static ForeignFile read(byte[] input) {
        var reader = new SheetReader("fuzz", Invariants::languageTag);
        byte[] rest = Arrays.copyOfRange(input, 1, input.length);
        return input[0] == 'x' ? reader.workbook(workbook(rest), size -> {}) : reader.delimited(rest, null);
    }

    /** A changed archive would only fail its checksum, so the input is the XML of a sheet's rows. */
    private static byte[] workbook(byte[] rows) {
        var parts = new HashMap<>(WORKBOOK);
        parts.put("xl/a.xml", "<worksheet><sheetData>" + new String(rows, ISO_8859_1) + "</sheetData></worksheet>");
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
