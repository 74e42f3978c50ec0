package porekey.match.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import porekey.match.Unit;

/** The two exports, and the links that have been made between them so far. */
public final class Pairs {
    /** Enough for a share that is right to a percent or two. */
    private static final int SAMPLE = 2000;

    public static final int NONE = -1;

    private final List<Unit> old;
    private final List<Unit> fresh;
    private final int[] oldOf;
    private final int[] freshOf;
    // Asked millions of times, and far cheaper than a visit to the entry.
    private final BitSet obsolete = new BitSet();
    private final List<TwinGroup> groups;
    private final List<Runnable> followers = new CopyOnWriteArrayList<>();
    private final int[] oldGroups;
    private final int[] freshGroups;

    public Pairs(List<Unit> old, List<Unit> fresh, List<TwinGroup> groups) {
        this.old = old;
        this.fresh = fresh;
        this.groups = groups;
        oldOf = new int[fresh.size()];
        freshOf = new int[old.size()];
        Arrays.fill(oldOf, NONE);
        Arrays.fill(freshOf, NONE);
        oldGroups = freshOf.clone();
        freshGroups = oldOf.clone();
        for (int group = 0; group < groups.size(); group++) {
            for (int entry : groups.get(group).old()) {
                oldGroups[entry] = group;
            }
            for (int entry : groups.get(group).fresh()) {
                freshGroups[entry] = group;
            }
        }
        for (int entry = 0; entry < old.size(); entry++) {
            obsolete.set(entry, old.get(entry).obsolete());
        }
    }

    public List<Unit> old() {
        return old;
    }

    public List<Unit> fresh() {
        return fresh;
    }

    public Unit old(int index) {
        return old.get(index);
    }

    public Unit fresh(int index) {
        return fresh.get(index);
    }

    int oldOf(int freshIndex) {
        return oldOf[freshIndex];
    }

    public int freshOf(int oldIndex) {
        return freshOf[oldIndex];
    }

    public boolean isTaken(int oldIndex) {
        return freshOf[oldIndex] != NONE;
    }

    public boolean isLinked(int freshIndex) {
        return oldOf[freshIndex] != NONE;
    }

    /** Whether it is linked to a live entry. An obsolete one has lost its place, and tells nothing of its neighbours. */
    boolean isAnchor(int freshIndex) {
        return isLinked(freshIndex) && !isObsolete(oldOf[freshIndex]);
    }

    public void link(int freshIndex, int oldIndex) {
        oldOf[freshIndex] = oldIndex;
        freshOf[oldIndex] = freshIndex;
    }

    /** Lets the signals take in the links that were made since the last call. Until then their scores stand. */
    public void publish() {
        followers.parallelStream().forEach(Runnable::run);
    }

    void onPublish(Runnable follower) {
        followers.add(follower);
    }

    public boolean isObsolete(int oldIndex) {
        return obsolete.get(oldIndex);
    }

    public boolean sameSource(int freshIndex, int oldIndex) {
        return freshGroups[freshIndex] == oldGroups[oldIndex] && isKnown(freshIndex);
    }

    /** Whether any old entry has this new entry's source. */
    public boolean isKnown(int freshIndex) {
        return freshGroups[freshIndex] != NONE;
    }

    /** Whether one entry on each side has this new entry's source. */
    public boolean isUnique(int freshIndex) {
        return isKnown(freshIndex) && groups.get(freshGroups[freshIndex]).isUnique();
    }

    /** The new entries that are anchors now. */
    int[] anchors() {
        return IntStream.range(0, oldOf.length).filter(this::isAnchor).toArray();
    }

    /** Evenly spread. */
    static int[] sample(int[] all) {
        int size = Math.min(all.length, SAMPLE);
        return IntStream.range(0, size)
                .map(i -> all[(int) ((long) i * all.length / size)])
                .toArray();
    }
}
