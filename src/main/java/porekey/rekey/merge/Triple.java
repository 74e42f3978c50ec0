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
record Triple(
        @Nullable Variant base,
        @Nullable Variant ours,
        @Nullable Variant theirs) {

    /**
     * Every string that a branch has, in the order of OURS, unless only THEIRS has sorted anew. What the other branch
     * added follows the entry that it follows there.
     */
    static List<Triple> inOrder(Side base, Side ours, Side theirs, EntryIds ids, RuleSet rules) {
        var toOurs = new Pairing(base, ours, ids, rules);
        var toTheirs = new Pairing(base, theirs, ids, rules);
        boolean oursLeads = !toOurs.keepsOrder() || toTheirs.keepsOrder();
        toOurs.pairAlikeTwins(toTheirs);
        toTheirs.pairAlikeTwins(toOurs);
        IntFunction<Triple> ofBase =
                old -> new Triple(base.live().get(old), toOurs.successor(old), toTheirs.successor(old));
        List<Triple> inOurs = along(ours, toOurs, ofBase, added -> new Triple(null, added, null));
        List<Triple> inTheirs = along(theirs, toTheirs, ofBase, added -> new Triple(null, null, added));
        return oursLeads ? interleaved(inOurs, inTheirs) : interleaved(inTheirs, inOurs);
    }

    private static List<Triple> along(
            Side branch, Pairing pairing, IntFunction<Triple> ofBase, Function<Variant, Triple> ofNew) {
        return IntStream.range(0, branch.live().size())
                .mapToObj(entry -> pairing.baseOf(entry) == Pairing.NONE
                        ? ofNew.apply(branch.live().get(entry))
                        : ofBase.apply(pairing.baseOf(entry)))
                .toList();
    }

    private static List<Triple> interleaved(List<Triple> leading, List<Triple> other) {
        // By identity, since a file may have the very same entry twice.
        var after = new IdentityHashMap<Variant, List<Triple>>();
        var atStart = new ArrayList<Triple>();
        List<Triple> followers = atStart;
        for (Triple each : other) {
            if (each.isOnBothSides()) {
                followers = after.computeIfAbsent(each.base, old -> new ArrayList<>(0));
            } else {
                followers.add(each);
            }
        }
        var all = new ArrayList<Triple>();
        List<Triple> due = atStart;
        for (Triple each : leading) {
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
