package porekey.match;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Whether both entries stand by the same anchors in their files. Trust is local, since one part of a file may keep its
 * order while another is sorted by random keys.
 */
final class NeighbourSignal implements Signal {
    private static final int WINDOW = 12;
    private static final int NEARBY = 12;

    /** How one side agrees, with its share of the weight where order is loose and where it is exact. */
    private enum Agreement {
        NONE(0, 0),
        CLOSE_BY(0.22, 0.12),
        SAME_GAP(0.3, 0.28),
        SAME_DISTANCE(0.34, 0.36),
        UNBROKEN(0.42, 0.5);

        private final double loose;
        private final double exact;

        Agreement(double loose, double exact) {
            this.loose = loose;
            this.exact = exact;
        }

        double share(double exactness) {
            return loose + (exact - loose) * exactness;
        }

        boolean sameAnchor() {
            return this != NONE && this != CLOSE_BY;
        }
    }

    private final Pairs pairs;
    private final int weight;
    private final Sequence old;
    private final Sequence fresh;
    private final float[] trust;
    // Near 1 only where no anchor at all is out of place: only there does the exact position tell twins apart.
    private final float[] exactness;
    // For each new entry, the old one that an unbroken run of equal sources leads to from its nearest anchor.
    private final int[] runFromBefore;
    private final int[] runFromAfter;

    NeighbourSignal(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        weight = rules.get(Setting.NEIGHBOURS);
        old = Sequence.inFileOrder(pairs.old());
        fresh = Sequence.inFileOrder(pairs.fresh());
        runFromBefore = new int[pairs.fresh().size()];
        runFromAfter = new int[pairs.fresh().size()];
        refresh();
        trust = new float[pairs.fresh().size()];
        exactness = new float[pairs.fresh().size()];
        learnTrust();
    }

    @Override
    public void refresh() {
        old.findAnchors(pairs::isTaken);
        fresh.findAnchors(pairs::isAnchor);
        followRuns(runFromBefore, Side.BEFORE);
        followRuns(runFromAfter, Side.AFTER);
    }

    @Override
    public @Nullable Evidence judge(int freshEntry, int oldEntry) {
        if (trust[freshEntry] == 0 || !old.has(oldEntry)) {
            return null;
        }
        Agreement before = agreement(freshEntry, oldEntry, Side.BEFORE);
        Agreement after = agreement(freshEntry, oldEntry, Side.AFTER);
        double share = before.share(exactness[freshEntry]) + after.share(exactness[freshEntry]);
        return Signal.evidence(Setting.NEIGHBOURS, weight, share * trust[freshEntry], describe(before, after));
    }

    @Override
    public void oldTerms(int entry, LongConsumer terms) {
        for (Side side : old.has(entry) ? Side.BOTH : List.<Side>of()) {
            terms(side, old.anchor(entry, side), old.steps(entry, side), terms);
        }
    }

    @Override
    public void freshTerms(int entry, LongConsumer terms) {
        for (Side side : trust[entry] > 0 ? Side.BOTH : List.<Side>of()) {
            int anchor = fresh.anchor(entry, side);
            terms(side, anchor == Pairs.NONE ? anchor : pairs.oldOf(anchor), fresh.steps(entry, side), terms);
        }
    }

    /** The nearest anchor in the new file, for signals that ask what happened around an entry. */
    int anchor(int freshEntry, Side side) {
        return fresh.anchor(freshEntry, side);
    }

    private static void terms(Side side, int oldAnchor, int steps, LongConsumer terms) {
        if (oldAnchor != Pairs.NONE) {
            terms.accept(Hashes.mix(side.step(), oldAnchor));
            terms.accept(Hashes.mix(side.step(), oldAnchor, steps));
        }
    }

    private Agreement agreement(int freshEntry, int oldEntry, Side side) {
        int anchor = fresh.anchor(freshEntry, side);
        if (anchor == Pairs.NONE) {
            return Agreement.NONE;
        }
        int oldAnchor = pairs.oldOf(anchor);
        int steps = fresh.steps(freshEntry, side);
        if (old.anchor(oldEntry, side) != oldAnchor) {
            return steps <= NEARBY && Math.abs(old.rank(oldEntry) - old.rank(oldAnchor)) <= NEARBY
                    ? Agreement.CLOSE_BY
                    : Agreement.NONE;
        } else if ((side == Side.BEFORE ? runFromBefore : runFromAfter)[freshEntry] == oldEntry) {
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

    private void followRuns(int[] runs, Side side) {
        int[] oldOrder = old.order();
        int rank = Pairs.NONE; // of the old entry that the last new one stands for
        for (int i = 0; i < runs.length; i++) {
            int entry = side == Side.BEFORE ? i : runs.length - 1 - i;
            int next = rank - side.step();
            runs[entry] = rank == Pairs.NONE || next < 0 || next >= oldOrder.length ? Pairs.NONE : oldOrder[next];
            if (pairs.isAnchor(entry)) {
                rank = old.rank(pairs.oldOf(entry));
            } else {
                rank = runs[entry] != Pairs.NONE && pairs.old(runs[entry]).sameSource(pairs.fresh(entry))
                        ? next
                        : Pairs.NONE;
            }
        }
    }

    /** The share of nearby anchors that follow the same anchor in both files; two more count as if they did not. */
    private void learnTrust() {
        int[] anchors = pairs.anchors();
        var held = new int[anchors.length + 1];
        for (int i = 1; i < anchors.length; i++) {
            held[i + 1] =
                    held[i] + (old.anchor(pairs.oldOf(anchors[i]), Side.BEFORE) == pairs.oldOf(anchors[i - 1]) ? 1 : 0);
        }
        for (int entry = 0, next = 0; entry < trust.length; entry++) {
            next += next < anchors.length && anchors[next] < entry ? 1 : 0;
            int from = Math.min(anchors.length, Math.max(1, next - WINDOW));
            int to = Math.min(anchors.length, next + WINDOW);
            float share = (held[to] - held[from]) / (to - from + 2f);
            trust[entry] = share < 0.3f ? 0 : Math.min(1, share * 1.15f);
            exactness[entry] = 1f / (1 + (to - from) - (held[to] - held[from]));
        }
    }
}
