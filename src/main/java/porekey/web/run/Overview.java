package porekey.web.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.formats.po.Warning;
import porekey.history.state.Outcome;
import porekey.match.Unit;
import porekey.queue.CountedEntries;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogCounts;
import porekey.rekey.output.Cell;
import porekey.rekey.output.Counts;
import porekey.rekey.output.FileResult;
import porekey.run.Run;
import porekey.web.text.OutputLabel;

/**
 * The numbers and notes of a run's first page.
 *
 * @param tallies the columns: every outcome, and the other counts that some output has
 * @param catalogs those with the most pending first
 * @param carried in percent of all entries of all outputs, rounded down
 * @param warnings by kind, the rarest first, so that a flood of one kind hides no other
 */
public record Overview(
        List<CountedEntries> tallies,
        List<Row> rows,
        List<CatalogCounts> catalogs,
        int carried,
        int untranslated,
        int findings,
        List<Flaw> flaws,
        List<List<Warning>> warnings) {
    private static final Set<CountedEntries> OUTCOMES = EnumSet.range(CountedEntries.KEPT, CountedEntries.UNTRANSLATED);
    private static final int FLAWS_SHOWN = 8;

    public record Row(OutputLabel output, List<Share> shares, int orphaned) {}

    /** One count, and its part of the stacked bar in percent. Only outcomes have a width. */
    public record Share(CountedEntries tally, int count, double start, double width) {}

    public record Flaw(OutputLabel output, int item, Unit entry, Cell cell) {}

    public Set<CountedEntries> outcomes() {
        return OUTCOMES;
    }

    static Overview of(Run run, Result result) {
        List<Counts> counts =
                result.files().parallelStream().map(FileResult::counts).toList();
        List<CountedEntries> tallies = Stream.of(CountedEntries.values())
                .filter(tally -> OUTCOMES.contains(tally) || total(counts, tally) > 0)
                .toList();
        long entries = (long) result.size() * counts.size();
        int untranslated = total(counts, CountedEntries.UNTRANSLATED);
        return new Overview(
                tallies,
                result.files().stream()
                        .map(file -> row(file, tallies, result.size()))
                        .toList(),
                CatalogCounts.of(result.files()).stream()
                        .sorted(Comparator.comparingInt(catalog -> -catalog.count(Outcome.PENDING.label())))
                        .toList(),
                (int) (100 * (entries - untranslated - total(counts, CountedEntries.PENDING)) / entries),
                untranslated,
                total(counts, CountedEntries.FINDINGS),
                flaws(result),
                Stream.of(
                                result.warnings().stream(),
                                result.files().parallelStream()
                                        .map(file -> file.warnings(run.options().output()))
                                        .toList()
                                        .stream()
                                        .flatMap(List::stream),
                                run.passedOver().skipped().stream())
                        .flatMap(each -> each)
                        .collect(Collectors.groupingBy(Warning::code, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .sorted(Comparator.comparingInt(List::size))
                        .toList());
    }

    private static Row row(FileResult file, List<CountedEntries> tallies, int size) {
        var shares = new ArrayList<Share>();
        double start = 0;
        for (CountedEntries tally : tallies) {
            int count = total(List.of(file.counts()), tally);
            double width = OUTCOMES.contains(tally) ? Math.round(100_000.0 * count / size) / 1000.0 : 0;
            shares.add(new Share(tally, count, start, width));
            start += width;
        }
        return new Row(OutputLabel.of(file), shares, file.counts().orphaned());
    }

    private static int total(List<Counts> counts, CountedEntries tally) {
        return counts.stream()
                .mapToInt(each -> each.asMap().getOrDefault(tally.label(), 0))
                .sum();
    }

    private static List<Flaw> flaws(Result result) {
        return result.files().stream()
                .filter(file -> file.counts().findings() > 0)
                .flatMap(file -> IntStream.range(0, result.size())
                        .filter(item -> !file.cell(item).findings().isEmpty())
                        .mapToObj(item -> new Flaw(
                                OutputLabel.of(file), item, result.entries().get(item), file.cell(item))))
                .limit(FLAWS_SHOWN)
                .toList();
    }
}
