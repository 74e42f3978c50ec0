package porekey.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import porekey.formats.po.PluralRule;
import porekey.formats.xml.XmlOutput;
import porekey.rekey.Result;

/** The finished translations as TMX 1.4, for a vendor's translation memory: one unit for each source, in all languages. */
public final class TranslationMemory {
    public static final String MEDIA_TYPE = "application/x-tmx+xml";

    private final Result result;
    private final String sourceLanguage;
    private final XmlOutput xml;

    /** Languages may translate different sources of one entry, where the native culture has edited it. */
    private record Variant(String source, String language, String text) {}

    private TranslationMemory(Result result, String sourceLanguage, XmlOutput xml) {
        this.result = result;
        this.sourceLanguage = sourceLanguage;
        this.xml = xml;
    }

    /** An output whose language is unknown, or is the sources', is left out. Leaves the stream open. */
    public static void write(Result result, String sourceLanguage, OutputStream out) throws IOException {
        XmlOutput.write(out, xml -> {
            xml.open("tmx", "version", "1.4");
            xml.leaf(
                    "header",
                    "",
                    "creationtool",
                    "porekey",
                    "creationtoolversion",
                    "1",
                    "segtype",
                    "block",
                    "o-tmf",
                    "po",
                    "adminlang",
                    "en",
                    "srclang",
                    sourceLanguage,
                    "datatype",
                    "plaintext");
            xml.open("body");
            var memory = new TranslationMemory(result, sourceLanguage, xml);
            for (int item = 0; item < result.size(); item++) {
                memory.units(item);
            }
            xml.close();
            xml.close();
        });
    }

    private void units(int item) throws XMLStreamException {
        Map<String, List<Variant>> bySource = result.files().stream()
                .flatMap(file -> variants(new ReportRow(result, file, item)))
                .collect(Collectors.groupingBy(Variant::source, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Variant>> unit : bySource.entrySet()) {
            xml.open("tu");
            if (result.entries().get(item).hasOwnKey()) {
                xml.leaf("prop", result.entries().get(item).key(), "type", "x-key");
            }
            segment(sourceLanguage, unit.getKey());
            for (Variant variant : unit.getValue().stream().distinct().toList()) {
                segment(variant.language(), variant.text());
            }
            xml.close();
        }
    }

    /** TMX has no plurals. The form for one goes with the singular source, and that for two with the plural. */
    private Stream<Variant> variants(ReportRow row) {
        String language = row.file().language();
        if (language == null || language.equals(sourceLanguage) || !row.cell().finished()) {
            return Stream.empty();
        }
        List<String> forms = row.cell().forms();
        String plural = row.plural();
        if (plural == null) {
            return Stream.of(new Variant(row.source(), language, forms.get(0)));
        }
        PluralRule rule = PluralRule.of(row.file().header());
        return Stream.of(1, 2)
                .map(count -> {
                    int form = rule == null ? count - 1 : rule.form(count);
                    return new Variant(
                            count == 1 ? row.source() : plural,
                            language,
                            form >= 0 && form < forms.size() ? forms.get(form) : "");
                })
                .filter(variant -> !variant.text().isEmpty());
    }

    private void segment(String language, String text) throws XMLStreamException {
        xml.openText("tuv", "xml:lang", language);
        xml.inline("seg", text);
        xml.closeText();
    }
}
