package porekey.check;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.check.Placeholder.Family;
import porekey.po.Dialect;

/** Finds the placeholders that start with % or $: printf's, Python's, Qt's and LibreOffice's. */
final class Sigils {
    // No space flag: in text, "100% sure" is far more common than "% d". An I asks for the language's own digits.
    private static final Pattern ANY = Pattern.compile("%%"
            + "|://[!-~&&[^\"<>%]]{0,300}+(?:%[0-9A-F]{2}[!-~&&[^\"<>%]]{0,300}+){1,50}+"
            + "|(?<named>%[A-Z][A-Z_]{2,40}+\\d?|\\$\\(ARG\\d\\))"
            + "|(?<printf>%(?:(?<position>[1-9]\\d?)\\$|\\((?<name>\\w{1,60})\\))?[-+#0]{0,3}(?:I(?!64|32))?(?:\\d{1,3}|\\*)?"
            + "(?:\\.(?:\\d{1,3}|\\*)?)?(?<size>hh|h|ll|l|z|j|t|I64|I32)?(?<type>[diuoxXfFeEgGcsSpr@]|<PRI\\w{2,12}>))"
            + "|(?<numbered>%L?(?:[1-9]\\d?+(?!\\d)|n(?![a-z]))|\\$[1-9](?![\\d.,]?\\d))");

    /** A date format is rearranged for each language. */
    private static final Pattern DATE = Pattern.compile("%[YyMbB](?![A-Za-z])");

    private static final Pattern QT = Pattern.compile("%L?[1-9]\\d?+");

    private Sigils() {}

    static void find(Form form, String text, boolean literal, List<Placeholder> found) {
        List<String> flags = form.message().flags();
        boolean ruledOut = flags.contains("no-c-format")
                || flags.contains("no-python-format")
                || DATE.matcher(form.source()).find();
        boolean declared = flags.contains("c-format") || flags.contains("python-format");
        boolean office = form.dialect() == Dialect.LIBREOFFICE;
        int next = 1;
        Matcher match = ANY.matcher(text);
        while (found.size() < Placeholder.MOST_COMPARED && match.find()) {
            String written = match.group();
            boolean printf = match.group("printf") != null;
            if (match.group("named") != null) {
                // LibreOffice's own name is as often left out of a sentence as kept in it.
                boolean optional = written.startsWith("%PRODUCT");
                found.add(new Placeholder(Family.NAMED, written, written, optional, false));
            } else if (match.group("numbered") != null && (written.charAt(0) == '%' || office)) {
                found.add(numbered(written));
            } else if (printf && !declared && isQtBeforeLetter(form, text, match)) {
                found.add(numbered(written.replaceFirst("(%\\d+).*", "$1")));
            } else if (printf && (declared || (!ruledOut && (literal || !isPercentage(text, match))))) {
                String name = match.group("name") != null ? match.group("name") : match.group("position");
                String key = "%" + (name == null ? String.valueOf(next++) : name) + "$" + type(match);
                boolean plain = written.matches("%(\\d\\$|\\(\\w+\\))?[sd]") && !isLetterAt(text, match.end());
                found.add(new Placeholder(Family.PRINTF, key, written, false, declared || plain));
            }
        }
    }

    private static Placeholder numbered(String written) {
        return new Placeholder(Family.NUMBERED, written.replace("L", ""), written, false, false);
    }

    /** Qt's "%1s" is a number of seconds; a width of one means nothing to printf. */
    private static boolean isQtBeforeLetter(Form form, String text, Matcher match) {
        Matcher qt = QT.matcher(text).region(match.start(), match.end());
        if (match.group("position") != null || !qt.lookingAt()) {
            return false;
        }
        return qt.group().equals("%1")
                || (qt.group().length() == 2
                        && (form.source().contains("%1") && !form.source().contains("%1$")));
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
