package porekey.formats.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.formats.ForeignEntry;
import porekey.formats.po.PackMark;
import porekey.formats.table.Heading.Role;

/** Makes entries of a sheet's rows. The rows of a plural's forms become one entry, wherever sorting has put them. */
final class SheetRows {
    private static final Pattern ERROR =
            Pattern.compile("#(NAME\\?|VALUE!|REF!|DIV/0!|N/A|NUM!|NULL!|ERROR!|SPILL!)|Err:5\\d\\d");
    private static final Pattern UNFINISHED =
            Pattern.compile("(?i)fuzzy|draft|rejected|in progress|(needs?|to|for)[ _-].*");
    private static final Pattern YES = Pattern.compile("(?i)true|yes|x|1");
    private static final Pattern FORM = Pattern.compile("\\s*(1?\\d)(?!\\d)");

    private final SheetLayout layout;
    private final boolean delimited;
    private final int key;
    private final int pluralSource;
    private final int pluralForm;
    private final int mark;
    private final int location;
    private final int rowLanguage;

    /** What the rows of one entry share. */
    private record Identity(String language, String mark, String key, String source, String plural, int row) {}

    SheetRows(SheetLayout layout, boolean delimited) {
        this.layout = layout;
        this.delimited = delimited;
        mark = layout.column(Role.MARK);
        key = mark < 0 ? layout.column(Role.KEY, Role.ID, Role.CONTEXT) : layout.column(Role.KEY);
        pluralSource = layout.column(Role.PLURAL_SOURCE);
        pluralForm = layout.column(Role.PLURAL_FORM);
        location = layout.column(Role.LOCATION);
        rowLanguage = layout.column(Role.ROW_LANGUAGE);
    }

    static boolean isError(String text) {
        return ERROR.matcher(text).matches();
    }

    /** @param language of the rows that name none */
    List<ForeignEntry> entries(Heading translation, String language, UnaryOperator<String> tags) {
        var entries = new LinkedHashMap<Identity, ForeignEntry.Builder>();
        for (Grid.Row row : layout.rows()) {
            String source = row.text(layout.source().column());
            if (source.isEmpty() && row.text(translation.column()).isEmpty()) {
                continue;
            }
            String plural = row.text(pluralSource);
            Matcher form = FORM.matcher(plural.isEmpty() ? "" : row.text(pluralForm));
            boolean isForm = form.lookingAt();
            String own = translation.language().isEmpty() ? tags.apply(row.text(rowLanguage)) : "";
            ForeignEntry.Builder entry = entries.computeIfAbsent(
                    new Identity(
                            own.isEmpty() ? language : own,
                            row.text(mark),
                            row.text(key),
                            source,
                            plural,
                            isForm ? 0 : row.number()),
                    identity -> started(row, identity));
            addText(entry, isForm ? Integer.parseInt(form.group(1)) : 0, row, translation);
            if (!plural.isEmpty() && !isForm && !row.text(translation.column()).isEmpty()) {
                entry.damage("its row does not say which plural form it is");
            }
            addRemarks(entry, row);
        }
        return entries.entrySet().stream()
                .map(each -> each.getValue().build(each.getKey().language()))
                .toList();
    }

    private ForeignEntry.Builder started(Grid.Row row, Identity identity) {
        var entry = new ForeignEntry.Builder(row.number());
        entry.key(identity.key().strip());
        entry.source(identity.source(), identity.plural().isEmpty() ? null : identity.plural());
        entry.reference(row.text(location));
        if (PackMark.parse(identity.mark()) != null) {
            entry.note(identity.mark());
        }
        return entry;
    }

    private void addText(ForeignEntry.Builder entry, int form, Grid.Row row, Heading translation) {
        Grid.Value value = row.cell(translation.column());
        String source = row.text(layout.source().column());
        // Someone has cleared the cell with the space bar.
        String text = value.text().isBlank() && !source.isBlank() ? "" : value.text();
        if (entry.hasForm(form)) {
            entry.damage("two rows have its plural form " + form);
            return;
        }
        entry.form(form, text);
        if (text.isEmpty()) {
            return;
        } else if (delimited
                && row.width() > layout.headingRow().width()
                && row.cells().lastKey() >= layout.headingRow().width()) {
            entry.damage(
                    "its row has more cells than there are headings, so a delimiter in a text may lack its quotes");
        } else if (source.isEmpty()) {
            entry.damage("its row has no source");
        } else if (!isAsTyped(value, row.cell(layout.source().column()))) {
            entry.damage(
                    "the spreadsheet has made a number, a date or a formula of what was typed; format the column as text");
        }
    }

    /** 7 is all that is left of 007, but nothing is lost where the source has the same, or has no digits to copy. */
    private static boolean isAsTyped(Grid.Value value, Grid.Value source) {
        boolean repeats = value.text().equals(source.text()) && !isError(value.text());
        return switch (value.kind()) {
            case TEXT -> true;
            case NUMBER -> repeats || source.text().chars().noneMatch(Character::isDigit);
            case OTHER ->
                repeats && (source.kind() == Grid.Kind.TEXT || value.text().endsWith("%"));
        };
    }

    private void addRemarks(ForeignEntry.Builder entry, Grid.Row row) {
        for (Heading heading : layout.headings()) {
            String text = row.text(heading.column());
            Role role = heading.role();
            if (role == Role.TRANSLATORS_COMMENT || (role == Role.COMMENT && entry.isFromPack())) {
                entry.comment(text);
            } else if (role == Role.NOTES || role == Role.COMMENT) {
                entry.note(text);
            } else if (role == Role.STATUS
                    && (heading.text().strip().equalsIgnoreCase("fuzzy") ? YES : UNFINISHED)
                            .matcher(text.strip())
                            .matches()) {
                entry.markFuzzy();
            }
        }
    }
}
