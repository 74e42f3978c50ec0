package porekey.rekey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Entry;
import porekey.formats.po.Warning;
import porekey.history.Decision;
import porekey.history.DecisionLog;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownExport;
import porekey.history.UploadRecord;
import porekey.history.state.OutputScope;
import porekey.history.state.Preferences;
import porekey.history.state.States;
import porekey.intake.Intake;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.Unit;
import porekey.rekey.decision.CandidateList;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.DecisionRecorder;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.decision.NeighbourEntries;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Template;
import porekey.rekey.output.CatalogFile;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.RunOutput;
import porekey.rekey.portable.EntryFinders;
import porekey.rekey.portable.EntryIdentity;
import porekey.rekey.portable.PortableDecision;
import porekey.rekey.portable.PortableReader;

/**
 * A run under some decisions. It is immutable and safe to share; other decisions give a new one that works out only
 * the items they touch. An item's id is its entry's position among the template's live entries.
 */
public final class Result {
    /** What no decision changes. */
    private record Run(
            History history,
            Template template,
            RunOutline outline,
            RuleSet rules,
            JobOptions options,
            KnownExport build,
            List<Unit> entries,
            EntryFinders finders,
            Map<List<String>, Result> firstParts,
            AtomicInteger lastRevision) {}

    private final Run run;
    private final @Nullable Result first;
    private final @Nullable Result whole;
    private final DecisionLog log;
    private final List<FileResult> files;
    private final BitSet pending;
    private final int[] revisions;

    private Result(
            Run run,
            @Nullable Result first,
            @Nullable Result whole,
            DecisionLog log,
            List<FileResult> files,
            BitSet pending,
            int[] revisions) {
        this.run = run;
        this.first = first;
        this.whole = whole;
        this.log = log;
        this.files = files;
        this.pending = pending;
        this.revisions = revisions;
    }

    /** The history may have later uploads, which the run does not see. */
    public static Result of(
            History history, DecisionLog log, UploadImporter.Imported imported, RuleSet rules, JobOptions options) {
        RunOutline outline = imported.outline();
        Template template = imported.template();
        UploadRecord upload = history.upload(outline.upload());
        KnownExport build = history.export(upload.editedBuild());
        if (build.size() != template.live().size()) {
            throw new IllegalStateException("The template no longer has the entries that it was recorded with.");
        }
        var exports = new HashMap<Integer, Export>();
        var preferences = new Preferences(options.prefer(), options.laterWins());
        var files = new ArrayList<FileResult>();
        for (RunOutline.ShownOutput output : outline.outputs()) {
            KnownExport own = output.edited() ? build : history.export(upload.build());
            OutputScope scope = outline.useStored()
                    ? OutputScope.stored(history, output.output(), outline.upload())
                    : OutputScope.ownFiles(history, output.output(), outline.upload());
            States states = States.of(scope, own, preferences, log);
            Export fresh = exports.computeIfAbsent(own.id(), id -> own.toExport());
            files.add(FileResult.of(
                    new RunOutput(output.path(), template, own, fresh, states, rules.checks()),
                    states,
                    output.warnings()));
        }
        var pending = new BitSet();
        for (FileResult file : files) {
            IntStream.range(0, build.size())
                    .filter(item -> file.cell(item).pending())
                    .forEach(pending::set);
        }
        List<Unit> entries =
                exports.computeIfAbsent(build.id(), id -> build.toExport()).units();
        var run = new Run(
                history,
                template,
                outline,
                rules,
                options,
                build,
                entries,
                new EntryFinders(history),
                new ConcurrentHashMap<>(),
                new AtomicInteger());
        return new Result(run, null, null, log, List.copyOf(files), pending, new int[build.size()]);
    }

    /** The same run under other decisions, which may be about strings that only a later history has. */
    public Result under(History later, DecisionLog other) {
        return other.equals(log) || later.lastUpload() == history().lastUpload()
                ? under(other)
                : of(later, other, new UploadImporter.Imported(run.template(), outline()), rules(), options());
    }

    /** The same run under other decisions. */
    public Result under(DecisionLog other) {
        if (other.equals(log)) {
            return this;
        }
        BitSet versions = other.changedSince(log);
        var touched = new BitSet();
        List<FileResult> ruled =
                files.stream().map(file -> file.under(other, versions, touched)).toList();
        var stillPending = (BitSet) pending.clone();
        touched.stream()
                .forEach(item -> stillPending.set(
                        item, ruled.stream().anyMatch(file -> file.cell(item).pending())));
        int revision = run.lastRevision().incrementAndGet();
        int[] revised = revisions.clone();
        touched.stream().forEach(item -> revised[item] = revision);
        return new Result(run, first(), whole == null ? null : whole.under(other), other, ruled, stillPending, revised);
    }

    /** Spares the checks that an earlier run has made. It changes no answer. */
    public void learnFrom(Result earlier) {
        files.forEach(file -> earlier.file(file.path()).ifPresent(file::learnFrom));
    }

    /** The run as if it had only these outputs, at least one. What is decided on it reaches no other, now or later. */
    public Result only(List<String> paths) {
        Result firstPart = run.firstParts().computeIfAbsent(paths, key -> first().part(paths, null));
        return first == null ? firstPart : part(paths, firstPart);
    }

    private Result part(List<String> paths, @Nullable Result firstPart) {
        List<FileResult> kept =
                files.stream().filter(file -> paths.contains(file.path())).toList();
        var open = new BitSet();
        pending.stream()
                .filter(item -> kept.stream().anyMatch(file -> file.cell(item).pending()))
                .forEach(open::set);
        return new Result(run, firstPart, this, log, kept, open, revisions);
    }

    /** With all its outputs, if it has {@link #only} some. */
    public Result whole() {
        return whole == null ? this : whole;
    }

    /** The run as it was first worked out: one object for all its results, so it can key a cache. */
    public Result first() {
        return first == null ? this : first;
    }

    /** Differs between results of one run where a decision may have changed the item or its candidates. It is 0 in the {@link #first}. */
    public int revision(int item) {
        return revisions[item];
    }

    public History history() {
        return run.history();
    }

    public DecisionLog decisionLog() {
        return log;
    }

    public RunOutline outline() {
        return run.outline();
    }

    public RuleSet rules() {
        return run.rules();
    }

    public JobOptions options() {
        return run.options();
    }

    public Template templates() {
        return run.template();
    }

    /** The template's live entries, with its native edits if any output takes them. An item's id is its position here. */
    public List<Unit> entries() {
        return run.entries();
    }

    /** The entry as the template has it, with its line. */
    public Entry slot(int item) {
        return run.template().live().get(item);
    }

    public int version(int item) {
        return run.build().entry(item).version();
    }

    /** The id that the item's string has in every run of its project. */
    public int string(int item) {
        return run.history().stringOf(version(item));
    }

    public int size() {
        return run.build().size();
    }

    /** In the order of their paths. */
    public List<FileResult> files() {
        return files;
    }

    /** What is written: a file for each language and catalog. */
    public List<CatalogFile> catalogFiles() {
        return files.stream().flatMap(file -> CatalogFile.all(file, refused())).toList();
    }

    public Optional<FileResult> file(String path) {
        return files.stream().filter(file -> file.path().equals(path)).findFirst();
    }

    public List<Intake.Refused> refused() {
        return outline().refused();
    }

    /** Those about the template and the other inputs that belong to no one output. */
    public List<Warning> warnings() {
        return outline().warnings();
    }

    /** The renames and shifts that were learned from this run's files, the largest first. */
    public List<Matching.Change> changes() {
        return outline().learned();
    }

    /** How many items are pending in at least one output. */
    public int pendingCount() {
        return pending.cardinality();
    }

    /** Their ids, rising. */
    public IntStream pending() {
        return pending.stream();
    }

    public boolean isPending(int item) {
        return pending.get(item);
    }

    public Item item(int id) {
        var cells = new LinkedHashMap<String, Cell>();
        files.forEach(file -> cells.put(file.path(), file.cell(id)));
        return new Item(id, string(id), entries().get(id), cells, candidates(id), NeighbourEntries.of(entries(), id));
    }

    /** Best first. */
    public List<ItemCandidate> candidates(int item) {
        return new CandidateList(files).of(item);
    }

    /** An old entry that the matcher did not propose, by an {@link Orphan}'s id. */
    public Optional<ItemCandidate> unproposed(int item, String candidate) {
        return new CandidateList(files).unproposed(item, candidate);
    }

    /** The item that a remembered entry is in this run; none if it is gone, changed or in doubt. */
    public OptionalInt find(EntryIdentity entry) {
        return run.finders().of(run.build()).find(entry);
    }

    /** Those in force on this item, oldest first. A cell names the one that holds for its file. */
    public List<Decision> decisions(int item) {
        return log.inForce(version(item));
    }

    /** Throws a {@link BadChoice} if any of the choices cannot be taken. */
    public List<DecisionRecorder.Recorded> decide(List<Choice> choices, DecisionRecorder.Occasion occasion) {
        return new DecisionRecorder(files, whole == null, run.build(), run.finders(), rules(), occasion).take(choices);
    }

    /** Under the decisions of a file too. Those about entries that this run lacks are passed over. */
    public Result with(List<PortableDecision> decisions) {
        return under(log.with(new PortableReader(files, run.build(), run.finders()).read(decisions)));
    }
}
