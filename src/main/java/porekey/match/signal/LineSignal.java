package porekey.match.signal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.bulk.Hashes;
import porekey.match.place.NumberedPlace;
import porekey.match.place.PathTable;
import porekey.parallel.Background;

/**
 * Whether an entry is on the line, or at the index, that the anchors around it lead one to expect. Where numbers in a
 * path stay put, they are part of the location and this signal is silent.
 */
public final class LineSignal implements Signal {
    public static final Setting WEIGHT = Setting.weight("line", 50, "The expected line in the same file");

    /** A few entries move in every file, so about nine anchors of ten in order earn full trust. */
    private static final double FORGIVING = 1.1;

    /** So many anchors are presumed to be in order, since lines are, until the file shows otherwise. */
    private static final int PRESUMED = 4;

    // Shares of the weight, for each side.
    private static final double SAME_GAP = 0.13;
    private static final double SAME_STEPS = 0.15;
    private static final double SAME_SHIFT = 0.22;
    // In lines from where the entry was expected.
    private static final int NEAR = 5;
    private static final int FAR = 100;

    private final Pairs pairs;
    private final Weight weight;
    private final Locations locations;
    private final Numbering old;
    private final Numbering fresh;
    private final BitSet examined = new BitSet();
    private final BitSet stayedInSeries = new BitSet();
    private final BitSet renumbered = new BitSet();
    private final double trust;

    /** The numbers of one export's first locations, and their order. */
    private static final class Numbering {
        private final int[] numbers;
        private final long[] series;
        private final BitSet lines = new BitSet();
        private final LongSet occupied;
        private final EntryOrder sequence;

        Numbering(int size, PathTable.Column paths, IntPredicate obsolete) {
            numbers = new int[size];
            series = new long[size];
            occupied = new LongOpenHashSet(size);
            var numbered = new IntArrayList();
            var seriesIds = new Long2IntOpenHashMap(size);
            var seriesOrder = new int[size];
            for (int entry = 0; entry < numbers.length; entry++) {
                NumberedPlace place = paths.isLocated(entry) && !obsolete.test(entry) ? paths.numbered(entry) : null;
                if (place != null && place.number() >= 0) {
                    numbers[entry] = place.number();
                    series[entry] = Hashes.of(place.series());
                    lines.set(entry, place.isLine());
                    occupied.add(Hashes.mix(series[entry], numbers[entry]));
                    seriesIds.putIfAbsent(series[entry], seriesIds.size());
                    seriesOrder[entry] = seriesIds.get(series[entry]);
                    numbered.add(entry);
                }
            }
            int[] order = numbered.toIntArray();
            IntArrays.radixSortIndirect(order, seriesOrder, numbers, 0, order.length, true);
            sequence = new EntryOrder(
                    numbers.length,
                    order,
                    (one, other) -> series[one] == series[other],
                    (one, other) -> numbers[one] == numbers[other]);
        }

        boolean holds(int member, int number) {
            return occupied.contains(Hashes.mix(series[member], number));
        }

        /** From the nearest anchor; without one, a series starts at 0 and has no known end. */
        long offset(int entry, Direction side) {
            int anchor = sequence.anchor(entry, side);
            return anchor == Pairs.NONE ? numbers[entry] : (long) numbers[entry] - numbers[anchor];
        }
    }

    LineSignal(Pairs pairs, RuleSet rules, Locations locations) {
        this.pairs = pairs;
        this.locations = locations;
        weight = new Weight(WEIGHT, rules);
        Supplier<Numbering> oldNumbering = Background.start(
                () -> new Numbering(pairs.old().size(), locations.asWritten().old(), pairs::isObsolete));
        fresh = new Numbering(pairs.fresh().size(), locations.asWritten().fresh(), entry -> false);
        old = oldNumbering.get();

        followAnchors();
        pairs.onPublish(this::followAnchors);
        int[] sample =
                Pairs.sample(stayedInSeries.stream().filter(fresh.lines::get).toArray());
        long inOrder = Arrays.stream(sample)
                .filter(entry -> sameAnchor(entry, pairs.oldOf(entry), Direction.BEFORE))
                .count();
        trust = Math.min(1, FORGIVING * (inOrder + PRESUMED) / (sample.length + PRESUMED));
    }

    private void followAnchors() {
        int[] news = Arrays.stream(fresh.sequence.order())
                .filter(entry -> pairs.isLinked(entry) && !examined.get(entry) && old.sequence.has(pairs.oldOf(entry)))
                .toArray();
        Arrays.stream(news).forEach(examined::set);
        for (int entry : Arrays.stream(news)
                .parallel()
                .filter(this::hasStayedInItsSeries)
                .toArray()) {
            stayedInSeries.set(entry);
            renumbered.set(entry, tookOrLeftANumberInUse(entry, pairs.oldOf(entry)));
        }
        fresh.sequence.findAnchors(stayedInSeries::get);
        old.sequence.findAnchors(entry -> pairs.isTaken(entry) && stayedInSeries.get(pairs.freshOf(entry)));
    }

    private boolean hasStayedInItsSeries(int anchor) {
        int partner = pairs.oldOf(anchor);
        return old.series[partner] == fresh.series[anchor] || locations.sameSeries(anchor, partner);
    }

    /** Whether an anchor next to this entry shows that the numbers in its path moved, as an array's do. */
    boolean shifted(int entry) {
        if (!fresh.sequence.has(entry) || fresh.lines.get(entry)) {
            return false;
        }
        int before = fresh.sequence.anchor(entry, Direction.BEFORE);
        int after = fresh.sequence.anchor(entry, Direction.AFTER);
        return (before != Pairs.NONE && renumbered.get(before)) || (after != Pairs.NONE && renumbered.get(after));
    }

    @Override
    public @Nullable Evidence judge(int freshEntry, int oldEntry) {
        if (!speaksOf(freshEntry) || !old.sequence.has(oldEntry) || !locations.sameSeries(freshEntry, oldEntry)) {
            return null;
        }
        double share = 0;
        boolean expected = false;
        for (Direction side : Direction.BOTH) {
            if (sameAnchor(freshEntry, oldEntry, side)) {
                // With no anchor after it, the shift before it is used again, and counts half.
                boolean bounded = side == Direction.BEFORE || fresh.sequence.anchor(freshEntry, side) != Pairs.NONE;
                Direction measured = bounded ? side : Direction.BEFORE;
                boolean measurable = bounded || sameAnchor(freshEntry, oldEntry, measured);
                long miss = measurable
                        ? Math.abs(fresh.offset(freshEntry, measured) - old.offset(oldEntry, measured))
                        : FAR;
                boolean sameSteps = fresh.sequence.steps(freshEntry, side) == old.sequence.steps(oldEntry, side);
                double closeness = miss == 0 ? 1 : miss <= NEAR && fresh.lines.get(freshEntry) ? 0.5 : 0;
                share += SAME_GAP * (miss > FAR ? 0.5 : 1)
                        + (sameSteps ? SAME_STEPS : 0)
                        + SAME_SHIFT * closeness * (bounded ? 1 : 0.5);
                expected |= miss == 0;
            }
        }
        String detail = fresh.lines.get(freshEntry)
                ? expected ? "on the line where it was expected" : "in the same part of the file"
                : expected ? "at the index where it was expected" : "in the same part of the list";
        return weight.evidence(share * trust, detail);
    }

    @Override
    public void oldTerms(int entry, LongConsumer terms) {
        if (old.sequence.has(entry)) {
            for (Direction side : Direction.BOTH) {
                int anchor = old.sequence.anchor(entry, side);
                long origin = anchor != Pairs.NONE
                        ? anchor
                        : Hashes.of(locations.old(entry).first().numbered().series());
                terms(old, entry, side, origin, terms);
            }
        }
    }

    @Override
    public void freshTerms(int entry, LongConsumer terms) {
        if (speaksOf(entry)) {
            for (Direction side : Direction.BOTH) {
                int anchor = fresh.sequence.anchor(entry, side);
                terms(fresh, entry, side, anchor != Pairs.NONE ? pairs.oldOf(anchor) : fresh.series[entry], terms);
            }
        }
    }

    /** For each file, the shift that most of its moved lines share. */
    @Override
    public List<Matching.Change> changes() {
        var shifts = new TreeMap<String, Map<Integer, Integer>>();
        stayedInSeries.stream().filter(fresh.lines::get).forEach(entry -> {
            int shift = fresh.numbers[entry] - old.numbers[pairs.oldOf(entry)];
            if (shift != 0) {
                shifts.computeIfAbsent(locations.fresh(entry).first().text(), file -> new TreeMap<>())
                        .merge(shift, 1, Integer::sum);
            }
        });
        var changes = new ArrayList<Matching.Change>();
        shifts.forEach((file, counts) -> {
            Map.Entry<Integer, Integer> most = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
            if (most.getValue() > 1) {
                changes.add(new Matching.Change(
                        "line", file, (most.getKey() > 0 ? "+" : "") + most.getKey(), most.getValue()));
            }
        });
        return changes;
    }

    private static void terms(Numbering numbering, int entry, Direction side, long origin, LongConsumer terms) {
        long gap = Hashes.mix(2L * side.step(), origin);
        terms.accept(gap);
        terms.accept(Hashes.mix(gap, 1, numbering.offset(entry, side)));
        terms.accept(Hashes.mix(gap, 2, numbering.sequence.steps(entry, side)));
    }

    private boolean speaksOf(int entry) {
        return fresh.lines.get(entry) || shifted(entry);
    }

    private boolean tookOrLeftANumberInUse(int entry, int partner) {
        return fresh.numbers[entry] != old.numbers[partner]
                && (fresh.holds(entry, old.numbers[partner]) || old.holds(partner, fresh.numbers[entry]));
    }

    private boolean sameAnchor(int freshEntry, int oldEntry, Direction side) {
        int anchor = fresh.sequence.anchor(freshEntry, side);
        return old.sequence.anchor(oldEntry, side) == (anchor == Pairs.NONE ? anchor : pairs.oldOf(anchor));
    }
}
