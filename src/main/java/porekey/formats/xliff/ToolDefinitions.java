package porekey.formats.xliff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.xml.Element;

/** The inline codes and the comments that Trados defines ahead of a file's units. */
final class ToolDefinitions {
    private final Map<String, Element> tags = new HashMap<>();
    private final Map<String, List<String>> comments = new HashMap<>();

    /** Takes a header, or the document's own information. */
    void read(Element element) {
        element.descendants("tag-defs")
                .forEach(all -> all.children("tag").forEach(tag -> tags.put(tag.attribute("id"), tag)));
        for (Element definition : element.descendants("cmt-def")) {
            comments.put(
                    definition.attribute("id"),
                    definition.descendants("Comment").stream()
                            .map(Element::text)
                            .toList());
        }
    }

    /** A code that stands alone, or the opening half of a pair. */
    @Nullable
    String start(String id) {
        return part(id, Set.of("ph", "bpt", "st"));
    }

    @Nullable
    String end(String id) {
        return part(id, Set.of("ept"));
    }

    List<String> comments(String id) {
        return comments.getOrDefault(id, List.of());
    }

    private @Nullable String part(String id, Set<String> names) {
        return Stream.ofNullable(tags.get(id))
                .flatMap(Element::children)
                .filter(part -> names.contains(part.name()) && !part.text().isEmpty())
                .findFirst()
                .map(part -> InlineCodes.unwrapped(part.text()))
                .orElse(null);
    }
}
