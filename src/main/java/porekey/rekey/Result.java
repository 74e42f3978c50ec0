package porekey.rekey;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.intake.Intake;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.Unit;
import porekey.po.Catalog;
import porekey.po.Entry;
import porekey.po.Warning;
import porekey.rekey.decision.BadChoice;
import porekey.rekey.decision.Ballot;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.Decision;
import porekey.rekey.decision.Identity;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.Option;
import porekey.rekey.decision.Shortlist;
import porekey.rekey.decision.Surroundings;
import porekey.rekey.outcome.Cell;
import porekey.rekey.outcome.Target;
import porekey.rekey.output.Orphan;

/**
 * A run under some decisions. It is immutable and safe to share; adding or undoing decisions gives a new one that
 * works out only the items they touch. An item's id is its entry's position among the template's live entries.
 */
public final class Result {
    private final Frozen run;
    private final @Nullable Result undecided;
    private final List<FileResult> files;
    private final Map<Integer, List<Decision>> decisions;
    private final BitSet pending;

    private Result(
            Frozen run,
            @Nullable Result undecided,
            List<FileResult> files,
            Map<Integer, List<Decision>> decisions,
            BitSet pending) {
        this.run = run;
        this.undecided = undecided;
        this.files = files;
        this.decisions = decisions;
        this.pending = pending;
    }

    static Result undecided(Frozen run) {
        List<FileResult> files = run.targets().stream()
                .map(target -> FileResult.undecided(target, run.matchings()))
                .toList();
        var pending = new BitSet();
        int size = run.template().live().size();
        for (FileResult file : files) {
            IntStream.range(0, size).filter(item -> file.cell(item).pending()).forEach(pending::set);
        }
        return new Result(run, null, files, Map.of(), pending);
    }

    /** The same run before any decision: one object for all its results, so it can key a cache. */
    public Result undecided() {
        return undecided == null ? this : undecided;
    }

    /** The files that were read, with which the run can be matched again under other rules. */
    public Inputs inputs() {
        return run.inputs();
    }

    public RuleSet rules() {
        return run.rules();
    }

    public List<Matching> matchings() {
        return run.matchings();
    }

    public Catalog template() {
        return run.template().catalog();
    }

    /** The template's live entries; an item's id is its position here. */
    public List<Unit> entries() {
        return run.entries().units();
    }

    /** The entry as the template has it, with its line. */
    public Entry slot(int item) {
        return run.template().live().get(item);
    }

    public int size() {
        return run.template().live().size();
    }

    /** In the order of their paths. */
    public List<FileResult> files() {
        return files;
    }

    public Optional<FileResult> file(String path) {
        return files.stream().filter(file -> file.path().equals(path)).findFirst();
    }

    public List<Intake.Refused> refused() {
        return run.inputs().refused();
    }

    /** Those about the template and the other inputs that belong to no one output. */
    public List<Warning> warnings() {
        return run.warnings();
    }

    /** The renames and shifts that were learned, the largest first. */
    public List<Matching.Change> changes() {
        var largest = new LinkedHashMap<List<String>, Matching.Change>();
        run.matchings().stream()
                .flatMap(matching -> matching.changes().stream())
                .sorted(Comparator.comparingInt(change -> -change.entries()))
                .forEach(change -> largest.putIfAbsent(List.of(change.field(), change.from(), change.to()), change));
        return List.copyOf(largest.values());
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
        return new Item(id, entries().get(id), cells, candidates(id), Surroundings.of(entries(), id));
    }

    /** Best first. No decision changes them. */
    public List<Option> candidates(int item) {
        return picks(item).stream().map(Shortlist.Pick::option).toList();
    }

    /** An old entry that the matcher did not propose, by an {@link Orphan}'s id. */
    public Optional<Option> unproposed(String candidate) {
        return new Shortlist(run).unproposed(candidate).map(Shortlist.Pick::option);
    }

    /** The item that a remembered entry is in this run; none if it is gone, changed or in doubt. */
    public OptionalInt find(Identity entry) {
        return run.entries().finder().find(entry);
    }

    /** What finds this item in another run, even under a new key. */
    public Identity identify(int item) {
        return run.entries().finder().identify(item);
    }

    /** Those that were found to be about this item, oldest first. A cell names the one in force for its file. */
    public List<Decision> decisions(int item) {
        return decisions.getOrDefault(item, List.of());
    }

    /**
     * The decisions that these choices make, for {@link #with}. Throws a {@link BadChoice} if any cannot be taken.
     *
     * @param asOf the person has seen only what was delivered until then
     */
    public List<Decision> decide(List<Choice> choices, long batch, String actor, Instant at, Instant asOf) {
        var ballot = new Ballot(this, batch, actor, at, asOf);
        return choices.stream().map(ballot::take).toList();
    }

    /** With these decisions too. Those about entries that this run lacks are passed over. */
    public Result with(List<Decision> added) {
        var changed = new HashMap<Integer, List<Decision>>();
        for (Decision decision : added) {
            find(decision.entry())
                    .ifPresent(item -> changed.computeIfAbsent(item, each -> new ArrayList<>(decisions(each)))
                            .add(decision));
        }
        changed.values().forEach(each -> each.sort(Comparator.comparingLong(Decision::id)));
        return ruled(changed);
    }

    /** With these batches undone. */
    public Result without(Set<Long> batches) {
        var changed = new HashMap<Integer, List<Decision>>();
        decisions.forEach((item, each) -> {
            if (each.stream().anyMatch(decision -> batches.contains(decision.id()))) {
                changed.put(
                        item,
                        each.stream()
                                .filter(decision -> !batches.contains(decision.id()))
                                .toList());
            }
        });
        return ruled(changed);
    }

    public Frozen frozen() {
        return run;
    }

    public List<Shortlist.Pick> picks(int item) {
        List<Target> asking = undecided().files.stream()
                .filter(file -> file.cell(item).pending() || !undecided().isPending(item))
                .map(FileResult::target)
                .toList();
        return new Shortlist(run).of(item, asking);
    }

    private Result ruled(Map<Integer, List<Decision>> changed) {
        if (changed.isEmpty()) {
            return this;
        }
        List<FileResult> ruled = IntStream.range(0, files.size())
                .mapToObj(i -> files.get(i).ruled(undecided().files.get(i), changed))
                .toList();
        var all = new HashMap<>(decisions);
        var stillPending = (BitSet) pending.clone();
        changed.forEach((item, each) -> {
            all.put(item, List.copyOf(each));
            stillPending.set(
                    item, ruled.stream().anyMatch(file -> file.cell(item).pending()));
        });
        return new Result(run, undecided(), ruled, all, stillPending);
    }
}
