package porekey.rekey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Header;
import porekey.formats.po.Translation;
import porekey.history.DecisionLog;
import porekey.history.DropRecord;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.UploadRecord;
import porekey.history.record.DropRecorder;
import porekey.history.state.Moment;
import porekey.history.state.States;
import porekey.history.state.Timeline;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropSet;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Template;

/** Records the texts of an upload whose files are linked: in each output the template's own first, then each drop's. */
record TextRecording(
        History history, DecisionLog decisions, RunContext context, Template template, JobOptions options) {

    /** @param drop null for the template */
    private record Source(DropRecord record, @Nullable Drop drop) {}

    void record(List<OutputPlan> plans, Map<DropSet, KnownExport> exports) {
        Map<List<KnownEntry>, Integer> parts = knownParts(plans);
        var sources = new LinkedHashMap<OutputPlan, List<Source>>();
        for (OutputPlan plan : plans) {
            var own = new ArrayList<Source>();
            if (template.sharesLanguage(plan.language()) && context.base() != RunContext.Base.THESE_DROPS) {
                own.add(new Source(addTemplate(plan), null));
            }
            for (DropSet set : plan.sets()) {
                KnownExport linked = Objects.requireNonNull(exports.get(set));
                int first = 0;
                for (Drop drop : set.files()) {
                    List<KnownEntry> entries = linked.entries()
                            .subList(first, first + drop.export().size());
                    first += entries.size();
                    int export = set.files().size() == 1
                            ? linked.id()
                            : parts.computeIfAbsent(
                                    entries,
                                    part -> history.addExport(history.lastUpload(), false, part)
                                            .id());
                    own.add(new Source(addDrop(plan, drop, export, linked), drop));
                }
            }
            if (!own.isEmpty()) {
                sources.put(plan, own);
            }
        }
        List.copyOf(sources.entrySet()).parallelStream().forEach(each -> record(each.getKey(), each.getValue()));
    }

    /** The exports of each catalog's latest files, which most redeliveries repeat. */
    private Map<List<KnownEntry>, Integer> knownParts(List<OutputPlan> plans) {
        var parts = new HashMap<List<KnownEntry>, Integer>();
        for (OutputPlan plan :
                plans.stream().filter(each -> each.drops().size() > 1).toList()) {
            var latest = new HashMap<String, Integer>();
            history.output(plan.output()).drops().stream()
                    .filter(drop -> drop.export() != drop.linkedAs())
                    .forEach(drop -> latest.put(drop.catalog(), drop.export()));
            latest.values()
                    .forEach(export -> parts.putIfAbsent(history.export(export).entries(), export));
        }
        return parts;
    }

    private void record(OutputPlan plan, List<Source> sources) {
        var recorder = new DropRecorder(history, plan.output(), decisions);
        boolean replaced = context.replace() && !plan.drops().isEmpty();
        for (Source source : sources) {
            Drop drop = source.drop();
            if (drop == null) {
                recorder.record(
                        source.record(),
                        IntStream.range(0, template.live().size())
                                .mapToObj(template::ownText)
                                .toList(),
                        item -> 0);
                continue;
            }
            DropRecorder.Tally tally = recorder.record(source.record(), drop.translations(), drop::line);
            if (context.useStored() && !replaced && context.base() == RunContext.Base.NEAREST) {
                if (tally.stale() > 0) {
                    plan.warn(InputWarnings.stale(drop.name(), tally.stale()));
                }
                if (tally.wentBack() > 0) {
                    plan.warn(InputWarnings.wentBack(drop.name(), tally.wentBack()));
                }
            }
        }
        if (replaced && history.lastUpload() > 1) {
            warnOfLosses(plan);
        }
    }

    private void warnOfLosses(OutputPlan plan) {
        int upload = history.lastUpload();
        UploadRecord record = history.upload(upload);
        var timeline = new Timeline(history, plan.output(), decisions, upload - 1);
        States now = States.at(history, plan.output(), new Moment(upload, Long.MAX_VALUE), decisions);
        List<KnownEntry> lost = history.export(plan.edited() ? record.editedBuild() : record.build()).entries().stream()
                .filter(entry -> {
                    Translation had = timeline.at(new Moment(upload - 1, Long.MAX_VALUE), entry.version());
                    Translation has = now.of(entry.version()).written();
                    return had != null
                            && had.finished()
                            && (has == null
                                    || !has.finished()
                                    || (!Forms.identical(had, has) && timeline.everHad(entry.version(), has)));
                })
                .toList();
        if (!lost.isEmpty()) {
            plan.warn(InputWarnings.replaceLoses(
                    plan.path(), lost.size(), lost.get(0).unit().source()));
        }
    }

    private DropRecord addTemplate(OutputPlan plan) {

        int build = history.upload(history.lastUpload()).build();
        return add(new DropRecord(
                history.drops().size(),
                history.lastUpload(),
                plan.output(),
                build,
                DropRecord.Kind.TEMPLATE,
                template.name(),
                "",
                context.sender(),
                Header.NONE,
                template.dialect(),
                false,
                context.base() == RunContext.Base.LAST_UPLOAD,
                build,
                "",
                null));
    }

    private DropRecord addDrop(OutputPlan plan, Drop drop, int export, KnownExport linked) {
        Delivery delivery = drop.delivery();
        return add(new DropRecord(
                history.drops().size(),
                history.lastUpload(),
                plan.output(),
                export,
                delivery.editedOutput() ? DropRecord.Kind.EDITED_OUTPUT : DropRecord.Kind.DROP,
                drop.name(),
                delivery.sha256(),
                delivery.sender(),
                drop.header(),
                drop.dialect(),
                delivery.laterWins(),
                context.base() == RunContext.Base.LAST_UPLOAD || drop.isPack(),
                linked.id(),
                delivery.catalog(),
                delivery.placement().language()));
    }

    private DropRecord add(DropRecord drop) {
        history.add(drop);
        return drop;
    }
}
