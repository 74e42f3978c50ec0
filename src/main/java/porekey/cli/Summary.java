package porekey.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.history.Reason;
import porekey.layout.LanguageFolders;
import porekey.match.Matching;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogCounts;
import porekey.rekey.output.CatalogFile;
import porekey.rekey.output.OutputOptions;

/** What a command says on standard output: the outcomes of each file, and what is left to do. */
public final class Summary {
    private static final List<String> ALWAYS =
            List.of("kept", "rekeyed", "reused", "pending", "untranslated", "orphaned");
    private static final int CHANGES_SHOWN = 8;
    private static final int CATALOGS_SHOWN = 30;

    /** One output or catalog, with its counts by name. */
    public record Row(String path, @Nullable String language, Map<String, Integer> counts) {
        int count(String name) {
            return counts.getOrDefault(name, 0);
        }
    }

    private Summary() {}

    /** By language, and then by catalog if the game has several. Of many catalogs, those with most left to do are shown. */
    public static void tables(List<Row> languages, List<Row> catalogs, PrintWriter out) {
        if (catalogs.isEmpty()) {
            table(List.of("file", "language"), languages, out);
            return;
        }
        table(
                List.of("folder", "language"),
                languages.stream()
                        .map(row -> new Row(LanguageFolders.nameOf(row.path()), row.language(), row.counts()))
                        .toList(),
                out);
        out.println();
        table(
                List.of("catalog"),
                catalogs.stream()
                        .sorted(Comparator.comparingInt((Row row) -> -row.count("pending"))
                                .thenComparingInt(row -> -row.count("untranslated")))
                        .limit(CATALOGS_SHOWN)
                        .sorted(Comparator.comparing(Row::path))
                        .toList(),
                out);
        if (catalogs.size() > CATALOGS_SHOWN) {
            out.println("and " + (catalogs.size() - CATALOGS_SHOWN)
                    + " more catalogs with less to do, which a JSON report lists");
        }
    }

    /** Counts that are rarely met get a column only where some row has them. */
    private static void table(List<String> names, List<Row> rows, PrintWriter out) {
        var columns = new LinkedHashSet<String>();
        rows.forEach(row -> columns.addAll(row.counts().keySet()));
        columns.removeIf(name -> !ALWAYS.contains(name) && rows.stream().allMatch(row -> row.count(name) == 0));
        var headings = new ArrayList<>(names);
        headings.addAll(columns);
        var table = new TerminalTable(names.size(), headings);
        for (Row row : rows) {
            var cells = new ArrayList<>(List.of(row.path(), Objects.requireNonNullElse(row.language(), "?"))
                    .subList(0, names.size()));
            columns.forEach(name -> cells.add(String.valueOf(row.count(name))));
            table.add(cells);
        }
        table.print(out);
    }

    static void print(Result result, OutputOptions layout, Path output, PrintWriter out) {
        tables(
                result.files().stream()
                        .map(file -> new Row(
                                file.path(), file.language(), file.counts().asMap()))
                        .toList(),
                CatalogCounts.of(result.files()).stream()
                        .map(each -> new Row(each.template().name(), null, each.counts()))
                        .toList(),
                out);
        List<Matching.Change> changes = result.changes();
        if (!changes.isEmpty()) {
            out.println();
            out.println("Learned from the files:");
            changes.stream().limit(CHANGES_SHOWN).forEach(change -> out.println("  " + change.describe()));
            if (changes.size() > CHANGES_SHOWN) {
                out.println("  and " + (changes.size() - CHANGES_SHOWN) + " more, which --report lists");
            }
        }
        out.println();
        out.println(written(result, output));
        int pending = result.pendingCount();
        if (pending > 0) {
            out.println(pending + (pending == 1 ? " string needs" : " strings need") + " a person: " + reasons(result)
                    + ".");
            out.println(
                    layout.pending() == OutputOptions.Pending.OMIT
                            ? "No guess was written for them. Review them in 'porekey serve', list them with --report FILE.html,"
                                    + " or write the guesses flagged with --pending fuzzy."
                            : "Their best candidates are flagged fuzzy. Unreal, Kodi and Klei's games ignore that flag:"
                                    + " clear it in an editor before they import the file.");
        }
    }

    private static String written(Result result, Path output) {
        if (!result.templates().hasCatalogs()) {
            return "Written to " + output + ".";
        }
        List<CatalogFile> files = result.catalogFiles();
        Path first = output.resolve(files.get(0).path());
        if (files.size() == 1) {
            return "Written to " + first + ".";
        }
        return "Written: " + files.size() + " files, such as " + first + ".";
    }

    /** A string counts once, under its reason in the first file that has it pending. */
    private static String reasons(Result result) {
        var counts = new EnumMap<Reason, Integer>(Reason.class);
        result.pending()
                .forEach(item -> result.files().stream()
                        .map(file -> file.cell(item).reason())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(reason -> counts.merge(reason, 1, Integer::sum)));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
    }
}
