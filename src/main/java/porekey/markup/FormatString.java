package porekey.markup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text as one {@link Format} reads it: the arguments that it takes, or why it is malformed. */
public final class FormatString {
    private static final int QUOTED = 8;

    /**
     * A value that the program passes.
     *
     * @param type in the format's own terms; equal where the same value fits, and empty where any does
     * @param written the first placeholder that takes it
     */
    public record Argument(String type, String written) {}

    private final String text;
    private final List<Token> tokens = new ArrayList<>(0);
    private final Map<String, Argument> arguments = new LinkedHashMap<>();
    private @Nullable String fault;

    FormatString(String text) {
        this.text = text;
    }

    /** By name, or by position where the format counts them. */
    public Map<String, Argument> arguments() {
        return arguments;
    }

    /** In words that follow "the text". */
    public @Nullable String fault() {
        return fault;
    }

    /** Its placeholders and escapes, as far as they could be read. */
    public List<Token> tokens() {
        return tokens;
    }

    void take(String name, String type, String written) {
        Argument earlier = arguments.putIfAbsent(name, new Argument(type, written));
        if (earlier != null && earlier.type().isEmpty()) {
            arguments.put(name, new Argument(type, earlier.written()));
        } else if (earlier != null && !type.isEmpty() && !earlier.type().equals(type)) {
            fail("takes one value in two ways, as " + earlier.written() + " and as " + written);
        }
    }

    void placeholder(int start, int end, String name) {
        String written = text.substring(start, end);
        tokens.add(new Placeholder(start, written, Placeholder.Family.DECLARED, name, false, true));
    }

    void syntax(Token.Kind kind, int start, int end) {
        tokens.add(Token.Plain.of(kind, text, start, end));
    }

    void fail(String why) {
        fault = fault == null ? why : fault;
    }

    void failAt(int place) {
        String shown = text.substring(place)
                .codePoints()
                .limit(QUOTED)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        char sign = text.charAt(place);
        fail("has \"" + shown + "\", which is no placeholder" + (sign == '%' ? " (a percent sign is written %%)" : ""));
    }
}
