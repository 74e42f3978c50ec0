package porekey.rekey.output;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.po.Warning;
import porekey.rekey.outcome.Cell;
import porekey.rekey.outcome.Target;

/**
 * What takes all the cells of one output to work out. Each part is worked out once, when asked for; under decisions it
 * starts from the totals before any, so that a decision costs little in a large file.
 */
public final class Totals {
    private final Target target;
    private final Cell[] cells;
    private final @Nullable Totals undecided;
    private final int[] decided;
    private final Map<OutputOptions.Pending, ObsoleteEntries> obsoleteEntries =
            new EnumMap<>(OutputOptions.Pending.class);
    private @Nullable Leftovers leftovers;
    private @Nullable Counts counts;

    public Totals(Target target, Cell[] cells) {
        this(target, cells, null, new int[0]);
    }

    private Totals(Target target, Cell[] cells, @Nullable Totals undecided, int[] decided) {
        this.target = target;
        this.cells = cells;
        this.undecided = undecided;
        this.decided = decided;
    }

    /** For cells that differ from these only at the decided items. */
    public Totals corrected(Cell[] ruled, int[] decidedItems) {
        return new Totals(target, ruled, this, decidedItems);
    }

    public synchronized Counts counts() {
        if (counts == null) {
            counts = undecided == null
                    ? countsOf(IntStream.range(0, cells.length).toArray())
                    : undecided.counts().plus(-1, undecided.countsOf(decided)).plus(1, countsOf(decided));
        }
        return counts;
    }

    public List<Orphan> orphans() {
        return leftovers().orphans();
    }

    public synchronized ObsoleteEntries obsoleteEntries(OutputOptions.Pending pending) {
        return obsoleteEntries.computeIfAbsent(pending, leftovers()::obsoleteEntries);
    }

    /** The translations that the output cannot hold, not even as obsolete entries. */
    public List<Warning> homeless(OutputOptions.Pending pending) {
        // Where all obsolete entries had a place, fewer of them have one too.
        boolean knownToHaveRoom = undecided != null
                && pending == OutputOptions.Pending.OMIT
                && onlyGains(undecided)
                && undecided.obsoleteEntries(pending).roomy();
        return knownToHaveRoom ? List.of() : obsoleteEntries(pending).homeless();
    }

    /** Whether the written translation equals its source. */
    public boolean identical(int item) {
        return cells[item].outcome().translated()
                && Target.repeatsSource(target.plan().fresh().unit(item), cells[item].forms());
    }

    private synchronized Leftovers leftovers() {
        if (leftovers == null) {
            leftovers = undecided != null && onlyGains(undecided)
                    ? new Leftovers(undecided.leftovers(), cells, decided)
                    : new Leftovers(target, cells);
        }
        return leftovers;
    }

    private boolean onlyGains(Totals before) {
        return Arrays.stream(decided).allMatch(item -> Leftovers.onlyGains(before.cells[item], cells[item]));
    }

    /** Of these items, but with the orphans of the whole output. */
    private Counts countsOf(int[] items) {
        Cell[] some = Arrays.stream(items).mapToObj(item -> cells[item]).toArray(Cell[]::new);
        long identical = Arrays.stream(items).filter(this::identical).count();
        return Counts.of(some, orphans().size(), (int) identical);
    }
}
