package porekey.formats.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element and what it holds. Names are local: tools differ in the namespaces that they give the same thing. */
public record Element(String name, Map<String, String> attributes, List<Node> content, int line) implements Node {

    /** Empty if it has none. */
    public String attribute(String localName) {
        return attributes.getOrDefault(localName, "");
    }

    public Stream<Element> children() {
        return content.stream().filter(Element.class::isInstance).map(Element.class::cast);
    }

    public List<Element> children(String localName) {
        return children().filter(child -> child.name.equals(localName)).toList();
    }

    public @Nullable Element child(String localName) {
        return children()
                .filter(child -> child.name.equals(localName))
                .findFirst()
                .orElse(null);
    }

    /** At any depth, in the document's order. */
    public List<Element> descendants(String localName) {
        var found = new ArrayList<Element>();
        children().forEach(child -> {
            if (child.name.equals(localName)) {
                found.add(child);
            }
            found.addAll(child.descendants(localName));
        });
        return found;
    }

    @Override
    public String text() {
        return content.stream().map(Node::text).collect(Collectors.joining());
    }
}
