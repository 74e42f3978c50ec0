package porekey.match.signal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import porekey.match.Unit;

/** The entries of one export in some order, cut into series, with the nearest anchors on either side of each. */
final class EntryOrder {
    private final int[] order;
    private final int[] series;
    private final int[] rank;
    private final int[] lastRank;
    private final int[] before;
    private final int[] after;

    /**
     * @param order the entries that have a place; those of one series stand together
     * @param sameSeries and {@code tied}: asked of two entries that follow each other in that order
     */
    EntryOrder(int size, int[] order, EntryRelation sameSeries, EntryRelation tied) {
        this.order = order;
        series = filled(size);
        rank = filled(size);
        before = filled(size);
        after = filled(size);
        lastRank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            int entry = order[i];
            boolean continues = i > 0 && sameSeries.holds(order[i - 1], entry);
            series[entry] = continues ? series[order[i - 1]] : i;
            rank[entry] = continues ? rank[order[i - 1]] + (tied.holds(order[i - 1], entry) ? 0 : 1) : 0;
            lastRank[series[entry]] = rank[entry];
        }
    }

    /** Something that two entries of one export have in common, or not. */
    interface EntryRelation {
        boolean holds(int one, int other);
    }

    static EntryOrder inFileOrder(List<Unit> units) {
        int[] live = IntStream.range(0, units.size())
                .filter(i -> !units.get(i).obsolete())
                .toArray();
        return new EntryOrder(units.size(), live, (one, other) -> true, (one, other) -> false);
    }

    void findAnchors(IntPredicate isAnchor) {
        int nearest = Pairs.NONE;
        for (int entry : order) {
            before[entry] = nearest != Pairs.NONE && series[nearest] == series[entry] ? nearest : Pairs.NONE;
            nearest = isAnchor.test(entry) ? entry : nearest;
        }
        nearest = Pairs.NONE;
        for (int i = order.length - 1; i >= 0; i--) {
            int entry = order[i];
            after[entry] = nearest != Pairs.NONE && series[nearest] == series[entry] ? nearest : Pairs.NONE;
            nearest = isAnchor.test(entry) ? entry : nearest;
        }
    }

    boolean has(int entry) {
        return series[entry] != Pairs.NONE;
    }

    /** The nearest anchor in the entry's series, other than itself; {@link Pairs#NONE} if there is none. */
    int anchor(int entry, Direction side) {
        return side == Direction.BEFORE ? before[entry] : after[entry];
    }

    /** How many steps lie between the entry and that anchor, or the end of the series. */
    int steps(int entry, Direction side) {
        int anchor = anchor(entry, side);
        if (anchor != Pairs.NONE) {
            return Math.abs(rank[entry] - rank[anchor]);
        }
        return 1 + (side == Direction.BEFORE ? rank[entry] : lastRank[series[entry]] - rank[entry]);
    }

    int rank(int entry) {
        return rank[entry];
    }

    int[] order() {
        return order;
    }

    private static int[] filled(int size) {
        var array = new int[size];
        Arrays.fill(array, Pairs.NONE);
        return array;
    }
}
