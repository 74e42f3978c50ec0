package porekey.markup;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A tag of HTML, XML, Unreal's or Unity's rich text or Lingui, or a square one of Kodi or Godot. A word in angle
 * brackets, such as {@code <none>}, looks the same; only a closing tag or an attribute tells them apart.
 *
 * @param name as written; empty in Unreal's {@code </>}
 * @param attributes all that follows the name
 */
public record Tag(int start, String text, Role role, String name, String attributes) implements Token {
    private static final Set<String> NEVER_CLOSED = Set.of("br", "hr", "img", "sprite");
    private static final Set<String> SQUARE =
            Set.of("b", "i", "u", "cr", "color", "url", "light", "uppercase", "lowercase", "capitalize");

    public enum Role {
        OPENS,
        CLOSES,
        STANDS_ALONE
    }

    private static final class Patterns {
        static final Pattern ANGLED = Pattern.compile(
                "<(/?)([\\p{L}_][\\p{L}\\p{N}_.:-]{0,60}+|\\d{1,2}+(?=\\s?/?>)|(?<=/)(?=>))([\\s=][^<>]{0,1000}+|/|)>");
        static final Pattern SQUARE = Pattern.compile("\\[(/?)([A-Za-z][\\w:]{0,30}+)([ =][^\\[\\]]{0,300}+|)]");
    }

    @Override
    public Kind kind() {
        return Kind.TAG;
    }

    public boolean isSquare() {
        return text.charAt(0) == '[';
    }

    /** Whether it is in angle brackets, or a square one that engines share. A game's own may be optional to it. */
    public boolean isWellKnown() {
        return !isSquare() || SQUARE.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Whether it only breaks a line, which a translation does where it needs to. */
    public boolean isLineBreak() {
        return name.equalsIgnoreCase(isSquare() ? "cr" : "br");
    }

    static void find(String text, List<Token> found) {
        if (text.indexOf('<') >= 0) {
            for (Matcher match = Patterns.ANGLED.matcher(text); match.find(); ) {
                found.add(of(match));
            }
        }
        if (text.indexOf('[') >= 0) {
            boolean closesAny = text.contains("[/");
            int tried = 0;
            for (Matcher match = Patterns.SQUARE.matcher(text);
                    tried++ < Tokenizer.MOST_PLACEHOLDERS && match.find(); ) {
                // Square brackets are common in prose, so a name that engines don't share must be closed.
                String name = match.group(2);
                if (SQUARE.contains(name.toLowerCase(Locale.ROOT)) || (closesAny && text.contains("[/" + name + "]"))) {
                    found.add(of(match));
                }
            }
        }
    }

    private static Tag of(Matcher match) {
        String name = match.group(2);
        String attributes = match.group(3);
        boolean alone = match.group().startsWith("[")
                ? name.equalsIgnoreCase("cr")
                : attributes.endsWith("/") || NEVER_CLOSED.contains(name.toLowerCase(Locale.ROOT));
        Role role = !match.group(1).isEmpty() ? Role.CLOSES : alone ? Role.STANDS_ALONE : Role.OPENS;
        return new Tag(match.start(), match.group(), role, name, attributes);
    }
}
