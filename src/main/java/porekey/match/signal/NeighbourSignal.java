package porekey.match.signal;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.bulk.Hashes;

/**
 * Whether both entries stand by the same anchors in their files.
 */
public final class NeighbourSignal implements Signal {
    public static final Setting WEIGHT = Setting.weight("neighbours", 60, "The same entries before and after");

    /** Where order is less exact than this, candidates are also sought in the whole stretch around an anchor. */
    private static final double LOOSE = 0.25;

    private static final int NEARBY = OrderTrust.NEARBY;
    /** In entries: beyond this distance, an anchor says nothing of a twin. */
    private static final int REACH = 4 * NEARBY;

    /** How one side agrees, with its share of the weight where order is loose and where it is exact. */
    private enum Agreement {
        NONE(0, 0),
        /** Too far to win, but near enough that a twin which is only close by must not win either. */
        IN_REACH(0.16, 0),
        CLOSE_BY(0.26, 0.12),
        SAME_GAP(0.32, 0.28),
        SAME_DISTANCE(0.35, 0.36),
        UNBROKEN(0.38, 0.5);

        private final double loose;
        private final double exact;

        Agreement(double loose, double exact) {
            this.loose = loose;
            this.exact = exact;
        }

        double share(OrderTrust trust, int entry) {
            double forBeingNear = (sameAnchor() ? CLOSE_BY : this).at(trust.exact(entry));
            return forBeingNear * trust.near(entry) + (at(trust.exact(entry)) - forBeingNear) * trust.next(entry);
        }

        private double at(double exactness) {
            return loose + (exact - loose) * exactness;
        }

        boolean sameAnchor() {
            return compareTo(SAME_GAP) >= 0;
        }
    }

    private final Pairs pairs;
    private final Weight weight;
    private final EntryOrder old;
    private final EntryOrder fresh;
    private final OrderTrust trust;
    // For each new entry, the old one that an unbroken run of equal sources leads to from its nearest anchor.
    private final int[] runFromBefore;
    private final int[] runFromAfter;

    NeighbourSignal(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        weight = new Weight(WEIGHT, rules);
        old = EntryOrder.inFileOrder(pairs.old());
        fresh = EntryOrder.inFileOrder(pairs.fresh());
        runFromBefore = new int[pairs.fresh().size()];
        runFromAfter = new int[pairs.fresh().size()];
        old.findAnchors(pairs::isTaken);
        trust = new OrderTrust(pairs, old);
        followAnchors();
        pairs.onPublish(this::followAnchors);
    }

    private void followAnchors() {
        old.findAnchors(pairs::isTaken);
        fresh.findAnchors(pairs::isAnchor);
        followRuns(runFromBefore, Direction.BEFORE);
        followRuns(runFromAfter, Direction.AFTER);
    }

    @Override
    public @Nullable Evidence judge(int freshEntry, int oldEntry) {
        if (trust.near(freshEntry) == 0 || !old.has(oldEntry)) {
            return null;
        }
        Agreement before = agreement(freshEntry, oldEntry, Direction.BEFORE);
        Agreement after = agreement(freshEntry, oldEntry, Direction.AFTER);
        double share = before.share(trust, freshEntry) + after.share(trust, freshEntry);
        return weight.evidence(share, describe(before, after));
    }

    @Override
    public void oldTerms(int entry, LongConsumer terms) {
        for (Direction side : old.has(entry) ? Direction.BOTH : List.<Direction>of()) {
            terms(side, old.anchor(entry, side), old.steps(entry, side), terms);
            terms.accept(stretch(old.rank(entry) + side.step() * REACH / 2));
        }
    }

    @Override
    public void freshTerms(int entry, LongConsumer terms) {
        for (Direction side : trust.near(entry) > 0 ? Direction.BOTH : List.<Direction>of()) {
            int anchor = fresh.anchor(entry, side);
            terms(side, anchor == Pairs.NONE ? anchor : pairs.oldOf(anchor), fresh.steps(entry, side), terms);
            if (anchor != Pairs.NONE && trust.exact(entry) < LOOSE) {
                terms.accept(stretch(old.rank(pairs.oldOf(anchor))));
            }
        }
    }

    /** The nearest anchor in the new file, for signals that ask what happened around an entry. */
    int anchor(int freshEntry, Direction side) {
        return fresh.anchor(freshEntry, side);
    }

    private static void terms(Direction side, int oldAnchor, int steps, LongConsumer terms) {
        if (oldAnchor != Pairs.NONE) {
            terms.accept(Hashes.mix(side.step(), oldAnchor));
            terms.accept(Hashes.mix(side.step(), oldAnchor, steps));
        }
    }

    private static long stretch(int oldRank) {
        return Hashes.mix(0, Math.floorDiv(oldRank, REACH));
    }

    private Agreement agreement(int freshEntry, int oldEntry, Direction side) {
        int anchor = fresh.anchor(freshEntry, side);
        if (anchor == Pairs.NONE) {
            return Agreement.NONE;
        }
        int oldAnchor = pairs.oldOf(anchor);
        int steps = fresh.steps(freshEntry, side);
        if (old.anchor(oldEntry, side) != oldAnchor) {
            int distance = Math.max(steps, Math.abs(old.rank(oldEntry) - old.rank(oldAnchor)));
            return distance <= NEARBY ? Agreement.CLOSE_BY : distance <= REACH ? Agreement.IN_REACH : Agreement.NONE;
        } else if ((side == Direction.BEFORE ? runFromBefore : runFromAfter)[freshEntry] == oldEntry) {
            return Agreement.UNBROKEN;
        }
        return steps == old.steps(oldEntry, side) ? Agreement.SAME_DISTANCE : Agreement.SAME_GAP;
    }

    private static String describe(Agreement before, Agreement after) {
        if (before.sameAnchor() && after.sameAnchor()) {
            boolean unbroken = before == Agreement.UNBROKEN && after == Agreement.UNBROKEN;
            return unbroken ? "the same entries before and after" : "between the same two linked entries";
        } else if (before.sameAnchor()) {
            return before == Agreement.UNBROKEN ? "the same entry before" : "after the same linked entry";
        } else if (after.sameAnchor()) {
            return after == Agreement.UNBROKEN ? "the same entry after" : "before the same linked entry";
        }
        return "close to the same entries";
    }

    private void followRuns(int[] runs, Direction side) {
        int[] oldOrder = old.order();
        int rank = Pairs.NONE; // of the old entry that the last new one stands for
        for (int i = 0; i < runs.length; i++) {
            int entry = side == Direction.BEFORE ? i : runs.length - 1 - i;
            int next = rank - side.step();
            runs[entry] = rank == Pairs.NONE || next < 0 || next >= oldOrder.length ? Pairs.NONE : oldOrder[next];
            if (pairs.isAnchor(entry)) {
                rank = old.rank(pairs.oldOf(entry));
            } else {
                rank = runs[entry] != Pairs.NONE && pairs.sameSource(entry, runs[entry]) ? next : Pairs.NONE;
            }
        }
    }
}
