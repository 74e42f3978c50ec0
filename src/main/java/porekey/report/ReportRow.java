package porekey.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.match.Evidence;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/** One template entry in one output, as the reports speak of it. */
record ReportRow(Result result, FileResult file, int item) {

    static Iterable<ReportRow> all(Result result, FileResult file) {
        return () -> IntStream.range(0, result.size())
                .mapToObj(item -> new ReportRow(result, file, item))
                .iterator();
    }

    /** Of the file that it is written to, which tells its catalog. */
    String path() {
        return result.templates().outputPath(entry().catalog(), file.path());
    }

    Cell cell() {
        return file.cell(item);
    }

    Unit entry() {
        return result.entries().get(item);
    }

    /** The text that this language translates, which for some is an edit of the template's. */
    String source() {
        return idIsKey() ? entry().source() : file.message(item).id();
    }

    @Nullable
    String plural() {
        return idIsKey() ? entry().plural() : file.message(item).plural();
    }

    boolean idIsKey() {
        Message message = file.message(item);
        String key = message.context() == null ? message.id() : message.context() + "," + message.id();
        return key.equals(entry().key()) && !Unit.normalize(message.id()).equals(entry().source());
    }

    List<Evidence> evidence() {
        return file.evidence(item);
    }

    int score() {
        return evidence().stream().mapToInt(Evidence::points).sum();
    }

    /** Why it is pending, or what else sets it apart from others of its outcome; empty if nothing does. */
    String remark() {
        Cell cell = cell();
        if (cell.pending()) {
            return Objects.requireNonNull(cell.reason()).label();
        }
        if (cell.patchedByRule()) {
            return "patched by rule";
        }
        return cell.retranslate() ? "retranslate" : cell.fuzzy() ? "fuzzy" : "";
    }
}
