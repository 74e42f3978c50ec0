package porekey.web.text;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sign that stands for a character that cannot be seen.
 *
 * @param kept whether the character itself goes into the page too; one that would reorder the text around it does not
 */
record Invisible(String sign, String name, boolean kept) {
    private static final Map<Integer, String> SIGNS = Map.ofEntries(
            Map.entry(0x09, "→"),
            Map.entry(0x0A, "↵"),
            Map.entry(0x0D, "CR"),
            Map.entry(0x20, "·"),
            Map.entry(0xA0, "°"),
            Map.entry(0xAD, "SHY"),
            Map.entry(0x200B, "ZWSP"),
            Map.entry(0x200C, "ZWNJ"),
            Map.entry(0x200D, "ZWJ"),
            Map.entry(0x200E, "LRM"),
            Map.entry(0x200F, "RLM"),
            Map.entry(0x3000, "□"),
            Map.entry(0xFEFF, "BOM"));

    /** Null for what shows by itself, and for a single space between two words unless it is {@code stressed}. */
    static @Nullable Invisible at(String text, int at, boolean stressed) {
        int c = text.codePointAt(at);
        boolean hidden = c == ' '
                ? stressed || isGap(text, at - 1) || isGap(text, at + 1)
                : switch (Character.getType(c)) {
                    case Character.CONTROL,
                            Character.FORMAT,
                            Character.SURROGATE,
                            Character.SPACE_SEPARATOR,
                            Character.LINE_SEPARATOR,
                            Character.PARAGRAPH_SEPARATOR -> true;
                    default -> false;
                };
        if (!hidden) {
            return null;
        }
        String code = String.format(Locale.ROOT, "U+%04X", c);
        String name = switch (c) {
            case '\t' -> "tab";
            case '\n' -> "line break";
            case '\r' -> "carriage return";
            default -> Objects.requireNonNullElse(Character.getName(c), code).toLowerCase(Locale.ROOT);
        };
        boolean kept = Character.isSpaceChar(c) || (SIGNS.containsKey(c) && c != '\r');
        return new Invisible(SIGNS.getOrDefault(c, code), name, kept);
    }

    private static boolean isGap(String text, int at) {
        return at < 0 || at >= text.length() || Character.isWhitespace(text.charAt(at));
    }
}
