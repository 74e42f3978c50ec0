package porekey.markup;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the formats in which each placeholder names or numbers its value, and has no type. */
final class NamedFormats {
    private static final String WORD = "[A-Za-z_]\\w*+";
    private static final String NOTHING = "(?!)";

    /** Python's attributes and indexes, and then its format, which may be a placeholder itself. */
    private static final String PYTHON_FIELD = "(?:" + WORD + "|\\d++)(?:\\." + WORD + "|\\[(?:" + WORD + "|\\d++)])*+";

    private static final String PYTHON_FORMAT = "(?::(?:\\{" + PYTHON_FIELD
            + "}|(?:[\\x00-\\x7f][<>=^]|[<>=^])?+[-+ ]?+#?+\\d*+(?:\\.\\d*+)?+[bcdoxXneEfFgG%]?+))?+";

    private static final Map<Format, Pattern> GRAMMARS = new ConcurrentHashMap<>();

    private NamedFormats() {}

    private static Pattern grammar(Format format) {
        return switch (format) {
            case QT -> grammar(NOTHING, "%L?(?<name>\\d\\d?)", NOTHING);
            case QT_PLURAL -> grammar(NOTHING, "%L?(?<name>n)", NOTHING);
            case KDE, KDE_KUIT -> grammar(NOTHING, "%(?<name>[1-9]\\d{0,8})", NOTHING);
            case CSHARP -> grammar("\\{\\{|}}", "\\{0*(?<name>\\d{1,9}+)(?:,-?\\d++)?(?::[^}]*+)?}", "[{}]");
            case PYTHON_BRACE -> grammar("\\{\\{|}}", "\\{(?<name>" + PYTHON_FIELD + PYTHON_FORMAT + ")}", "\\{");
            case PERL_BRACE -> grammar(NOTHING, "\\{(?<name>" + WORD + ")}", NOTHING);
            default ->
                grammar(NOTHING, "\\$(?:\\{(?=\\w++}))?+(?<name>" + WORD + ")(?:(?<=\\$\\{\\w{1,200})})?+", "\\$");
        };
    }

    /** @param stray what is a fault where it starts no placeholder */
    private static Pattern grammar(String escape, String placeholder, String stray) {
        return Pattern.compile("(?<escape>" + escape + ")|" + placeholder + "|" + stray);
    }

    static void read(Format format, String text, FormatString result) {
        Matcher match = GRAMMARS.computeIfAbsent(format, NamedFormats::grammar).matcher(text);
        while (result.fault() == null && match.find()) {
            String name = match.group("name");
            if (name != null) {
                name = format == Format.QT ? String.valueOf(Integer.parseInt(name)) : name;
                result.take(name, "", match.group());
                result.placeholder(match.start(), match.end(), name);
            } else if (match.group("escape") != null) {
                result.syntax(Token.Kind.ESCAPE, match.start(), match.end());
            } else {
                result.failAt(match.start());
            }
        }
        if (format == Format.KDE || format == Format.KDE_KUIT) {
            int highest = result.arguments().keySet().stream()
                    .mapToInt(Integer::parseInt)
                    .max()
                    .orElse(0);
            // One gap is for a plural's number, which a form need not show.
            if (highest > result.arguments().size() + 1) {
                result.fail("leaves out more than one of the numbers up to %" + highest);
            }
        }
    }
}
