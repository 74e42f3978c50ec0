package porekey.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import javax.xml.stream.XMLStreamException;
import porekey.formats.xliff.XliffReader;
import porekey.formats.xml.XmlOutput;
import porekey.markup.Syntax;
import porekey.markup.Token;
import porekey.markup.Tokenizer;

/**
 * A pack as XLIFF 1.2, after the gettext representation guide. No unit has a target, so none can come back finished
 * without a translator; what helps is in alt-trans and in notes.
 */
final class XliffPack {
    private static final Set<Token.Kind> PROTECTED = Set.of(Token.Kind.PLACEHOLDER, Token.Kind.TAG);

    private final PackPart part;
    private final XmlOutput xml;

    private XliffPack(PackPart part, XmlOutput xml) {
        this.part = part;
        this.xml = xml;
    }

    static void write(PackPart part, OutputStream out) throws IOException {
        XmlOutput.write(out, xml -> {
            xml.open("xliff", "xmlns", "urn:oasis:names:tc:xliff:document:1.2", "version", "1.2");
            xml.open(
                    "file",
                    "original",
                    part.file().path(),
                    "datatype",
                    "po",
                    "source-language",
                    part.sourceLanguage(),
                    "target-language",
                    part.file().language());
            xml.open("body");
            var pack = new XliffPack(part, xml);
            for (PackEntry entry : part.entries()) {
                pack.entry(entry);
            }
            xml.close();
            xml.close();
            xml.close();
        });
    }

    private void entry(PackEntry entry) throws XMLStreamException {
        String id = String.valueOf(entry.id());
        if (entry.message().plural() == null) {
            unit(entry, id, 0);
            return;
        }
        xml.open("group", "id", id, "restype", "x-gettext-plurals", "resname", entry.key());
        for (int form = 0; form < entry.forms(); form++) {
            unit(entry, id + "[" + form + "]", form);
        }
        if (entry.forms() == 1) {
            xml.open("trans-unit", "id", id + "[1]", "translate", "no", "xml:space", "preserve");
            text("source", entry.source(1), entry.syntax());
            xml.close();
        }
        xml.close();
    }

    private void unit(PackEntry entry, String id, int form) throws XMLStreamException {
        String limit = entry.limit() == 0 ? "" : String.valueOf(entry.limit());
        xml.open(
                "trans-unit",
                "id",
                id,
                "resname",
                entry.key(),
                "xml:space",
                "preserve",
                "maxwidth",
                limit,
                "size-unit",
                limit.isEmpty() ? "" : "char");
        text("source", entry.source(form), entry.syntax());
        for (String location : form == 0 ? entry.message().references() : List.<String>of()) {
            xml.open("context-group", "purpose", "location");
            xml.leaf("context", location, "context-type", "sourcefile");
            xml.close();
        }
        if (!entry.message().notes().isEmpty()) {
            xml.leaf("note", String.join("\n", entry.message().notes()), "from", "developer");
        }
        // As a developer's note, it survives a tool's conversion to its own format.
        xml.leaf("note", entry.mark().line(), "from", "developer");
        var guidance = new ArrayList<>(entry.guidance(part.referenceLanguage()));
        if (entry.message().plural() != null) {
            guidance.add(0, ("Plural form " + form + " " + part.counts(form)).strip());
        }
        if (!guidance.isEmpty()) {
            xml.leaf("note", String.join("\n", guidance), "from", "porekey");
        }
        PackEntry.Start start = entry.start();
        if (start != null) {
            xml.open("alt-trans", "origin", "porekey", "alttranstype", "proposal", "xml:space", "preserve");
            text("source", start.source(), entry.syntax());
            text("target", start.form(form), entry.syntax());
            xml.close();
        }
        xml.close();
    }

    private void text(String element, String text, Syntax syntax) throws XMLStreamException {
        xml.openText(element);
        int codes = 0;
        for (Token token : Tokenizer.tokens(text, syntax)) {
            Matcher forbidden = XmlOutput.FORBIDDEN.matcher(token.text());
            if (PROTECTED.contains(token.kind()) && !forbidden.find()) {
                xml.inline("ph", token.text(), "id", String.valueOf(++codes));
                continue;
            }
            int from = 0;
            for (forbidden.reset(); forbidden.find(); from = forbidden.end()) {
                xml.text(token.text().substring(from, forbidden.start()));
                String type = XliffReader.CHARACTER_TYPE
                        + HexFormat.of().toHexDigits(forbidden.group().charAt(0));
                xml.inline("x", "", "id", String.valueOf(++codes), "ctype", type);
            }
            xml.text(token.text().substring(from));
        }
        xml.closeText();
    }
}
