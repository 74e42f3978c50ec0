package porekey.formats.xml;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a document in UTF-8, with each structural element on a line of its own. */
public final class XmlOutput {
    /** The characters that XML 1.0 cannot hold, even escaped. */
    public static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    public interface Body {
        void write(XmlOutput xml) throws XMLStreamException;
    }

    private final XMLStreamWriter writer;
    private int depth;

    private XmlOutput(XMLStreamWriter writer) {
        this.writer = writer;
    }

    /** Leaves the stream open. */
    public static void write(OutputStream out, Body body) throws IOException {
        try {
            XMLStreamWriter writer = new WstxOutputFactory().createXMLStreamWriter(out, "UTF-8");
            writer.writeStartDocument("UTF-8", "1.0");
            body.write(new XmlOutput(writer));
            writer.writeCharacters("\n");
            writer.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Starts an element that holds other elements. Attributes are names and values in turn; an empty one is left out. */
    public void open(String name, String... attributes) throws XMLStreamException {
        openText(name, attributes);
        depth++;
    }

    public void close() throws XMLStreamException {
        depth--;
        newLine();
        writer.writeEndElement();
    }

    /** Starts an element whose white space counts. */
    public void openText(String name, String... attributes) throws XMLStreamException {
        newLine();
        start(name, attributes);
    }

    public void closeText() throws XMLStreamException {
        writer.writeEndElement();
    }

    /** An element with a text, on its own line. */
    public void leaf(String name, String text, String... attributes) throws XMLStreamException {
        newLine();
        inline(name, text, attributes);
    }

    /** An element within a text. */
    public void inline(String name, String text, String... attributes) throws XMLStreamException {
        start(name, attributes);
        if (!text.isEmpty()) {
            text(text);
        }
        writer.writeEndElement();
    }

    /** Without the {@link #FORBIDDEN} characters. */
    public void text(String text) throws XMLStreamException {
        writer.writeCharacters(FORBIDDEN.matcher(text).replaceAll(""));
    }

    private void start(String name, String... attributes) throws XMLStreamException {
        writer.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                writer.writeAttribute(
                        attributes[i], FORBIDDEN.matcher(attributes[i + 1]).replaceAll(""));
            }
        }
    }

    private void newLine() throws XMLStreamException {
        writer.writeCharacters("\n" + "  ".repeat(depth));
    }
}
