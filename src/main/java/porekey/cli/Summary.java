package porekey.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.history.Reason;
import porekey.match.Matching;
import porekey.rekey.Result;
import porekey.rekey.output.OutputOptions;

/** What a command says on standard output: the outcomes of each file, and what is left to do. */
public final class Summary {
    private static final List<String> ALWAYS =
            List.of("kept", "rekeyed", "reused", "pending", "untranslated", "orphaned");
    private static final int CHANGES_SHOWN = 8;

    /** One output, with its counts by name. */
    public record Row(String path, @Nullable String language, Map<String, Integer> counts) {}

    private Summary() {}

    /** Counts that are rarely met get a column only where some file has them. */
    public static void table(List<Row> rows, PrintWriter out) {
        var columns = new LinkedHashSet<String>();
        rows.forEach(row -> columns.addAll(row.counts().keySet()));
        columns.removeIf(name -> !ALWAYS.contains(name)
                && rows.stream().allMatch(row -> row.counts().getOrDefault(name, 0) == 0));
        var headings = new ArrayList<>(List.of("file", "language"));
        headings.addAll(columns);
        var table = new Table(2, headings);
        for (Row row : rows) {
            var cells = new ArrayList<>(List.of(row.path(), Objects.requireNonNullElse(row.language(), "?")));
            columns.forEach(name -> cells.add(String.valueOf(row.counts().getOrDefault(name, 0))));
            table.add(cells);
        }
        table.print(out);
    }

    static void print(Result result, OutputOptions layout, Path output, PrintWriter out) {
        table(
                result.files().stream()
                        .map(file -> new Row(
                                file.path(), file.language(), file.counts().asMap()))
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
        out.println("Written to " + output + ".");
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
