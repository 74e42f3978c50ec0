package porekey.web.home;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import porekey.run.Run;

/**
 * The translations of all languages, as each run ended and as they are now, on one scale.
 *
 * @param most the number at the top of that scale
 */
public record ProgressChart(List<Column> columns, int most) {
    static final int RUNS = 24;

    public record Column(String label, long run, Completion completion, List<Completion.Part> parts) {}

    /** The runs are done, and the newest comes first. */
    static ProgressChart of(List<Run> runs, Completion now) {
        var bare = new ArrayList<Column>();
        for (Run run : runs) {
            bare.add(
                    0,
                    new Column(
                            "Run " + run.id(),
                            run.id(),
                            Objects.requireNonNullElse(Completion.of(run), Completion.NONE),
                            List.of()));
        }
        bare.add(new Column("Now", runs.get(0).id(), now, List.of()));
        int most = bare.stream()
                .mapToInt(column -> column.completion.total())
                .max()
                .orElseThrow();
        return new ProgressChart(
                bare.stream()
                        .map(each -> new Column(each.label, each.run, each.completion, each.completion.parts(most)))
                        .toList(),
                most);
    }
}
