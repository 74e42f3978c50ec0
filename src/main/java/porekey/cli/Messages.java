package porekey.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import porekey.check.Finding;
import porekey.history.Offer;
import porekey.po.Quote;
import porekey.po.Warning;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OutputOptions;

/** What a command says on standard error. */
public final class Messages {
    private static final int FINDINGS_SHOWN = 20;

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

    void about(Result result, OutputOptions layout) {
        warn(result.warnings());
        for (FileResult file : result.files()) {
            warn(file.warnings(layout));
            warn(findings(file, result.size()));
        }
        result.refused().forEach(refused -> error(refused.problem().describe()));
    }

    private static List<Warning> findings(FileResult file, int size) {
        var warnings = new ArrayList<Warning>();
        int shown = 0;
        for (int item = 0; item < size && shown < FINDINGS_SHOWN; item++) {
            Cell cell = file.cell(item);
            Offer origin = cell.origin();
            String drop = origin == null ? null : origin.file();
            for (Finding finding : cell.findings()) {
                String message = Quote.of(file.message(item).key()) + ": " + finding.message();
                warnings.add(new Warning(
                        finding.code(),
                        drop == null ? file.path() : drop,
                        origin == null ? 0 : origin.line(),
                        message));
            }
            shown += cell.findings().isEmpty() ? 0 : 1;
        }
        int more = file.counts().findings() - shown;
        if (more > 0) {
            warnings.add(new Warning(
                    "more-findings", file.path(), 0, more + " more entries fail a check; --report lists all."));
        }
        return warnings;
    }
}
