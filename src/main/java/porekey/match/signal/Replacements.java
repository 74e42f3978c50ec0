package porekey.match.signal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import porekey.match.Candidate;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.place.KnownPath;
import porekey.match.place.PathSet;
import porekey.match.place.Place;

/**
 * Tells an entry that was renamed or moved from one that replaced another with the same source. The sign of a
 * replacement is a key or a location that changed on its own, while those of the other entries held.
 */
public final class Replacements {
    /** Keys or locations hold if this many anchors kept theirs for each that did not. */
    private static final int HOLDING = 2;

    private final Pairs pairs;
    private final RuleSet rules;
    private final Scorer scorer;
    private final Locations locations;
    private final boolean keysHold;
    private final boolean locationsHold;
    // For each path, by how much its keys hold; see vote().
    private final Map<KnownPath, Integer> keysHoldAt = new HashMap<>();
    // How many anchors went from one path to another.
    private final Map<List<KnownPath>, Integer> movers = new HashMap<>();

    public Replacements(Pairs pairs, RuleSet rules, Scorer scorer) {
        this.pairs = pairs;
        this.rules = rules;
        this.scorer = scorer;
        locations = scorer.locations();
        int[] anchors = pairs.anchors();
        int[] sample = Pairs.sample(anchors);
        keysHold = holds(sample, entry -> areKeyed(entry, pairs.oldOf(entry)), this::keptItsKey);
        locationsHold = holds(
                sample,
                entry -> locations.areKnown(entry, pairs.oldOf(entry)),
                entry -> sharePath(entry, pairs.oldOf(entry)));
        for (int entry : anchors) {
            int old = pairs.oldOf(entry);
            if (locations.areKnown(entry, old)) {
                KnownPath path = locations.fresh(entry).first();
                if (keysHold && path.freshEntries() > LocationSignal.ONE_PLACE) {
                    keysHoldAt.merge(path, vote(keptItsKey(entry)), Integer::sum);
                }
                if (path != oldPath(old) && oldPath(old).oldEntries() > 1) {
                    movers.merge(List.of(oldPath(old), path), 1, Integer::sum);
                }
            }
        }
    }

    public boolean isReplacement(int fresh, int old) {
        boolean keyed = keysHold && areKeyed(fresh, old);
        boolean located = locations.areKnown(fresh, old);
        if (!(keyed || (locationsHold && located)) || scorer.keys().isSame(fresh, old)) {
            return false;
        }
        boolean samePath = sharePath(fresh, old);
        if ((!keyed && samePath) || scorer.keys().isRenamed(fresh, old)) {
            return false;
        }
        Candidate candidate = scorer.score(fresh, old);
        if (candidate.points(CommentSignal.WEIGHT.field()) >= Setting.MARGIN.standard()
                || movedWithANeighbour(fresh, old)) {
            return false;
        } else if (located && !samePath) {
            // Where keys say nothing, the location is the only sign, and it must be a plain one.
            return !movedWithItsFile(fresh, old) && (keyed || !isNearby(fresh, old, candidate));
        }
        // Order is no help: a replacement often stands where the old entry stood.
        return !(samePath && isAtTheSamePlace(fresh, old, candidate));
    }

    /** In a source file that takes the line, and in a table of many entries that its other keys changed too. */
    private boolean isAtTheSamePlace(int fresh, int old, Candidate candidate) {
        if (keysHoldAt.getOrDefault(locations.fresh(fresh).first(), 0) < 0) {
            return true;
        }
        return Place.of(pairs.fresh(fresh).locations().get(0)).hasLine()
                ? candidate.points(LineSignal.WEIGHT.field()) > 0
                : scorer.location().company(fresh, old) <= LocationSignal.ONE_PLACE;
    }

    private boolean isNearby(int fresh, int old, Candidate candidate) {
        String asset = asset(locations.fresh(fresh).first());
        // The signal has learned a rename from each unique source, so for those it would only echo the link.
        return asset.equals(asset(oldPath(old)))
                || asset.equals(asset(locations.proven(old)))
                || (!pairs.isUnique(fresh) && candidate.points(LocationSignal.WEIGHT.field()) > 0);
    }

    /** Whether its file went to another folder, or most entries at its old path went the same way. */
    private boolean movedWithItsFile(int fresh, int old) {
        KnownPath before = oldPath(old);
        KnownPath now = locations.fresh(fresh).first();
        // Many folders have an index.js, so the name tells only if the old file is gone.
        return (before.freshEntries() == 0 && fileName(now).equals(fileName(before)))
                || movers.getOrDefault(List.of(before, now), 0) * 2 > before.oldEntries();
    }

    private KnownPath oldPath(int old) {
        return locations.asWritten().old().of(old).first();
    }

    private static String fileName(KnownPath path) {
        return path.text().substring(path.text().lastIndexOf('/') + 1);
    }

    /** An Unreal path names a property after the first dot. Any other path is a file as a whole. */
    private static String asset(KnownPath path) {
        int dot = path.text().startsWith("/") ? path.text().indexOf('.') : -1;
        return dot < 0 ? path.text() : path.text().substring(0, dot);
    }

    /** Whether the entry beside it in both files changed likewise, and has a source too long to be there by chance. */
    private boolean movedWithANeighbour(int fresh, int old) {
        for (Direction side : Direction.BOTH) {
            int next = fresh + side.step();
            int oldNext = old + side.step();
            if (arePaired(next, oldNext)
                    && !keptItsKey(next)
                    && !rules.isShort(pairs.fresh(next).source())
                    && pairs.isUnique(next)
                    && (!locations.areKnown(fresh, old) || sharePath(next, oldNext) == sharePath(fresh, old))) {
                return true;
            }
        }
        return false;
    }

    private boolean arePaired(int fresh, int old) {
        return fresh >= 0 && fresh < pairs.fresh().size() && pairs.isAnchor(fresh) && pairs.oldOf(fresh) == old;
    }

    /** As it is written, or after the renames that several anchors prove. */
    private boolean sharePath(int fresh, int old) {
        PathSet now = locations.fresh(fresh);
        return locations.areKnown(fresh, old)
                && (now.company(locations.asWritten().old().of(old)) > 0 || now.contains(locations.proven(old)));
    }

    private boolean keptItsKey(int anchor) {
        return scorer.keys().isSame(anchor, pairs.oldOf(anchor));
    }

    private boolean areKeyed(int fresh, int old) {
        return scorer.keys().fresh().isOwn(fresh) && scorer.keys().old().isOwn(old);
    }

    private static boolean holds(int[] anchors, IntPredicate counts, IntPredicate held) {
        int[] votes = Arrays.stream(anchors)
                .filter(counts)
                .map(entry -> vote(held.test(entry)))
                .toArray();
        // In a catalog of a few entries, the one that is in question would outvote the others.
        return Arrays.stream(votes).anyMatch(vote -> vote > 0)
                && Arrays.stream(votes).sum() - vote(false) >= 0;
    }

    /** These add up to 0 or more where the thing holds. */
    private static int vote(boolean held) {
        return held ? 1 : -HOLDING;
    }
}
