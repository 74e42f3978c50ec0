package porekey.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** The Mustache templates of the HTML report. The pages' engine would bring part of Quarkus into the command line. */
final class HtmlTemplates {
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]");
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .zeroIsFalse(true)
            .emptyStringIsFalse(true)
            .strictSections(true)
            .withFormatter(HtmlTemplates::format)
            .withLoader(name -> new StringReader(source(name)));

    /**
     * The first items of a list, as markup.
     *
     * @param sheet the one in the XLSX report that has all of them; empty for none
     */
    record Excerpt(String html, int shown, int total, String sheet) {
        int omitted() {
            return total - shown;
        }

        boolean single() {
            return total == 1;
        }
    }

    /** How a kind of list is shown: the template of an item, and the bytes that the items may take together. */
    record Listing(String template, int bytes, String sheet) {
        <T> Excerpt of(List<T> items, Function<T, Object> view) {
            Template compiled = compile(template);
            var html = new StringBuilder();
            int shown = 0;
            for (int room = bytes; shown < items.size(); shown++) {
                String next = compiled.execute(view.apply(items.get(shown)));
                room -= next.getBytes(UTF_8).length;
                if (room < 0) {
                    break;
                }
                html.append(next);
            }
            return new Excerpt(html.toString(), shown, items.size(), sheet);
        }
    }

    private HtmlTemplates() {}

    static Template compile(String name) {
        return COMPILER.compile(source(name));
    }

    /** A control character, which a browser would drop, is shown by its picture. */
    private static String format(Object value) {
        return value instanceof Number number
                ? String.format(Locale.ROOT, "%,d", number.longValue())
                : CONTROL.matcher(value.toString())
                        .replaceAll(control ->
                                Character.toString('␀' + control.group().charAt(0)));
    }

    private static String source(String name) {
        try {
            return IOUtils.resourceToString("/porekey/report/" + name, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
