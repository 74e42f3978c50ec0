package porekey.match;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The two exports, and the links that have been made between them so far. */
final class Pairs {
    static final int NONE = -1;

    private final List<Unit> old;
    private final List<Unit> fresh;
    private final int[] oldOf;
    private final int[] freshOf;

    Pairs(List<Unit> old, List<Unit> fresh) {
        this.old = old;
        this.fresh = fresh;
        oldOf = new int[fresh.size()];
        freshOf = new int[old.size()];
        Arrays.fill(oldOf, NONE);
        Arrays.fill(freshOf, NONE);
    }

    List<Unit> old() {
        return old;
    }

    List<Unit> fresh() {
        return fresh;
    }

    Unit old(int index) {
        return old.get(index);
    }

    Unit fresh(int index) {
        return fresh.get(index);
    }

    int oldOf(int freshIndex) {
        return oldOf[freshIndex];
    }

    int freshOf(int oldIndex) {
        return freshOf[oldIndex];
    }

    boolean isTaken(int oldIndex) {
        return freshOf[oldIndex] != NONE;
    }

    boolean isLinked(int freshIndex) {
        return oldOf[freshIndex] != NONE;
    }

    /** Whether it is linked to a live entry. An obsolete one has lost its place, and tells nothing of its neighbours. */
    boolean isAnchor(int freshIndex) {
        return isLinked(freshIndex) && !old(oldOf[freshIndex]).obsolete();
    }

    void link(int freshIndex, int oldIndex) {
        oldOf[freshIndex] = oldIndex;
        freshOf[oldIndex] = freshIndex;
    }

    void unlink(int freshIndex) {
        freshOf[oldOf[freshIndex]] = NONE;
        oldOf[freshIndex] = NONE;
    }

    /** The new entries that are anchors now. */
    int[] anchors() {
        return IntStream.range(0, oldOf.length).filter(this::isAnchor).toArray();
    }

    /** Evenly spread, and enough for a share that is right to a percent or two. */
    static int[] sample(int[] all) {
        int size = Math.min(all.length, 2000);
        return IntStream.range(0, size)
                .map(i -> all[(int) ((long) i * all.length / size)])
                .toArray();
    }
}
