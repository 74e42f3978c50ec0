package porekey.formats.po;

import java.util.List;
import java.util.stream.Collectors;

/** Puts a file's text into a one-line message, whole. */
public final class Quote {
    private Quote() {}

    public static String of(String text) {
        var quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '\t' -> quoted.append("\\t");
                default -> quoted.append(Character.isISOControl(c) ? String.format("\\u%04x", (int) c) : c);
            }
        }
        return quoted.append('"').toString();
    }

    public static String of(List<String> forms) {
        return forms.stream().map(Quote::of).collect(Collectors.joining(", "));
    }
}
