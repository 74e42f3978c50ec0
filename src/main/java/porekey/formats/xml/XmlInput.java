package porekey.formats.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Walks a document from element to element, and holds only those that it is asked for. */
public final class XmlInput {
    private static final int DEEPEST = 200;
    private static final XMLInputFactory FACTORY = factory();

    private final XMLStreamReader reader;

    public XmlInput(InputStream in) throws XMLStreamException {
        reader = FACTORY.createXMLStreamReader(in);
    }

    /** The element that a text holds, if it is one and nothing else. */
    public static Optional<Element> fragment(String text) {
        try {
            var input = new XmlInput(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
            input.nextChild();
            Element element = input.whole();
            return input.nextChild() == null ? Optional.of(element) : Optional.empty();
        } catch (XMLStreamException notAnElement) {
            return Optional.empty();
        }
    }

    /** Enters the next element within the current one, and gives it without its content; null at the current one's end. */
    public @Nullable Element nextChild() throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return start(List.of());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                return null;
            }
        }
        return null;
    }

    /** Reads the element that was just entered to its end. */
    public Element whole() throws XMLStreamException {
        var content = new ArrayList<Node>();
        Element element = start(content);
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                content.add(whole());
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.SPACE) {
                content.add(new Node.Text(reader.getText()));
            }
        }
        return element;
    }

    private Element start(List<Node> content) {
        var attributes = new HashMap<String, String>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String prefix = reader.getAttributePrefix(i);
            // An extension's attribute must not hide the standard's.
            if (prefix == null || prefix.isEmpty() || !attributes.containsKey(reader.getAttributeLocalName(i))) {
                attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
            }
        }
        return new Element(
                reader.getLocalName(), attributes, content, reader.getLocation().getLineNumber());
    }

    private static XMLInputFactory factory() {
        var factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }
}
