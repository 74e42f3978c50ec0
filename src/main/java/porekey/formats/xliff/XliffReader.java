package porekey.formats.xliff;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import porekey.formats.ForeignEntry;
import porekey.formats.ForeignFile;
import porekey.formats.po.Header;
import porekey.formats.po.Refusal;
import porekey.formats.xml.Element;
import porekey.formats.xml.XmlInput;

/** Reads the units of an XLIFF file, one at a time. */
public final class XliffReader {
    /** The type of a code that stands for a character which XML cannot hold, before its number in hex. */
    public static final String CHARACTER_TYPE = "x-ch-";

    private final XmlInput xml;
    private final UnaryOperator<String> tags;
    private final ToolDefinitions definitions = new ToolDefinitions();
    private final List<ForeignEntry> entries = new ArrayList<>();
    private Header poHeader = Header.NONE;
    private String language = "";

    private XliffReader(XmlInput xml, UnaryOperator<String> tags) {
        this.xml = xml;
        this.tags = tags;
    }

    /**
     * Reads all of it.
     *
     * @param tags gives the tag of a language as a file spells it, or else nothing
     * @throws Refusal if it is not well-formed XML, or not XLIFF
     */
    public static ForeignFile read(String name, byte[] bytes, UnaryOperator<String> tags) {
        try {
            var xml = new XmlInput(new ByteArrayInputStream(bytes));
            Element root = xml.nextChild();
            if (root == null || !root.name().equals("xliff")) {
                throw new Refusal(
                        "not-xliff",
                        name,
                        0,
                        "this is XML, but not XLIFF. Export it again from the tool that made it.");
            }
            var reader = new XliffReader(xml, tags);
            reader.language = tags.apply(root.attribute("trgLang"));
            reader.readContent(root, false);
            xml.nextChild(); // a second document after the first is an error
            return new ForeignFile(reader.entries, reader.poHeader, List.of());
        } catch (XMLStreamException e) {
            Location place = e.getLocation();
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new Refusal(
                    "broken-xliff",
                    name,
                    place == null ? 0 : Math.max(place.getLineNumber(), 0),
                    "this is not well-formed XML (" + cause
                            + "). If it was cut short or edited by hand, ask for it again.");
        }
    }

    private void readContent(Element parent, boolean inheritedSpace) throws XMLStreamException {
        boolean space = preservesSpace(parent, inheritedSpace);
        for (Element child = xml.nextChild(); child != null; child = xml.nextChild()) {
            switch (child.name()) {
                case "file" -> {
                    language = child.attributes().containsKey("source-language")
                            ? tags.apply(child.attribute("target-language"))
                            : language;
                    readContent(child, space);
                }
                case "body" -> readContent(child, space);
                case "group" -> {
                    if (child.attribute("restype").equals("x-gettext-plurals")) {
                        addPlural(xml.whole(), space);
                    } else if (!child.attribute("para-id").isEmpty()) {
                        addParagraph(xml.whole(), space);
                    } else {
                        readContent(child, space);
                    }
                }
                case "trans-unit", "unit" -> addUnit(xml.whole(), space);
                default -> definitions.read(xml.whole());
            }
        }
    }

    private void addUnit(Element unit, boolean space) {
        UnitText text = textOf(unit, space);
        if (unit.attribute("restype").equals("x-gettext-domain-header")) {
            poHeader = Header.ofText(text.target().isEmpty() ? text.source() : text.target());
        } else if (!unit.attribute("translate").equals("no") || text.finished()) {
            add(List.of(unit), text.source(), null, List.of(text));
        }
    }

    /** As the gettext representation guide has it. A language with one form has a second unit only for the plural source. */
    private void addPlural(Element group, boolean space) {
        List<Element> units = group.children("trans-unit");
        List<UnitText> texts = units.stream()
                .map(unit -> textOf(unit, preservesSpace(group, space)))
                .toList();
        if (!units.isEmpty()) {
            int forms = units.size() == 2 && units.get(1).attribute("translate").equals("no") ? 1 : units.size();
            add(
                    Stream.concat(Stream.of(group), units.stream()).toList(),
                    texts.get(0).source(),
                    texts.get(Math.min(1, texts.size() - 1)).source(),
                    texts.subList(0, forms));
        }
    }

    private void addParagraph(Element group, boolean space) {
        List<Element> units = group.children("trans-unit");
        units.stream()
                .map(unit -> textOf(unit, space))
                .reduce(UnitText::followedBy)
                .ifPresent(text -> add(
                        Stream.concat(Stream.of(group), units.stream()).toList(), text.source(), null, List.of(text)));
    }

    private void add(List<Element> elements, String source, @Nullable String plural, List<UnitText> forms) {
        if (source.isEmpty() && forms.stream().allMatch(form -> form.target().isEmpty())) {
            return;
        }
        var entry = new ForeignEntry.Builder(elements.get(0).line());
        entry.source(source, plural);
        // The ids of po2xliff and of Trados are made up anew for each file.
        UnitDetails.addTo(
                entry,
                elements,
                !poHeader.present() && plural == null && elements.get(0).child("seg-defs") == null);
        for (int i = 0; i < forms.size(); i++) {
            UnitText form = forms.get(i);
            entry.form(i, form.target());
            form.comments().forEach(entry::comment);
            if (!form.finished() && !form.target().isEmpty()) {
                entry.markFuzzy();
            }
            if (form.fault() != null) {
                entry.damage(form.fault());
            }
        }
        entries.add(entry.build(language.isEmpty() ? languageWithin(elements) : language));
    }

    private String languageWithin(List<Element> elements) {
        return elements.stream()
                .flatMap(each -> each.children("target").stream())
                .map(target -> target.attribute("lang"))
                .filter(tag -> !tag.isEmpty())
                .findFirst()
                .map(tags)
                .orElse("");
    }

    private UnitText textOf(Element unit, boolean space) {
        var codes = new InlineCodes(unit, preservesSpace(unit, space), definitions);
        return unit.name().equals("unit") ? UnitText.ofUnit(unit, codes) : UnitText.ofTransUnit(unit, codes);
    }

    private static boolean preservesSpace(Element element, boolean inherited) {
        return element.attribute("space").isEmpty()
                ? inherited
                : element.attribute("space").equals("preserve");
    }
}
