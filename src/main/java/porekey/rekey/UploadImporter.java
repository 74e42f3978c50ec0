package porekey.rekey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import porekey.formats.po.Warning;
import porekey.history.DecisionLog;
import porekey.history.DropRecord;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownExport;
import porekey.history.Output;
import porekey.history.UploadRecord;
import porekey.history.record.BuildLinker;
import porekey.history.record.Comparer;
import porekey.history.record.DropLinker;
import porekey.history.record.Relinker;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.match.Matching;
import porekey.parallel.Background;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropSet;
import porekey.rekey.input.JobFiles;
import porekey.rekey.input.NativeEdits;
import porekey.rekey.input.PathClashes;
import porekey.rekey.input.Progress;
import porekey.rekey.input.Template;

/** Adds one upload to a history: its template as a build, and what each of its drops changes. */
public final class UploadImporter {
    /** What is needed, beside the history, to show the run. */
    public record Imported(Template template, RunOutline outline) {}

    private final Job job;
    private final RunContext context;
    private final History history;
    private final DecisionLog decisions;
    private final RuleComparer rules;
    private final Comparer comparer;
    private final int upload;
    private final List<Intake.Refused> refused;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Matching> matchings = new ArrayList<>();

    /** It changes the history, so give it a copy of one that is shared. */
    public UploadImporter(Job job, RunContext context, History history, DecisionLog decisions) {
        this(job, context, history, decisions, UnaryOperator.identity());
    }

    /** @param matcher may answer in the matcher's place */
    public UploadImporter(
            Job job, RunContext context, History history, DecisionLog decisions, UnaryOperator<Comparer> matcher) {
        this.job = job;
        this.context = context;
        this.history = history;
        this.decisions = decisions;
        rules = new RuleComparer(job, context);
        comparer = matcher.apply(rules);
        upload = history.lastUpload() + 1;
        refused = new ArrayList<>(job.refused());
    }

    /** Throws a {@link Refusal} if the template is refused, or no output is left. */
    public Imported run(Progress progress) {
        List<Intake.Refused> clashes = job.clashes();
        refused.addAll(clashes);
        List<Delivery> deliveries = job.drops().stream()
                .filter(each -> clashes.stream()
                        .noneMatch(clash -> clash.path().equals(each.file().path())))
                .map(new StoredOutputs(history).inStatedLanguage(context))
                .toList();
        if (deliveries.isEmpty() && !context.useStored()) {
            throw PathClashes.allRefused(refused);
        }
        var reading = new JobFiles(job.templates(), deliveries, this::lastBuild, job.limits(), progress);
        refused.addAll(reading.refused());
        return record(reading.template(), reading.drops(), progress);
    }

    /** For files that have been read already. */
    public Imported record(Template template, List<Drop> drops, Progress progress) {

        Supplier<List<Warning>> duplicates = Background.start(template::duplicates);
        Stream.concat(Stream.of(template.export()), drops.stream().limit(1).map(Drop::export)).toList().parallelStream()
                .forEach(Export::twins);
        context.removedDrops().forEach(this::remove);
        var admission = new DropAdmission(history, template, comparer, context);
        List<Output> stored = admission.stored().all();
        List<OutputPlan> plans = new OutputPlanner(history, context, admission, refused, warnings).plan(drops);
        NativeEdits edits = OutputPlan.chooseSources(plans, template, job.options(), history);
        OutputPlan.warnOfSharedLanguages(plans);

        Export edited = plans.stream().anyMatch(OutputPlan::edited) ? edits.editedExport() : template.export();
        linkBuild(template, edited);
        Map<DropSet, KnownExport> exports = linkDrops(plans, template.export(), edited, progress);
        new TextRecording(history, decisions, context, template, job.options()).record(plans, exports);

        warnings.addAll(0, template.warnings());
        warnings.addAll(duplicates.get());
        warnings.addAll(InputWarnings.aboutOldTemplate(job.templates().old(), template, drops));
        warnings.addAll(InputWarnings.aboutTemplate(template, history, stored));
        warnOfIdleKeys(plans, template);
        List<RunOutline.ShownOutput> outputs =
                plans.stream().map(OutputPlan::toOutline).toList();
        return new Imported(
                template, new RunOutline(upload, context.useStored(), outputs, warnings, refused, learned()));
    }

    /** The output's texts are then worked out from the drops that remain, also where an upgrade had fixed them. */
    private void remove(int drop) {
        history.remove(drop, upload);
        history.output(history.drops().get(drop).output()).drops().stream()
                .filter(other -> other.kind() == DropRecord.Kind.UPGRADE)
                .forEach(other -> history.remove(other.id(), upload));
    }

    private Export lastBuild() {
        return upload == 1
                ? Export.EMPTY
                : history.export(history.upload(upload - 1).editedBuild()).toExport();
    }

    private void linkBuild(Template template, Export edited) {
        var linker = new BuildLinker(history, comparer, upload);
        KnownExport editedBuild = linker.link(edited);
        KnownExport build =
                edited.equals(template.export()) ? editedBuild : linker.variant(editedBuild, template.export());
        matchings.addAll(linker.matchings());
        history.add(new UploadRecord(
                upload,
                build.id(),
                editedBuild.id(),
                template.language().tag(),
                context.rules(),
                context.keyMap(),
                context.sender()));
        UploadRecord previous = history.upload(Math.max(1, upload - 1));
        // A key map that has ended with its template changes no link that it made.
        if (!previous.rules().equals(context.rules())
                || (!context.keyMap().isEmpty() && !previous.keyMap().equals(context.keyMap()))) {
            matchings.addAll(Relinker.relink(history, comparer));
        }
        linker.matchings()
                .forEach(matching -> matching.limitsHit()
                        .forEach(limit -> warnings.add(new Warning("work-limit", template.name(), 0, limit))));
    }

    /** The fullest first, so that a part with only one of several twins finds them known. */
    private Map<DropSet, KnownExport> linkDrops(
            List<OutputPlan> plans, Export plain, Export edited, Progress progress) {
        var pending = new ArrayList<Map.Entry<OutputPlan, DropSet>>();
        plans.forEach(plan -> plan.sets().forEach(drop -> pending.add(Map.entry(plan, drop))));
        pending.sort(Comparator.comparingInt(each -> -each.getValue().export().size()));
        var exports = new IdentityHashMap<DropSet, KnownExport>();
        var linked = new HashMap<List<Object>, DropLinker.Linked>();
        for (Map.Entry<OutputPlan, DropSet> each : pending) {
            progress.report(Progress.Stage.MATCHING, exports.size(), pending.size());
            OutputPlan plan = each.getKey();
            DropSet drop = each.getValue();
            Export fresh = plan.edited() ? edited : plain;
            DropLinker.Linked found = linked.computeIfAbsent(List.of(drop.export(), fresh, drop.marks()), unused -> {
                DropLinker.Linked made = new DropLinker(history, comparer, fresh, plan.edited())
                        .link(drop.export(), drop.sourceless(), drop.marks());
                matchings.addAll(made.matchings());
                return made;
            });
            exports.put(drop, found.export());
            found.matchings()
                    .forEach(matching -> matching.limitsHit()
                            .forEach(limit -> plan.warn(new Warning(
                                    "work-limit", drop.files().get(0).name(), 0, limit))));
        }
        progress.report(Progress.Stage.MATCHING, 1, 1);
        return exports;
    }

    private void warnOfIdleKeys(List<OutputPlan> plans, Template template) {
        InputFile map = job.keyMap();
        if (map != null && (upload == 1 || !history.upload(upload - 1).keyMap().equals(context.keyMap()))) {
            List<Export> old = Stream.concat(
                            Stream.of(lastBuild()),
                            plans.stream()
                                    .flatMap(plan -> plan
                                            .exports(id -> history.export(id).toExport())
                                            .stream()))
                    .distinct()
                    .toList();
            InputWarnings.aboutKeyMap(map.name(), rules.keyMapFile(old, template.export()), old, template.export())
                    .ifPresent(warnings::add);
        }
    }

    private List<Matching.Change> learned() {
        var largest = new LinkedHashMap<List<String>, Matching.Change>();
        matchings.stream()
                .flatMap(matching -> matching.changes().stream())
                .sorted(Comparator.comparingInt(change -> -change.entries()))
                .forEach(change -> largest.putIfAbsent(List.of(change.field(), change.from(), change.to()), change));
        return List.copyOf(largest.values());
    }
}
