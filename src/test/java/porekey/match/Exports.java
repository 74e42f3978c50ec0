package porekey.match;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import porekey.match.pass.Matcher;

/** Exports in a small notation: one entry a line, as {@code msgctxt | source | locations}. A leading ~ is obsolete. */
final class Exports {
    private Exports() {}

    static List<Unit> units(String rows) {
        return rows.lines().filter(row -> !row.isBlank()).map(Exports::unit).toList();
    }

    static List<Link> match(String old, String fresh, Map<Setting, Integer> settings) {
        return Matcher.match(new Twins(units(old)), new Twins(units(fresh)), new RuleSet(settings, List.of()), Map.of())
                .links();
    }

    /** Of the new entries with this source. */
    static List<Link.Verdict> verdicts(String source, String old, String fresh) {
        List<Link> links = match(old, fresh, Map.of());
        List<Unit> entries = units(fresh);
        return IntStream.range(0, links.size())
                .filter(i -> entries.get(i).source().equals(source))
                .mapToObj(i -> links.get(i).verdict())
                .toList();
    }

    /** Each {@code %1$d} in the row is its number. */
    static String rows(int count, String row) {
        return IntStream.range(0, count).mapToObj(row::formatted).collect(Collectors.joining("\n", "", "\n"));
    }

    private static Unit unit(String row) {
        String[] cells = (row.replaceFirst("^~", "") + "||").split("\\|", -1);
        String source = cells[1].strip();
        return new Unit(
                cells[0].isBlank() ? source : cells[0].strip(),
                source,
                null,
                cells[2].isBlank() ? List.of() : List.of(cells[2].strip().split(" ")),
                List.of(),
                row.startsWith("~"));
    }
}
