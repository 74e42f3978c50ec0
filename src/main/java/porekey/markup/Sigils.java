package porekey.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.markup.Placeholder.Family;
import porekey.markup.Syntax.Percent;

/**
 * Finds placeholders that start with a sign where no flag names their format: printf's, Python's, Qt's, LibreOffice's
 * and Drupal's. It goes by their looks, since most percent signs in such texts are prose.
 */
final class Sigils {
    private static final class Patterns {
        // No space flag: in text, "100% sure" is far more common than "% d". An I asks for the language's own digits.
        static final Pattern PERCENT_OR_DOLLAR = Pattern.compile("(?<escape>%%)"
                + "|://[!-~&&[^\"<>%]]{0,300}+(?:%[0-9A-F]{2}[!-~&&[^\"<>%]]{0,300}+){1,50}+"
                + "|(?<named>%[A-Z][A-Z_]{2,40}+\\d?|\\$\\([\\w.]{1,60}+\\))"
                + "|(?<printf>%(?:(?<position>[1-9]\\d?)\\$|\\((?<name>\\w{1,60})\\))?[-+#0]{0,3}(?:I(?!64|32))?(?:\\d{1,3}|\\*)?"
                + "(?:\\.(?:\\d{1,3}|\\*)?)?(?<size>hh|h|ll|l|z|j|t|I64|I32)?(?<type>[diuoxXfFeEgGcsSpr@]|<PRI\\w{2,12}>))"
                + "|(?<numbered>%L?(?:[1-9]\\d?+(?!\\d)|n(?![a-z]))|\\$[1-9](?![\\d.,]?\\d))");

        static final Pattern DRUPAL = Pattern.compile(
                "(?:(?<![\\w%}])%|(?<![\\w@.%/])@|(?<==[\"']):)[a-z](?:_?+[a-z0-9]){2,40}+(?![\\w@]|\\.[a-z])");
        /** Could be printf's, with a word or a unit straight after it: {@code %dpx}, {@code %lums}, {@code %sor}. */
        static final Pattern MAYBE_PRINTF = Pattern.compile("%(?:(?:hh|h|ll|l|z|j|t)[dux]|l?li|[sdiufcxgeopr]).*");

        /** Reads as one word, though printf would take its first letter: {@code %site}, {@code %date}, {@code %user}. */
        static final Pattern WORD = Pattern.compile("%(?:[sdfcgp][aeiouy]..+|u[rs].+|.+_.+)");

        static final Pattern PLAIN_PRINTF = Pattern.compile("%[sd]\\b");
        static final Pattern DATE = Pattern.compile("%[YyMbB](?![A-Za-z])");
        static final Pattern QT_FIRST = Pattern.compile("%1(?![\\d$.]?\\d|\\$)");
        static final Pattern QT = Pattern.compile("%L?[1-9]\\d?+");
    }

    private Sigils() {}

    /** What a source tells of the percent signs in it and in its translations. */
    static Percent percentIn(String source) {
        if (source.indexOf('%') < 0) {
            return Percent.BY_LOOKS;
        } else if (Patterns.DATE.matcher(source).find()) {
            return Percent.NO_PRINTF;
        } else if (Patterns.PLAIN_PRINTF.matcher(source).find()) {
            return Percent.BY_LOOKS;
        }
        for (Matcher name = Patterns.DRUPAL.matcher(source); name.find(); ) {
            if (name.group().startsWith("%")
                    && Patterns.WORD.matcher(name.group()).matches()) {
                return Percent.NAMES;
            }
        }
        return Percent.BY_LOOKS;
    }

    static void find(String text, Syntax syntax, List<Token> found) {
        boolean percent = text.indexOf('%') >= 0 && !syntax.declares('%');
        if (syntax.formats().isEmpty()
                && (percent || text.indexOf('@') >= 0 || text.contains("=\":") || text.contains("=':"))) {
            findDrupals(text, syntax.percent(), found);
        }
        if (percent || text.indexOf('$') >= 0) {
            findOthers(text, syntax, found);
        }
    }

    private static void findDrupals(String text, Percent percent, List<Token> found) {
        Matcher match = Patterns.DRUPAL.matcher(text);
        while (found.size() < Tokenizer.MOST_PLACEHOLDERS && match.find()) {
            String name = match.group();
            boolean printf = name.startsWith("%")
                    && percent != Percent.NAMES
                    && Patterns.MAYBE_PRINTF.matcher(name).matches();
            if (!printf) {
                found.add(new Placeholder(match.start(), name, Family.NAMED, name, false, false));
            }
        }
    }

    private static void findOthers(String text, Syntax syntax, List<Token> found) {
        boolean office = syntax.engine() == Syntax.Engine.LIBREOFFICE;
        boolean qt = text.contains("%1") && Patterns.QT_FIRST.matcher(text).find();
        int next = 1;
        Matcher match = Patterns.PERCENT_OR_DOLLAR.matcher(text);
        while (found.size() < Tokenizer.MOST_PLACEHOLDERS && match.find()) {
            String written = match.group();
            int start = match.start();
            boolean printf = match.group("printf") != null;
            if (syntax.declares(written.charAt(0)) || isFound(start, found)) {
                continue;
            }
            if (match.group("escape") != null) {
                found.add(new Token.Plain(Token.Kind.ESCAPE, start, written));
            } else if (match.group("named") != null) {
                // LibreOffice's own name is as often left out as kept, and $(…) is as often a shell's as a program's.
                boolean optional =
                        written.startsWith("%PRODUCT") || (written.startsWith("$") && !written.startsWith("$(ARG"));
                found.add(new Placeholder(start, written, Family.NAMED, written, optional, false));
            } else if (match.group("numbered") != null && (written.charAt(0) == '%' || office)) {
                found.add(numbered(start, written));
            } else if (printf && qt && isQtBeforeLetter(text, match)) {
                found.add(numbered(start, written.replaceFirst("(%\\d+).*", "$1")));
            } else if (printf && isPrintf(text, match, syntax.percent())) {
                String name = match.group("name") != null ? match.group("name") : match.group("position");
                String key = "%" + (name == null ? String.valueOf(next++) : name) + "$" + type(match);
                boolean plain = written.matches("%(\\d\\$|\\(\\w+\\))?[sd]") && !isLetterAt(text, match.end());
                found.add(new Placeholder(start, written, Family.PRINTF, key, false, plain));
            }
        }
    }

    /** Such a place must not use up one of printf's positions. */
    private static boolean isFound(int start, List<Token> found) {
        for (Token token : found) {
            if (token.start() == start) {
                return true;
            }
        }
        return false;
    }

    private static Placeholder numbered(int start, String written) {
        return new Placeholder(start, written, Family.NUMBERED, written.replace("L", ""), false, false);
    }

    /** Qt's "%1s" is a number of seconds; a width of one means nothing to printf. */
    private static boolean isQtBeforeLetter(String text, Matcher match) {
        Matcher qt = Patterns.QT.matcher(text).region(match.start(), match.end());
        return match.group("position") == null && qt.lookingAt() && qt.group().length() == 2;
    }

    private static boolean isPrintf(String text, Matcher match, Percent percent) {
        return percent == Percent.PRINTF || (percent != Percent.NO_PRINTF && !isPercentage(text, match));
    }

    /** As in German "100%ig", Hungarian "{0}%-os" and Turkish "%50si". */
    private static boolean isPercentage(String text, Matcher match) {
        char before = match.start() == 0 ? ' ' : text.charAt(match.start() - 1);
        boolean inWord = isLetterAt(text, match.end());
        boolean plain = match.group().length() == 2;
        return (Character.isDigit(before) || before == '}')
                ? inWord
                        || match.group().matches("%[-.].*")
                        || (plain && "sd".indexOf(match.group().charAt(1)) < 0)
                : inWord && match.group().matches("%([^sdiuf]|[-hjtz].)");
    }

    private static String type(Matcher match) {
        boolean sizeless = match.group("size") == null || "feEgG".contains(match.group("type"));
        String size = sizeless ? "" : match.group("size");
        return size
                + switch (match.group("type")) {
                    case "i" -> "d";
                    case "o", "x", "X" -> "u";
                    case "F", "e", "E", "g", "G" -> "f";
                    case "r" -> "s";
                    default -> match.group("type");
                };
    }

    private static boolean isLetterAt(String text, int at) {
        return at < text.length() && text.charAt(at) < 0x250 && Character.isLetter(text.charAt(at));
    }
}
