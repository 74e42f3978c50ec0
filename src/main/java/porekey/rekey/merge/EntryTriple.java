package porekey.rekey.merge;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.RuleSet;

/** One string as the base and the two branches have it. */
record EntryTriple(
        @Nullable EntryVariant base,
        @Nullable EntryVariant ours,
        @Nullable EntryVariant theirs) {

    /**
     * Every string that a branch has, in the order of OURS, unless only THEIRS has sorted anew. What the other branch
     * added follows the entry that it follows there.
     */
    static List<EntryTriple> inOrder(MergeSide base, MergeSide ours, MergeSide theirs, EntryIds ids, RuleSet rules) {
        var toOurs = new EntryPairing(base, ours, ids, rules);
        var toTheirs = new EntryPairing(base, theirs, ids, rules);
        boolean oursLeads = !toOurs.keepsOrder() || toTheirs.keepsOrder();
        toOurs.pairAlikeTwins(toTheirs);
        toTheirs.pairAlikeTwins(toOurs);
        IntFunction<EntryTriple> ofBase =
                old -> new EntryTriple(base.live().get(old), toOurs.successor(old), toTheirs.successor(old));
        List<EntryTriple> inOurs = along(ours, toOurs, ofBase, added -> new EntryTriple(null, added, null));
        List<EntryTriple> inTheirs = along(theirs, toTheirs, ofBase, added -> new EntryTriple(null, null, added));
        return oursLeads ? interleaved(inOurs, inTheirs) : interleaved(inTheirs, inOurs);
    }

    private static List<EntryTriple> along(
            MergeSide branch,
            EntryPairing pairing,
            IntFunction<EntryTriple> ofBase,
            Function<EntryVariant, EntryTriple> ofNew) {
        return IntStream.range(0, branch.live().size())
                .mapToObj(entry -> pairing.baseOf(entry) == EntryPairing.NONE
                        ? ofNew.apply(branch.live().get(entry))
                        : ofBase.apply(pairing.baseOf(entry)))
                .toList();
    }

    private static List<EntryTriple> interleaved(List<EntryTriple> leading, List<EntryTriple> other) {
        // By identity, since a file may have the very same entry twice.
        var after = new IdentityHashMap<EntryVariant, List<EntryTriple>>();
        var atStart = new ArrayList<EntryTriple>();
        List<EntryTriple> followers = atStart;
        for (EntryTriple each : other) {
            if (each.isOnBothSides()) {
                followers = after.computeIfAbsent(each.base, old -> new ArrayList<>(0));
            } else {
                followers.add(each);
            }
        }
        var all = new ArrayList<EntryTriple>();
        List<EntryTriple> due = atStart;
        for (EntryTriple each : leading) {
            if (each.isOnBothSides()) {
                all.addAll(due);
                due = after.getOrDefault(each.base, List.of());
            }
            all.add(each);
        }
        all.addAll(due);
        return all;
    }

    private boolean isOnBothSides() {
        return ours != null && theirs != null;
    }
}
