package porekey.web.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.history.Reason;
import porekey.history.state.Outcome;
import porekey.match.Unit;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.web.text.OutputLabel;

/**
 * One entry, with its translation in one of the outputs where it passes the filter.
 *
 * @param outcomes each different one among those outputs, that of the shown one first
 */
public record EntryRow(int item, Unit entry, OutputLabel output, Cell cell, List<Shared> outcomes) {
    private static final int NAMED = 2;

    /** An outcome, as one of its cells has it, and the languages that share it. */
    public record Shared(Cell cell, List<OutputLabel> outputs) {
        public String languages() {
            return outputs.size() > NAMED
                    ? outputs.size() + " languages"
                    : outputs.stream().map(OutputLabel::name).collect(Collectors.joining(", "));
        }
    }

    private record Look(Outcome outcome, @Nullable Reason reason, boolean retranslate, boolean fuzzy) {
        static Look of(Cell cell) {
            return new Look(cell.outcome(), cell.reason(), cell.retranslate(), cell.fuzzy());
        }
    }

    static EntryRow of(int item, Unit entry, List<FileResult> files) {
        List<Shared> outcomes = files.stream()
                .collect(Collectors.groupingBy(
                        file -> Look.of(file.cell(item)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new Shared(
                        alike.get(0).cell(item),
                        alike.stream().map(OutputLabel::of).toList()))
                .toList();
        return new EntryRow(
                item, entry, OutputLabel.of(files.get(0)), files.get(0).cell(item), outcomes);
    }
}
