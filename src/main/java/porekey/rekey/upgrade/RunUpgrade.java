package porekey.rekey.upgrade;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import porekey.history.Decision;
import porekey.history.DecisionLog;
import porekey.history.DropRecord;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.record.Comparer;
import porekey.intake.Intake;
import porekey.match.Matching;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.RuleComparer;
import porekey.rekey.RunContext;
import porekey.rekey.RunOutline;
import porekey.rekey.UploadImporter;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.JobFiles;
import porekey.rekey.input.Progress;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.RunOutput;
import porekey.rekey.portable.EntryFinder;
import porekey.rekey.portable.EntryFinders;
import porekey.rekey.portable.PortableDecision;
import porekey.rekey.upgrade.released.OldOutput;

/**
 * Records one run of release 1.0. Its new files join the history like any upload. Each output is also worked out as 1.0
 * did it, from all its drops at once and with the run's stored links; wherever today's rules give something else, that
 * result is recorded too, so that no old run is judged anew.
 */
public final class RunUpgrade {
    /** Has each output as it was under the decisions that were made before the run ended. */
    public record Upgraded(RunOutline outline, List<Decision> decisions, List<FileResult> asItEnded) {}

    private final Job job;
    private final RunContext context;
    private final Map<String, Matching> storedLinks;
    private final History history;
    private final DecisionLog log;

    /**
     * @param job with every drop that the run had, the stored ones too
     * @param storedLinks by the fingerprints of their two exports
     */
    public RunUpgrade(
            Job job, RunContext context, Map<String, Matching> storedLinks, History history, DecisionLog log) {
        this.job = job;
        this.context = context;
        this.storedLinks = storedLinks;
        this.history = history;
        this.log = log;
    }

    public Upgraded record(List<PortableDecision> inForce, Instant endedAt) {
        List<Intake.Refused> clashes = job.clashes();
        List<Delivery> deliveries = job.drops().stream()
                .filter(each -> clashes.stream()
                        .noneMatch(clash -> clash.path().equals(each.file().path())))
                .toList();
        var reading = new JobFiles(job.templates(), deliveries, () -> Export.EMPTY, job.limits(), Progress.SILENT);
        UploadImporter.Imported imported = addNewFiles(reading, clashes);
        var decisions = new ArrayList<Decision>();
        var finders = new EntryFinders(history);
        Comparer links = withStoredLinks(new RuleComparer(job, context));
        var matchings = new HashMap<List<Export>, Matching>();
        for (RunOutline.ShownOutput output : imported.outline().outputs()) {
            List<Drop> drops = reading.drops().stream()
                    .filter(drop -> drop.path().equalsIgnoreCase(output.path()))
                    .toList();
            Function<RunOutput, OldOutput> released = target -> new OldOutput(
                    target,
                    job.options(),
                    drops,
                    old -> matchings.computeIfAbsent(
                            List.of(old, target.fresh()), both -> links.compare(old, target.fresh())));
            decisions.addAll(
                    new OldOutputRestorer(history, imported, output, job, finders).restore(released, log, inForce));
        }
        Map<Long, Integer> later = inForce.stream()
                .filter(each -> !each.at().isBefore(endedAt))
                .collect(Collectors.toMap(PortableDecision::id, each -> 0, (one, same) -> one));
        Result asItEnded = Result.of(history, log.with(decisions).without(later), imported, job.rules(), job.options());
        return new Upgraded(imported.outline(), decisions, asItEnded.files());
    }

    private UploadImporter.Imported addNewFiles(JobFiles reading, List<Intake.Refused> clashes) {
        int upload = history.lastUpload() + 1;
        Set<List<String>> had = reading.drops().stream()
                .map(drop -> nameOf(drop.path(), drop.delivery().sha256()))
                .collect(Collectors.toSet());
        var kept = new HashSet<List<String>>();
        var removed = new HashSet<Integer>();
        for (DropRecord drop : history.drops()) {
            List<String> name = nameOf(history.output(drop.output()).path(), drop.sha256());
            if (context.useStored() && drop.isDelivery() && history.keeps(drop, upload)) {
                if (had.contains(name)) {
                    kept.add(name);
                } else {
                    removed.add(drop.id());
                }
            }
        }
        List<Drop> added = reading.drops().stream()
                .filter(drop ->
                        !kept.contains(nameOf(drop.path(), drop.delivery().sha256())))
                .toList();
        Job whole = job.refusing(clashes).refusing(reading.refused());
        var joining = new RunContext(
                context.useStored(),
                false,
                RunContext.Base.RELEASED,
                context.sender(),
                context.rules(),
                context.keyMap(),
                removed);
        return new UploadImporter(whole, joining, history, log, this::withStoredLinks)
                .record(reading.template(), added, Progress.SILENT);
    }

    private Comparer withStoredLinks(Comparer matcher) {
        return new Comparer() {
            @Override
            public String rules() {
                return matcher.rules();
            }

            @Override
            public Matching compare(Export old, Export fresh) {
                Matching stored = storedLinks.get(fingerprint(old) + "-" + fingerprint(fresh));
                return stored != null ? stored : matcher.compare(old, fresh);
            }

            @Override
            public Set<String> statedKeys() {
                return matcher.statedKeys();
            }
        };
    }

    private static String fingerprint(Export export) {
        return new EntryFinder(export.units(), export.twins()).fingerprint();
    }

    private static List<String> nameOf(String path, String sha256) {
        return List.of(path.toLowerCase(Locale.ROOT), sha256);
    }
}
