package porekey.formats.po;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A catalog's header: its comments and fields. It holds none of the file's bytes. */
public final class Header {
    /** The header of a file that has none. */
    public static final Header NONE = new Header(List.of(), List.of(), false);

    static final String UTF_8_TYPE = "text/plain; charset=UTF-8";

    private static final int MOST_PLURAL_FORMS = 20;
    private static final String CHARSET = "charset=";
    private static final String DATE = "POT-Creation-Date";
    private static final String KLEI_VERSION = "POT Version";
    /** Fields that porekey adds to a drop, and that no output gets. */
    public static final String OWN = "X-Porekey-";

    private static final String CONVERTED = OWN + "Converted";
    private static final String PACKS = OWN + "Packs";
    private static final String MADE_UP = "with a header made up";

    private final List<String> commentLines;
    /** Each field as the pieces that it was written in. */
    private final List<List<String>> fields;

    private final boolean present;

    private Header(List<String> commentLines, List<List<String>> fields, boolean present) {
        this.commentLines = commentLines;
        this.fields = fields;
        this.present = present;
    }

    /** A header as plain data, for storing. */
    public record Parts(List<String> comments, List<List<String>> fields, boolean present) {}

    public static Header of(Parts parts) {
        return new Header(parts.comments(), parts.fields(), parts.present());
    }

    public Parts parts() {
        return new Parts(commentLines, fields, present);
    }

    /** From its fields, one a line. */
    public static Header ofText(String text) {
        return new Header(
                List.of(),
                text.lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> List.of(line + "\n"))
                        .toList(),
                true);
    }

    static Header of(Entry entry, List<String> pieces) {
        var fields = new ArrayList<List<String>>();
        boolean ended = true;
        for (String piece : pieces) {
            for (int from = 0, to; from < piece.length(); from = to) {
                to = piece.indexOf('\n', from) < 0 ? piece.length() : piece.indexOf('\n', from) + 1;
                String part = piece.substring(from, to);
                // Klei's tools, and people, leave out the \n between fields.
                if (ended || (startsField(part) && !last(last(fields)).endsWith(" ") && isWhole(last(fields)))) {
                    fields.add(new ArrayList<>());
                }
                last(fields).add(part);
                ended = part.endsWith("\n");
            }
        }
        return new Header(Printer.commentLines(entry.message(), entry.translation()), fields, true);
    }

    /** The value of a field, whose name may be in any case. */
    public @Nullable String field(String name) {
        int index = indexOf(name);
        if (index < 0) {
            return null;
        }
        String field = String.join("", fields.get(index));
        return field.substring(field.indexOf(':') + 1).strip();
    }

    /** The {@code nplurals} of {@code Plural-Forms}, where that is a number that a language can have. */
    public @Nullable Integer pluralCount() {
        String rule = field("Plural-Forms");
        String tight = rule == null ? "" : rule.toLowerCase(Locale.ROOT).replace(" ", "");
        int at = tight.indexOf("nplurals=");
        int count = 0;
        for (int i = at + "nplurals=".length(); at >= 0 && i < tight.length() && count <= MOST_PLURAL_FORMS; i++) {
            if (tight.charAt(i) < '0' || tight.charAt(i) > '9') {
                break;
            }
            count = count * 10 + tight.charAt(i) - '0';
        }
        return count >= 1 && count <= MOST_PLURAL_FORMS ? count : null;
    }

    /** Whether both have plural rules, and these differ in more than spaces, brackets and semicolons. */
    public boolean pluralRulesDiffer(Header other) {
        return pluralCount() != null
                && other.pluralCount() != null
                && !barePluralRules().equals(other.barePluralRules());
    }

    private String barePluralRules() {
        return String.valueOf(field("Plural-Forms")).toLowerCase(Locale.ROOT).replaceAll("[\\s();]", "");
    }

    /** Whether each msgid is a key, and the source is the native file's msgstr. */
    public boolean keysAsIds() {
        return "msgstr".equalsIgnoreCase(field("X-Crowdin-SourceKey"));
    }

    /** Whether the file has a header at all. */
    public boolean present() {
        return present;
    }

    /** For the .po that is made of a file in another format. An empty language leaves its own. */
    public Header converted(String language) {
        Header header = with("Content-Type", UTF_8_TYPE).with(CONVERTED, present ? "with its header" : MADE_UP);
        return language.isEmpty() ? header : header.with("Language", language);
    }

    /** Whether its file came as XLIFF or as a sheet. */
    public boolean isConverted() {
        return field(CONVERTED) != null;
    }

    /** The numbers of the packs that its file's entries went out in. */
    public List<Integer> packs() {
        String numbers = field(PACKS);
        return numbers == null || !numbers.matches("[\\d ]{1,1000}")
                ? List.of()
                : Stream.of(numbers.split(" +", -1))
                        .map(number -> number.length() > 9 ? 0 : Integer.parseInt(number))
                        .toList();
    }

    Header withPacks(List<Integer> numbers) {
        return with(PACKS, numbers.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    /** Whether porekey wrote it, so that it should not take the place of a translator's. */
    public boolean isStandIn() {
        return MADE_UP.equals(field(CONVERTED)) || field(PACKS) != null;
    }

    /** Without the fields whose names start so. */
    public Header without(String start) {
        List<List<String>> kept =
                fields.stream().filter(field -> !field.get(0).startsWith(start)).toList();
        return kept.size() == fields.size() ? this : new Header(commentLines, kept, present);
    }

    /** This header with one field set or added. */
    public Header with(String name, String value) {
        if (value.equals(field(name))) {
            return this;
        }
        var changed = new ArrayList<>(fields);
        int index = indexOf(name);
        List<String> field = List.of(name + ": " + value + "\n");
        if (index >= 0) {
            changed.set(index, field);
        } else {
            boolean ended = fields.isEmpty() || last(last(fields)).endsWith("\n");
            changed.add(ended ? fields.size() : 0, field);
        }
        return new Header(commentLines, changed, true);
    }

    /** What an output of this template makes of a drop's header. Doing it twice changes nothing. */
    public Header forOutputOf(Catalog template) {
        Header own = template.header();
        Header header = without(OWN);
        if (!present) {
            header = own.field("Language") == null ? own : own.with("Language", "");
        } else if (charset() == null && own.charset() != null) {
            header = header.with("Content-Type", UTF_8_TYPE);
        }
        // Don't Starve reads no msgctxt until it has seen this field, or that Poedit wrote the file.
        String version = own.field(KLEI_VERSION);
        if (version != null) {
            header = header.with(KLEI_VERSION, version);
        } else if (template.dialect() == Dialect.KLEI && own.isByPoedit() && !header.isByPoedit()) {
            header = header.with(KLEI_VERSION, "2.0");
        }
        String date = own.field(DATE);
        return (date == null ? header : header.with(DATE, date)).inUtf8();
    }

    private boolean isByPoedit() {
        return String.valueOf(field("X-Generator")).startsWith("Poedit");
    }

    boolean hasComments() {
        return !commentLines.isEmpty();
    }

    @Nullable
    String charset() {
        String type = field("Content-Type");
        String tight = type == null ? "" : type.toLowerCase(Locale.ROOT).replace(" ", "");
        int at = tight.indexOf(CHARSET);
        if (at < 0) {
            return null;
        }
        String name = tight.substring(at + CHARSET.length()).split(";", -1)[0];
        return name.replace("\"", "").replace("'", "").toUpperCase(Locale.ROOT);
    }

    Header inUtf8() {
        String charset = charset();
        return charset == null || charset.equals("UTF-8") ? this : with("Content-Type", UTF_8_TYPE);
    }

    boolean hasFields() {
        return indexOf("Content-Type") >= 0
                || indexOf("Language") >= 0
                || (fields.size() > 1 && startsField(fields.get(0).get(0)));
    }

    boolean sameAs(Header other) {
        return commentLines.equals(other.commentLines) && fields.equals(other.fields) && present == other.present;
    }

    List<String> lines() {
        var lines = new ArrayList<>(commentLines);
        lines.add("msgid \"\"");
        lines.add("msgstr \"\"");
        for (List<String> field : fields) {
            for (String piece : field) {
                lines.add(Printer.quote(piece));
            }
        }
        return lines;
    }

    private int indexOf(String name) {
        for (int i = 0; i < fields.size(); i++) {
            String field = String.join("", fields.get(i));
            int colon = field.indexOf(':');
            if (colon > 0 && field.substring(0, colon).strip().equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isWhole(List<String> field) {
        return field.size() == 1 && field.get(0).contains(": ");
    }

    private static boolean startsField(String piece) {
        int colon = piece.indexOf(": ");
        return colon > 1 && colon < 40 && Character.isUpperCase(piece.charAt(0));
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
