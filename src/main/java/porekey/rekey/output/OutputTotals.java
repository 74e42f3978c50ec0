package porekey.rekey.output;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Warning;
import porekey.history.state.States;

/**
 * What takes all the cells of one output to work out. Each part is worked out once, when asked for; after a decision it
 * starts from the totals of the first result, so that a decision costs little in a large file.
 */
final class OutputTotals {
    private final RunOutput target;
    private final States states;
    private final Cell[] cells;
    private final @Nullable OutputTotals first;
    private final BitSet changed;
    private final Map<OutputOptions.Pending, ObsoleteEntries> obsoleteEntries =
            new EnumMap<>(OutputOptions.Pending.class);
    private @Nullable OrphanTexts orphanTexts;
    private @Nullable Counts counts;
    private int @Nullable [] noticed;

    OutputTotals(RunOutput target, States states, Cell[] cells) {
        this(target, states, cells, null, new BitSet());
    }

    private OutputTotals(RunOutput target, States states, Cell[] cells, @Nullable OutputTotals first, BitSet changed) {
        this.target = target;
        this.states = states;
        this.cells = cells;
        this.first = first;
        this.changed = changed;
    }

    /** For cells that differ from these only at the given items. */
    OutputTotals corrected(States now, Cell[] ruled, BitSet items) {
        OutputTotals base = first == null ? this : first;
        var all = (BitSet) changed.clone();
        items.stream().forEach(item -> all.set(item, !ruled[item].state().equals(base.cells[item].state())));
        return new OutputTotals(target, now, ruled, base, all);
    }

    synchronized Counts counts() {
        if (counts == null) {
            int[] items = (first == null ? IntStream.range(0, cells.length) : changed.stream()).toArray();
            Arrays.stream(items).parallel().forEach(item -> cells[item].findings());
            counts = first == null
                    ? countsOf(items)
                    : first.counts().plus(-1, first.countsOf(items)).plus(1, countsOf(items));
        }
        return counts;
    }

    List<Orphan> orphans() {
        return orphanTexts().orphans();
    }

    /** The items that have a notice about a decision, rising. */
    synchronized int[] noticed() {
        if (noticed == null) {
            IntStream possible = first == null
                    ? IntStream.range(0, cells.length)
                    : IntStream.concat(Arrays.stream(first.noticed()), changed.stream())
                            .sorted()
                            .distinct();
            noticed = possible.filter(item -> cells[item].notice() != null).toArray();
        }
        return noticed;
    }

    synchronized ObsoleteEntries obsoleteEntries(OutputOptions.Pending pending) {
        return obsoleteEntries.computeIfAbsent(pending, orphanTexts()::obsoleteEntries);
    }

    /** The translations that the output cannot hold, not even as obsolete entries. */
    List<Warning> homeless(OutputOptions.Pending pending) {
        // Where all obsolete entries had a place, fewer of them have one too.
        boolean knownToHaveRoom = first != null
                && pending == OutputOptions.Pending.OMIT
                && onlyGains(first)
                && first.obsoleteEntries(pending).roomy();
        return knownToHaveRoom ? List.of() : obsoleteEntries(pending).homeless();
    }

    private synchronized OrphanTexts orphanTexts() {
        if (orphanTexts == null) {
            orphanTexts = first != null && onlyGains(first)
                    ? new OrphanTexts(
                            first.orphanTexts(), states, cells, changed.stream().toArray())
                    : new OrphanTexts(target, states, cells);
        }
        return orphanTexts;
    }

    private boolean onlyGains(OutputTotals before) {
        return changed.stream().allMatch(item -> OrphanTexts.onlyGains(before.cells[item], cells[item]));
    }

    /** Of these items, but with the orphans of the whole output. */
    private Counts countsOf(int[] items) {
        Cell[] some = Arrays.stream(items).mapToObj(item -> cells[item]).toArray(Cell[]::new);

        return Counts.of(some, orphanTexts().orphanCount());
    }
}
