package porekey.web.text;

import com.ibm.icu.util.ULocale;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.text.Bidi;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;

/** The one place where a file's text becomes markup. Nothing in the text can open an element. */
final class TextHtml {
    private TextHtml() {}

    @TemplateExtension
    static RawString shown(Unit entry) {
        return forms(sourceOf(entry), List.of(), null);
    }

    @TemplateExtension
    static RawString shown(String text) {
        return forms(List.of(text), List.of(), null);
    }

    static List<String> sourceOf(Unit entry) {
        return entry.plural() == null ? List.of(entry.source()) : List.of(entry.source(), entry.plural());
    }

    static RawString forms(List<String> forms, List<String> others, @Nullable String language) {
        var html = new StringBuilder();
        for (int i = 0; i < forms.size(); i++) {
            String form = forms.get(i);
            BitSet marked = i < others.size() ? TextDiff.of(others.get(i), form).added() : new BitSet();
            append(html, form, marked, "mark", language);
        }
        return new RawString(html.toString());
    }

    /** @param element what the marked characters go into */
    static void append(StringBuilder html, String text, BitSet marked, String element, @Nullable String language) {
        html.append("<span class=\"text\" dir=\"")
                .append(direction(text, language))
                .append("\" lang=\"");
        (language == null ? "" : language).codePoints().forEach(c -> escape(html, c));
        html.append("\">");
        for (int start = 0, end; start < text.length(); start = end) {
            boolean inMark = marked.get(start);
            end = inMark ? marked.nextClearBit(start) : marked.nextSetBit(start);
            end = end < 0 ? text.length() : end;
            html.append(inMark ? "<" + element + ">" : "");
            appendStretch(
                    html, text, start, end, inMark && text.substring(start, end).isBlank());
            html.append(inMark ? "</" + element + ">" : "");
        }
        html.append("</span>");
    }

    private static void appendStretch(StringBuilder html, String text, int start, int end, boolean stressed) {
        for (int at = start; at < end; at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            Invisible invisible = Invisible.at(text, at, stressed);
            if (invisible == null) {
                escape(html, c);
            } else {
                html.append("<span class=\"ghost").append(invisible.sign().length() > 1 ? " named" : "");
                html.append("\" data-sign=\"").append(invisible.sign());
                html.append("\" title=\"").append(invisible.name()).append("\">");
                html.append(invisible.kept() ? Character.toString(c) : "").append("</span>");
            }
        }
    }

    /** A browser goes by the first letter, which in an Arabic text may well be that of a Latin name. */
    private static String direction(String text, @Nullable String language) {
        boolean rightToLeft = language != null
                && Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                && ULocale.forLanguageTag(language).isRightToLeft();
        return rightToLeft ? "rtl" : "auto";
    }

    private static void escape(StringBuilder html, int c) {
        switch (c) {
            case '&' -> html.append("&amp;");
            case '<' -> html.append("&lt;");
            case '>' -> html.append("&gt;");
            case '"' -> html.append("&quot;");
            default -> html.appendCodePoint(c);
        }
    }
}
