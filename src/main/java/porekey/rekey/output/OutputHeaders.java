package porekey.rekey.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.history.DropRecord;
import porekey.history.History;
import porekey.intake.Language;
import porekey.intake.PluralHeader;
import porekey.rekey.input.TemplateFile;

/** Gives each catalog's file of one language its header. */
public final class OutputHeaders {
    private static final String LANGUAGE = "Language";
    private static final String PLURAL_FORMS = "Plural-Forms";

    private final Map<String, List<Header>> byCatalog = new HashMap<>();
    private final Map<String, @Nullable String> rules = new HashMap<>();
    private final Header general;
    private final @Nullable String stated;

    OutputHeaders(List<DropRecord> oldestFirst, History history) {
        stated = DropRecord.statedLanguage(oldestFirst);
        List<DropRecord> files = oldestFirst.stream()
                .filter(drop -> history.export(drop.export()).size() > 0)
                .toList();
        files.forEach(drop -> byCatalog
                .computeIfAbsent(drop.catalog(), catalog -> new ArrayList<>())
                .add(drop.header()));
        general = files.isEmpty()
                ? Header.NONE
                : latest(files.stream().map(DropRecord::header).toList());
    }

    /**
     * That of the latest drop which has plural rules: a hand-made part often has no header at all. A header that
     * porekey wrote for a pack or a sheet counts only where there is no other.
     */
    public static Header latest(List<Header> all) {
        List<Header> translators = all.stream()
                .filter(header -> header.present() && !header.isStandIn())
                .toList();
        List<Header> oldestFirst = translators.isEmpty()
                ? all
                : all.stream().filter(header -> !header.isStandIn()).toList();
        for (int i = oldestFirst.size() - 1; i >= 0; i--) {
            if (oldestFirst.get(i).pluralCount() != null) {
                return oldestFirst.get(i);
            }
        }
        return oldestFirst.get(oldestFirst.size() - 1);
    }

    /** That of the catalog's own drops; without one, the template's, in the language of the others. */
    Header of(TemplateFile template) {
        List<Header> own = byCatalog.getOrDefault(template.name(), byCatalog.get(""));
        Header header = own == null ? Header.NONE : latest(own);
        if (own == null || (stated != null && !header.present())) {
            // The template's comments are placeholders, and its fuzzy flag makes some compilers skip the file.
            Header.Parts parts = header.forOutputOf(template.catalog()).parts();
            header = Header.of(new Header.Parts(List.of(), parts.fields(), parts.present()));
            header = withField(withField(header, LANGUAGE, general), PLURAL_FORMS, general);
            return inStatedLanguage(header, template.catalog(), general.pluralCount() == null);
        }
        return inStatedLanguage(
                header.pluralCount() == null && general.pluralCount() != null
                        ? withField(header, PLURAL_FORMS, general)
                        : header,
                template.catalog(),
                false);
    }

    /** @param templatesRule whether the header's plural rule, if any, was not written for this language */
    private Header inStatedLanguage(Header header, Catalog template, boolean templatesRule) {
        Language language = Language.stated(stated);
        String tag = language.tag();
        if (stated == null || tag == null) {
            return header;
        }
        Language said = Language.stated(header.field(LANGUAGE));
        // Where the template has plurals, the drop's own forms have a say in a missing rule: see PluralHeader.
        boolean needsRule = templatesRule
                || (header.pluralCount() == null
                        ? !template.hasPlurals()
                        : said.excludes(language) && header.pluralCount().equals(pluralCount(said)));
        String rule = needsRule ? rules.computeIfAbsent(tag, PluralHeader::rule) : null;
        Header named = tag.equals(said.tag())
                ? header
                : header.with(LANGUAGE, template.dialect() == Dialect.UNREAL ? tag : stated.replace('-', '_'));
        return rule == null ? named : named.with(PLURAL_FORMS, rule);
    }

    private static @Nullable Integer pluralCount(Language language) {
        String rule = PluralHeader.rule(Objects.requireNonNull(language.tag()));
        return rule == null ? null : Header.NONE.with(PLURAL_FORMS, rule).pluralCount();
    }

    private static Header withField(Header header, String name, Header from) {
        String value = from.field(name);
        return value == null ? header : header.with(name, value);
    }
}
