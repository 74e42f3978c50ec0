package porekey.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.formats.table.Heading.Role;

/**
 * Where a sheet has what.
 *
 * @param rows those below the headings
 * @param translations one column for each language
 */
record SheetLayout(
        Grid.Row headingRow,
        List<Grid.Row> rows,
        List<Heading> headings,
        Heading source,
        List<Heading> translations,
        List<Warning> warnings) {
    static final String HOW_TO_NAME =
            "Head the columns Key, Source and Translation, or each translation with its language, as in de or German.";

    static final int TITLE_ROWS = 30;

    /**
     * None if no row looks like the headings of sources and their translations.
     *
     * @throws Refusal if they can be read in several ways
     */
    static Optional<SheetLayout> of(String name, Grid grid, UnaryOperator<String> tags) {
        List<Grid.Row> top =
                grid.rows().subList(0, Math.min(TITLE_ROWS, grid.rows().size()));
        // A title may well say "Source, English" or "Target, German", but it says less than the headings do.
        return IntStream.range(0, top.size())
                .boxed()
                .filter(index -> texts(headings(top.get(index), tags)).count() > 1)
                .max(Comparator.comparingInt(index -> weight(top.get(index), tags)))
                .flatMap(index -> below(
                        name,
                        top.get(index),
                        grid.rows().subList(index + 1, grid.rows().size()),
                        tags));
    }

    /** How much a row looks like headings. A language alone counts less, since texts may be the names of languages. */
    static int weight(Grid.Row row, UnaryOperator<String> tags) {
        return headings(row, tags).stream()
                .filter(each -> each.role() != Role.OTHER)
                .mapToInt(each -> each.role() == Role.LANGUAGE ? 1 : 3)
                .sum();
    }

    /** The first column with one of these roles, in their order, that has any text; -1 if there is none. */
    int column(Role... roles) {
        return Stream.of(roles)
                .flatMap(role -> withRole(headings, role).stream())
                .mapToInt(Heading::column)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.text(column).isEmpty()))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<SheetLayout> below(
            String name, Grid.Row headingRow, List<Grid.Row> all, UnaryOperator<String> tags) {
        List<Grid.Row> rows = all.stream()
                .filter(row -> !row.cells().equals(headingRow.cells()))
                .toList();
        List<Heading> headings = headings(headingRow, tags).stream()
                .map(each -> settled(each, headingRow, rows, tags))
                .toList();
        if (texts(headings).count() < 2 || texts(headings).noneMatch(each -> holdsProse(rows, each, tags))) {
            return Optional.empty();
        }
        var warnings = new ArrayList<Warning>();
        var ambiguity = new Ambiguity(name, headingRow);
        List<Heading> languages = new ArrayList<>(withRole(headings, Role.LANGUAGE));
        List<Heading> sources = withRole(headings, Role.SOURCE);
        List<Heading> named = withRole(headings, Role.TRANSLATION);
        if (sources.isEmpty()) {
            sources = languages.size() == 1
                    ? List.copyOf(languages)
                    : languages.stream()
                            .filter(each -> each.language().matches("en(-.*)?"))
                            .limit(1)
                            .toList();
            if (sources.size() == 1 && !sources.get(0).equals(languages.get(0))) {
                warnings.add(new Warning(
                        "source-column-assumed",
                        name,
                        headingRow.number(),
                        "the column " + Quote.of(sources.get(0).text())
                                + " was taken for the source. If another is, head that one Source."));
            }
            languages.removeAll(sources);
        }
        if (sources.size() != 1) {
            throw ambiguity.refusal(sources.isEmpty() ? "none is plainly the source" : "several may be the source");
        }
        boolean oneUnnamed = named.stream().anyMatch(each -> each.language().isEmpty());
        List<Heading> translations = Stream.concat(named.stream(), oneUnnamed ? Stream.empty() : languages.stream())
                .toList();
        if (translations.stream().map(Heading::language).distinct().count() < translations.size()
                || (oneUnnamed && named.size() > 1)) {
            throw ambiguity.refusal("several may be the translation into one language");
        }
        // Beside a column for each language, one that is not understood is probably another language.
        List<Heading> unread =
                oneUnnamed ? languages : languages.isEmpty() ? List.of() : withRole(headings, Role.OTHER);
        unread.stream()
                .filter(each -> holdsProse(rows, each, tags))
                .forEach(
                        each -> warnings.add(
                                new Warning(
                                        "column-not-read",
                                        name,
                                        headingRow.number(),
                                        "the column " + Quote.of(each.text())
                                                + " was not read. If it holds translations, head each such column with its language alone, as in de or German.")));
        return Optional.of(new SheetLayout(headingRow, rows, headings, sources.get(0), translations, warnings));
    }

    private record Ambiguity(String name, Grid.Row headingRow) {
        Refusal refusal(String doubt) {
            return new Refusal(
                    "ambiguous-columns",
                    name,
                    headingRow.number(),
                    "its columns are " + listed(headingRow) + ", and " + doubt + ". " + HOW_TO_NAME);
        }
    }

    static String listed(Grid.Row row) {
        return row.cells().values().stream()
                .limit(30)
                .map(cell -> Quote.of(cell.text()))
                .collect(Collectors.joining(", "));
    }

    /** "No" may be Norwegian or number the rows, and "id" may be Indonesian. Their cells tell. */
    private static Heading settled(
            Heading heading, Grid.Row headingRow, List<Grid.Row> rows, UnaryOperator<String> tags) {
        List<String> cells = rows.stream()
                .map(row -> row.text(heading.column()))
                .filter(text -> !text.isBlank())
                .toList();
        if (heading.role() == Role.LANGUAGE
                && !cells.isEmpty()
                && cells.stream().noneMatch(SheetLayout::hasLetters)) {
            return heading.as(Role.OTHER, "");
        }
        boolean indonesian = heading.text().strip().equalsIgnoreCase("id")
                && !withRole(headings(headingRow, tags), Role.KEY).isEmpty()
                && cells.stream().anyMatch(text -> text.strip().contains(" "));
        return indonesian ? heading.as(Role.LANGUAGE, "id") : heading;
    }

    /** An invoice has columns for source and target too, but they hold languages. */
    private static boolean holdsProse(List<Grid.Row> rows, Heading heading, UnaryOperator<String> tags) {
        return rows.stream()
                .map(row -> row.text(heading.column()))
                .anyMatch(text -> hasLetters(text)
                        && tags.apply(text).isEmpty()
                        && !text.strip().matches("(?i)(sub)?total:?"));
    }

    private static boolean hasLetters(String text) {
        return text.codePoints().anyMatch(Character::isLetter);
    }

    private static List<Heading> headings(Grid.Row row, UnaryOperator<String> tags) {
        return row.cells().entrySet().stream()
                .map(cell -> Heading.of(cell.getKey(), cell.getValue().text(), tags))
                .toList();
    }

    private static Stream<Heading> texts(List<Heading> headings) {
        return headings.stream()
                .filter(each ->
                        Set.of(Role.SOURCE, Role.TRANSLATION, Role.LANGUAGE).contains(each.role()));
    }

    static List<Heading> withRole(List<Heading> headings, Role role) {
        return headings.stream().filter(each -> each.role() == role).toList();
    }
}
