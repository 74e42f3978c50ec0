package porekey.markup;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the formats that descend from C's printf. They differ in the parts that a directive may have. */
final class Printf {
    private static final String POSITION = "0*+[1-9]\\d{0,8}+\\$";
    private static final String DIGITS = "\\d*+";
    private static final String DIGITS_OR_STAR = "\\*(?:" + POSITION + ")?+|\\d*+";
    private static final String C_SIZE = "[hlLqjzZt]*+";
    private static final String C_TYPES = "di uoxX feEFgGaA c C s S p n";
    private static final String C_MACRO = "|<PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>";

    private static final Pattern BOOST_UNTYPED =
            Pattern.compile("%(?:([1-9]\\d{0,8}+)%|\\|(" + POSITION + ")?+[^|%]*+\\|)");

    /** The flags, widths and precisions that Java refuses for each conversion. */
    private static final Pattern JAVA_MISFITS = Pattern.compile("(?:-*+[+ #0(,].*|.*\\..*)(?:[cC%]|[tT].)"
            + "|[-#]*+[+ 0(,][^tT]*[sSbBhH]|[^tT]*(?:[#.][^tT]*d|[,.][^tT]*[oxX]|[(,][^tT]*[aA])|[^tT]+n");

    private static final Map<Format, Grammar> GRAMMARS = new ConcurrentHashMap<>();

    /** @param types the conversion letters, in groups that take the same kind of value */
    private record Grammar(Pattern directive, String types) {
        /** @param others further conversions, as alternatives of a pattern */
        Grammar(String which, String flags, String width, String precision, String size, String types, String others) {
            this(
                    Pattern.compile("%(?<which>" + which + ")?+(?:" + flags + ")(?<width>" + width + ")"
                            + "(?:\\.(?<precision>" + precision + "))?+(?<size>" + size + ")"
                            + "(?<conversion>[" + types.replace(" ", "") + "]" + others + ")"),
                    types);
        }
    }

    private static Grammar grammar(Format format) {
        return switch (format) {
            case C ->
                new Grammar(
                        POSITION, "[-+ #0'I]*+", DIGITS_OR_STAR, DIGITS_OR_STAR, C_SIZE, C_TYPES, "|[%m]" + C_MACRO);
            case OBJC ->
                new Grammar(
                        POSITION,
                        "[-+ #0'I]*+",
                        DIGITS_OR_STAR,
                        DIGITS_OR_STAR,
                        C_SIZE,
                        C_TYPES + " @",
                        "|[%m]" + C_MACRO);
            case PYTHON ->
                new Grammar(
                        "\\((?:[^()]|\\([^()]*+\\))*+\\)",
                        "[-+ #0]*+",
                        "\\*|\\d*+",
                        "\\*|\\d*+",
                        "[hlL]?+",
                        "diuoxX feEgG c sr",
                        "|%");
            case PHP ->
                new Grammar(
                        POSITION, "(?:[-0 ]|'[\\x00-\\x7f])*+", DIGITS, "\\d++", "l?+", "dbuoxX fe c s", "|(?<=%)%");
            case JAVASCRIPT -> new Grammar(POSITION, "[-+ 0I]*+", DIGITS, DIGITS, "", "dboxX f c s j", "|%");
            case JAVA_PRINTF ->
                new Grammar(
                        POSITION + "|<",
                        "[-+ #0(,]*+",
                        DIGITS,
                        "\\d++",
                        "",
                        "doxX feEgGaA cC sSbBhH",
                        "|[%n]|[tT][HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]");
            case LUA -> new Grammar("(?!)", "", DIGITS, DIGITS, "", "diuoxX faAeEgG c s q", "|(?<=%)%");
            case AWK ->
                new Grammar(POSITION, "[-+ #0]*+", DIGITS_OR_STAR, DIGITS_OR_STAR, "", "di uoxX feEgG c s", "|%");
            case TCL ->
                new Grammar(POSITION, "[-+ #0]*+", "\\*|\\d*+", "\\*|\\d*+", "[hl]?+", "di uoxX feEgG c s", "|(?<=%)%");
            case PERL ->
                new Grammar(
                        "[1-9]\\d{0,8}+\\$",
                        "[-+ #0]*+",
                        DIGITS_OR_STAR,
                        DIGITS_OR_STAR,
                        "ll|[hlLqVv]?+",
                        "di ubxXo feEFgG c s p n D UO _",
                        "|%");
            case RUBY ->
                new Grammar(
                        POSITION + "|<[^>]*+>",
                        "[-+ #0]*+",
                        DIGITS_OR_STAR,
                        DIGITS_OR_STAR,
                        "",
                        "diuoxXbB feEgGaA c s p",
                        "|[%\\n]|\\{[^}]*+}");
            case BOOST ->
                new Grammar(
                        POSITION,
                        "[-+ #0'_=hl]*+",
                        DIGITS_OR_STAR,
                        DIGITS_OR_STAR,
                        "[hlL]*+",
                        "diuoxX feEgG cC sS p",
                        "|(?<=%)%|[nt]");
            default ->
                new Grammar("\\d{0,8}+:", "-?+", "\\*|\\d*+", "\\*|\\d++", "", "dDuUxX fFeEgGnNmM sS pP", "|(?<=%)%");
        };
    }

    /** How a directive says which value it takes. */
    private enum Way {
        IN_TURN,
        BY_POSITION,
        BY_NAME
    }

    private final Format format;
    private final Grammar grammar;
    private final FormatString result;
    private int counted;
    private final Set<Way> ways = EnumSet.noneOf(Way.class);
    private String latest = "";

    private Printf(Format format, FormatString result) {
        this.format = format;
        this.grammar = GRAMMARS.computeIfAbsent(format, Printf::grammar);
        this.result = result;
    }

    static void read(Format format, String text, FormatString result) {
        new Printf(format, result).read(text);
    }

    private void read(String text) {
        Matcher match = grammar.directive().matcher(text);
        Matcher untyped = BOOST_UNTYPED.matcher(text);
        for (int at = text.indexOf('%'), end; at >= 0; at = text.indexOf('%', end)) {
            if (format == Format.BOOST && untyped.region(at, text.length()).lookingAt()) {
                end = untyped.end();
                take(untyped.group(1) != null ? untyped.group(1) + "$" : untyped.group(2), "", untyped);
            } else if (match.region(at, text.length()).lookingAt()) {
                end = match.end();
                directive(match);
            } else {
                result.failAt(at);
                return;
            }
        }
        boolean mayMix = format == Format.PHP
                || format == Format.PERL
                || format == Format.JAVA_PRINTF
                || format == Format.OBJECT_PASCAL;
        if (ways.size() > 1 && !mayMix) {
            result.fail("names or numbers some of its placeholders, but not all");
        }
        for (int n = 1;
                (format == Format.C || format == Format.OBJC)
                        && n <= result.arguments().size();
                n++) {
            if (!result.arguments().containsKey(String.valueOf(n))) {
                result.fail("numbers its placeholders, but leaves out number " + n);
            }
        }
    }

    private void directive(Matcher match) {
        for (String measure : new String[] {match.group("width"), match.group("precision")}) {
            if (measure != null && measure.startsWith("*")) {
                result.take(name(measure.length() > 1 ? measure.substring(1) : null), "d", match.group());
            }
        }
        String conversion = match.group("conversion");
        String type = type(conversion, match.group("size"));
        if (format == Format.JAVA_PRINTF && isIllegalInJava(match.group())) {
            result.failAt(match.start());
        } else if (type == null && format == Format.PYTHON && match.group("which") != null) {
            type = conversion; // Python looks the name up all the same.
        }
        if (type == null) {
            result.syntax(Token.Kind.ESCAPE, match.start(), match.end());
            return;
        }
        boolean any = type.equals("s")
                && (format == Format.BOOST || (format == Format.PYTHON && "0".equals(match.group("precision"))));
        take(conversion.startsWith("{") ? conversion : match.group("which"), any ? "" : type, match);
    }

    private void take(@Nullable String which, String type, Matcher match) {
        latest = name(which);
        result.take(latest, type, match.group());
        result.placeholder(match.start(), match.end(), latest);
    }

    private boolean isIllegalInJava(String directive) {
        return (directive.startsWith("%<") && latest.isEmpty())
                || JAVA_MISFITS
                        .matcher(directive.replaceFirst("%(\\d+\\$|<)?", ""))
                        .matches();
    }

    /** A position from 1, or a name in brackets. */
    private String name(@Nullable String which) {
        if (which == null) {
            ways.add(Way.IN_TURN);
            return String.valueOf(++counted);
        } else if (which.equals("<")) {
            return latest;
        }
        ways.add(which.endsWith("$") || which.endsWith(":") ? Way.BY_POSITION : Way.BY_NAME);
        String bare = which.substring(0, which.length() - 1);
        return switch (which.charAt(which.length() - 1)) {
            case '$' -> String.valueOf(Integer.parseInt(bare));
            case ':' -> String.valueOf(Integer.parseInt("0" + bare) + 1);
            default -> "(" + bare.substring(1) + ")";
        };
    }

    /** Null for a directive that takes no value. */
    private @Nullable String type(String conversion, String size) {
        if (conversion.startsWith("<PRI")) {
            return conversion.substring("<PRId".length())
                    + type(conversion.substring("<PRI".length(), "<PRId".length()), "");
        } else if (conversion.length() > 1) {
            return conversion.startsWith("{") ? "s" : "t";
        }
        int at = grammar.types().indexOf(conversion);
        if (at < 0) {
            return null;
        }
        char group = grammar.types().charAt(grammar.types().lastIndexOf(' ', at) + 1);
        return switch (format) {
            case C, OBJC, PERL -> sized(group, size);
            case TCL -> size.equals("h") && (group == 'd' || group == 'u') ? "h" + group : String.valueOf(group);
            default -> String.valueOf(group);
        };
    }

    private String sized(char group, String written) {
        String size = written.replaceAll("[Lq]", "ll").replace('Z', 'z');
        return switch (group) {
            case 'd', 'u', 'n' -> size + group;
            case 'f' -> size.equals("ll") ? "Lf" : "f";
            case 'c', 's' ->
                format != Format.PERL && size.startsWith("l")
                        ? String.valueOf(group).toUpperCase(Locale.ROOT)
                        : String.valueOf(group);
            default -> String.valueOf(group);
        };
    }
}
