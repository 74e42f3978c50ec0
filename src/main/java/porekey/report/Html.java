package porekey.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Writes a page. Markup comes only from patterns; whatever fills them is escaped. */
final class Html {
    /** Past this a browser slows down, and nobody reads on. */
    private static final int MOST_LISTED = 3_000;

    interface Part<T> {
        void write(T item) throws IOException;
    }

    private final Writer out;

    Html(OutputStream stream) {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Writes the pattern with each {@code {}} replaced by the next value. */
    void put(String pattern, Object... values) throws IOException {
        int from = 0;
        for (Object value : values) {
            int slot = pattern.indexOf("{}", from);
            out.write(pattern, from, slot - from);
            escape(value.toString());
            from = slot + 2;
        }
        out.write(pattern, from, pattern.length() - from);
    }

    /** A game's texts, each in its own direction. */
    void texts(List<String> forms) throws IOException {
        for (String form : forms) {
            put("<div class=text dir=auto>{}</div>", form);
        }
    }

    /** Writes the items that fit, and says how many don't. */
    <T> void list(String open, List<T> items, Part<T> part, String close) throws IOException {
        put(open);
        for (T item : items.subList(0, Math.min(items.size(), MOST_LISTED))) {
            part.write(item);
        }
        put(close);
        if (items.size() > MOST_LISTED) {
            put("<p class=note>{} more are in the JSON and XLSX reports.</p>", number(items.size() - MOST_LISTED));
        }
    }

    void flush() throws IOException {
        out.flush();
    }

    private void escape(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
                out.write("&#" + (int) c + ";");
            } else if (c != '\r') {
                out.write(c < ' ' && c != '\n' && c != '\t' ? '␀' + c : c);
            }
        }
    }
}
