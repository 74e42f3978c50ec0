package porekey.rekey.input;

import java.util.List;
import porekey.intake.Language;
import porekey.po.Header;
import porekey.po.Warning;

/**
 * What one output is made from.
 *
 * @param drops earliest first
 * @param fresh the template's entries, as this language sees their sources
 * @param sharesLanguage whether the template is in this language too
 */
public record Plan(
        String path,
        List<Drop> drops,
        Export fresh,
        Language language,
        boolean sharesLanguage,
        List<Warning> warnings) {

    /** That of the latest drop which has plural rules: a hand-made part often has no header at all. */
    public Header header() {
        return header(drops);
    }

    static Header header(List<Drop> drops) {
        Header header = drops.get(0).header();
        for (Drop drop : drops) {
            header = drop.header().pluralCount() != null || header.pluralCount() == null ? drop.header() : header;
        }
        return header;
    }
}
