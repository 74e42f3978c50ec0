package porekey.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import porekey.check.Finding;
import porekey.formats.po.Quote;
import porekey.formats.po.Warning;
import porekey.history.OfferedText;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/** What a command says on standard error. */
public final class Messages {
    private static final int SHOWN_OF_A_KIND = 10;

    private final PrintWriter err;

    public Messages(PrintWriter err) {
        this.err = err;
    }

    public void warn(List<Warning> warnings) {
        // One write: a conflict in every entry means thousands of lines.
        var text = new StringBuilder();
        warnings.forEach(
                warning -> text.append("warning: ").append(warning.describe()).append(System.lineSeparator()));
        err.print(text);
        err.flush();
    }

    public void error(String message) {
        err.println("error: " + message);
    }

    /** The first few of each kind, and how many more there are. */
    public void warnFolded(List<Warning> warnings, boolean all) {
        var counts = new LinkedHashMap<String, Integer>();
        warn(warnings.stream()
                .filter(warning -> counts.merge(warning.code(), 1, Integer::sum) <= SHOWN_OF_A_KIND || all)
                .toList());
        counts.forEach((code, count) -> {
            if (count > SHOWN_OF_A_KIND && !all) {
                err.println("warning: " + (count - SHOWN_OF_A_KIND) + " more of the kind " + code
                        + " are not shown. --all-warnings prints them, and a report lists them.");
            }
        });
    }

    void about(Result result, OutputFlags flags) {
        var warnings = new ArrayList<>(result.warnings());
        for (FileResult file : result.files()) {
            warnings.addAll(file.warnings(flags.layout()));
            warnings.addAll(findings(file, result.size()));
        }
        warnFolded(warnings, flags.allWarnings);
        result.refused().forEach(refused -> error(refused.problem().describe()));
    }

    private static List<Warning> findings(FileResult file, int size) {
        var warnings = new ArrayList<Warning>();
        for (int item = 0; item < size; item++) {
            Cell cell = file.cell(item);
            for (Finding finding : cell.findings()) {
                OfferedText origin = cell.origin();
                String drop = origin == null ? null : origin.file();
                String message = Quote.of(file.message(item).key()) + ": " + finding.message();
                warnings.add(new Warning(
                        finding.code(),
                        drop == null ? file.path() : drop,
                        origin == null ? 0 : origin.line(),
                        message));
            }
        }
        return warnings;
    }
}
