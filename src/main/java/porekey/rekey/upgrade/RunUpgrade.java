package porekey.rekey.upgrade;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
import porekey.rekey.RunContext;
import porekey.rekey.RunOutline;
import porekey.rekey.UploadImporter;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.JobFiles;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;
import porekey.rekey.output.FileResult;
import porekey.rekey.portable.EntryFinder;
import porekey.rekey.portable.EntryFinders;
import porekey.rekey.portable.PortableDecision;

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
        var asItEnded = new ArrayList<FileResult>();
        var finders = new EntryFinders(history);
        for (RunOutline.ShownOutput output : imported.outline().outputs()) {
            Result old = asReleased(reading, output);
            var restoration = new OldOutputRestorer(history, imported, output, job, finders);
            restoration.restoreTexts(old.files().get(0), DecisionLog.EMPTY);
            FileResult decided = old.with(inForce).files().get(0);
            restoration.restoreTexts(decided, log);
            decisions.addAll(restoration.decisions(decided, log, inForce));
            asItEnded.add(old.with(inForce.stream()
                            .filter(each -> each.at().isBefore(endedAt))
                            .toList())
                    .files()
                    .get(0));
        }
        return new Upgraded(imported.outline(), decisions, asItEnded);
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

    /** On a history of its own, since in 1.0 no output knew of another. */
    private Result asReleased(JobFiles reading, RunOutline.ShownOutput output) {
        var alone = new History();
        JobOptions options = job.options();
        Job own = job.with(new JobOptions(
                options.prefer(),
                output.edited() ? JobOptions.Source.MSGSTR : JobOptions.Source.MSGID,
                true,
                options.laterWins()));
        List<Drop> drops = reading.drops().stream()
                .filter(drop -> drop.path().equalsIgnoreCase(output.path()))
                .toList();
        UploadImporter.Imported imported = new UploadImporter(
                        own,
                        RunContext.ALONE.with(RunContext.Base.RELEASED),
                        alone,
                        DecisionLog.EMPTY,
                        this::withStoredLinks)
                .record(reading.template(), drops, Progress.SILENT);
        return Result.of(alone, DecisionLog.EMPTY, imported, job.rules(), options);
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
