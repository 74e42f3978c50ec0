package porekey.formats.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;

/** Keeps a small workbook from filling the heap. The library believes whatever sizes and addresses it is given. */
final class XlsxLimits {
    /** A sheet ends at column XFD. */
    private static final int MOST_COLUMNS = 16_384;

    /** The library's own parser, so that no part is read further there than here. */
    private static final XMLInputFactory PARSER = parser();

    private XlsxLimits() {}

    /** @param refuseIfLarge is told the size that the workbook unpacks to, before any of it is */
    static void check(ZipFile workbook, LongConsumer refuseIfLarge) throws IOException {
        List<ZipArchiveEntry> parts = Collections.list(workbook.getEntries());
        refuseIfLarge.accept(parts.stream()
                .mapToLong(part -> Math.min(Math.max(part.getSize(), 0), 1L << 40))
                .sum());
        for (ZipArchiveEntry part : parts) {
            try (InputStream in = workbook.getInputStream(part)) {
                in.skipNBytes(part.getSize());
                if (in.read() >= 0) {
                    throw new IOException("a part is larger than it says");
                }
            }
            try (InputStream in = workbook.getInputStream(part)) {
                checkColumns(in);
            }
        }
    }

    /** The library makes room for every cell to the left of one that it reads. Any part may be a sheet. */
    private static void checkColumns(InputStream part) throws IOException {
        try {
            XMLStreamReader xml = PARSER.createXMLStreamReader(part);
            boolean isSheet = false;
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                isSheet |= element.equals("sheetData");
                String address = isSheet && element.equals("c") ? xml.getAttributeValue(null, "r") : null;
                if (address != null && new CellAddress(address).getColumn() >= MOST_COLUMNS) {
                    throw new IOException("a cell lies past the last column");
                }
            }
        } catch (XMLStreamException notXml) {
            // A picture, or a damaged sheet, in which the library gets no further either.
        }
    }

    private static XMLInputFactory parser() {
        var factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }
}
