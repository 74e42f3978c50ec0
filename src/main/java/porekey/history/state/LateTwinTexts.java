package porekey.history.state;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.Forms;
import porekey.history.KnownEntry;
import porekey.history.Offer;
import porekey.match.Link;
import porekey.po.Translation;

/**
 * A version that took the place of twins which nothing told apart may be any of them. Once it has a text of its own it
 * no longer reads theirs, so a late file's change to one of them would pass unseen.
 */
record LateTwinTexts(States states, TwinGuard build) {
    /** Enough for a file that is some builds late. */
    private static final int MOST_VISITED = 64;

    /** A conflict, if a twin that had this text, or the one that this text replaced, has been changed too. */
    State against(int version, State.Delivered own) {
        List<Arrival> arrivals = states.scope().arrivals(version);
        Arrival latest = arrivals.stream()
                .filter(each -> each.offer().sameText(own.origin()))
                .findFirst()
                .orElse(null);
        var visited = new LinkedHashSet<Integer>();
        var waiting = new ArrayDeque<>(List.of(version));
        while (latest != null && !waiting.isEmpty() && visited.size() < MOST_VISITED) {
            for (int twin : formerTwins(waiting.remove())) {
                if (visited.add(twin)) {
                    waiting.add(twin);
                    Offer changed = changedSince(twin, latest);
                    if (changed != null) {
                        return new State.Conflict(own.origin(), List.of(changed));
                    }
                }
            }
        }
        return own;
    }

    private List<Integer> formerTwins(int version) {
        return states.unsureBuildLinks(version).stream()
                .filter(link -> link.link().verdict() == Link.Verdict.LINKED
                        || link.link().verdict() == Link.Verdict.OPEN)
                .flatMap(link -> link.link().verdict() == Link.Verdict.OPEN
                        ? link.twins().stream().limit(MOST_VISITED)
                        : link.link().candidates().stream()
                                .limit(link.link().contenders())
                                .map(each -> states.history().entry(each.old())))
                .map(KnownEntry::version)
                .filter(twin -> !build.has(twin))
                .toList();
    }

    private @Nullable Offer changedSince(int twin, Arrival own) {
        List<Arrival> theirs = states.scope().arrivals(twin);
        Arrival last = theirs.stream()
                .filter(each -> each.offer().translation().finished() && !each.baseHas(each.offer()))
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (last == null || last.offer().sameText(own.offer())) {
            return null;
        }
        Translation base = last.base();
        Translation ownBase = own.base();
        boolean bothChanged = base != null && ownBase != null && Forms.identical(base, ownBase);
        return bothChanged || (last.sequence() > own.sequence() && last.baseHas(own.offer())) ? last.offer() : null;
    }
}
