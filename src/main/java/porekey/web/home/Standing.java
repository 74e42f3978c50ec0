package porekey.web.home;

import java.util.List;
import porekey.history.History;
import porekey.history.Output;
import porekey.rekey.StoredOutputs;
import porekey.web.OpenRun;
import porekey.web.text.Tongue;

/**
 * Where a project stands: its latest finished run under today's decisions.
 *
 * @param leftOut stored outputs that this run was started without
 */
public record Standing(OpenRun open, List<Row> languages, Completion all, List<String> leftOut) {
    public record Row(Tongue tongue, Completion completion) {}

    /** What most stands in the way of shipping. */
    public enum Step {
        MEND_REFUSED,
        INCLUDE_STORED,
        REVIEW,
        MEND_FINDINGS,
        SEND_PACK,
        SHIP
    }

    static Standing of(OpenRun open, History history) {
        List<Row> languages = open.result().files().parallelStream()
                .map(file ->
                        new Row(Tongue.of(file), Completion.of(file.counts().asMap())))
                .toList();
        return new Standing(
                open,
                languages,
                languages.stream().map(Row::completion).reduce(Completion.NONE, Completion::plus),
                new StoredOutputs(history)
                        .all().stream()
                                .map(Output::path)
                                .filter(path -> languages.stream()
                                        .noneMatch(row -> row.tongue.path().equalsIgnoreCase(path)))
                                .toList());
    }

    public long ready() {
        return languages.stream().filter(row -> row.completion.ready()).count();
    }

    public int forTranslators() {
        return all.untranslated() + all.fuzzy();
    }

    public Step next() {
        if (!open.result().refused().isEmpty()
                || !open.run().passedOver().refused().isEmpty()) {
            return Step.MEND_REFUSED;
        } else if (!leftOut.isEmpty()) {
            return Step.INCLUDE_STORED;
        } else if (all.pending() > 0) {
            return Step.REVIEW;
        } else if (all.findings() > 0) {
            return Step.MEND_FINDINGS;
        }
        return forTranslators() > 0 ? Step.SEND_PACK : Step.SHIP;
    }

    public boolean shippable() {
        return next() == Step.SHIP;
    }
}
