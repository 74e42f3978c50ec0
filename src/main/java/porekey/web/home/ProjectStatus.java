package porekey.web.home;

import java.util.List;
import porekey.history.History;
import porekey.history.Output;
import porekey.rekey.StoredOutputs;
import porekey.vendor.Workload;
import porekey.web.OpenRun;
import porekey.web.text.OutputLabel;

/**
 * Where a project stands: its latest finished run under today's decisions.
 *
 * @param unpacked how many translations a new pack would take
 * @param out how many vendors have
 * @param leftOut stored outputs that this run was started without
 */
public record ProjectStatus(
        OpenRun open, List<Row> languages, Completion all, int unpacked, int out, List<String> leftOut) {
    /** One language. An entry whose source is blank needs no translator, though it counts as untranslated. */
    public record Row(OutputLabel output, Completion completion, boolean needsTranslator) {
        public boolean complete() {
            return !needsTranslator && completion.fuzzy() + completion.pending() + completion.findings() == 0;
        }
    }

    /** What most stands in the way of shipping. */
    public enum Step {
        MEND_REFUSED,
        INCLUDE_STORED,
        REVIEW,
        MEND_FINDINGS,
        SEND_PACK,
        AWAIT_PACKS,
        SETTLE_FUZZY,
        SHIP
    }

    static ProjectStatus of(OpenRun open, History history, List<Workload> workloads) {
        List<Row> languages = open.result().files().parallelStream()
                .map(file -> new Row(
                        OutputLabel.of(file),
                        Completion.of(file.counts().asMap()),
                        workloads.stream()
                                .anyMatch(load -> load.path().equals(file.path()) && load.ready() + load.out() > 0)))
                .toList();
        return new ProjectStatus(
                open,
                languages,
                languages.stream().map(Row::completion).reduce(Completion.NONE, Completion::plus),
                workloads.stream().mapToInt(Workload::ready).sum(),
                workloads.stream().mapToInt(Workload::out).sum(),
                new StoredOutputs(history)
                        .all().stream()
                                .map(Output::path)
                                .filter(path -> languages.stream()
                                        .noneMatch(row -> row.output.path().equalsIgnoreCase(path)))
                                .toList());
    }

    public long ready() {
        return languages.stream().filter(Row::complete).count();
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
        } else if (unpacked + out > 0) {
            return unpacked > 0 ? Step.SEND_PACK : Step.AWAIT_PACKS;
        }
        return all.fuzzy() > 0 ? Step.SETTLE_FUZZY : Step.SHIP;
    }

    public boolean shippable() {
        return next() == Step.SHIP;
    }
}
