package porekey.history.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.match.Link;

/**
 * A version that took the place of twins which nothing told apart may be any of them. Once it has a text of its own it
 * no longer reads theirs, so a late file's change to one of them would pass unseen.
 */
record LateTwinTexts(States states, TwinGuard build) {
    /** Enough for a file that is some builds late. */
    private static final int MOST_VISITED = 64;

    /** A conflict, if a twin that had this text, or the one that this text replaced, has been changed too. */
    State against(int version, State.Delivered own) {
        List<Integer> twins = reachedByLateFiles(version);
        if (twins.isEmpty()) {
            return own;
        }
        ArrivedText first = states.scope().arrivals(version).stream()
                .filter(each -> each.offer().sameText(own.origin()))
                .findFirst()
                .orElse(null);
        if (first == null) {
            return own;
        }
        for (int twin : twins) {
            OfferedText changed = changedSince(twin, first);
            if (changed != null) {
                return new State.Conflict(own.origin(), List.of(changed));
            }
        }
        return first.base() == null ? againstAgreedText(version, own) : own;
    }

    /** Its former twins, and theirs, that have got a text since the version came. */
    private List<Integer> reachedByLateFiles(int version) {
        int born = born(version);
        int oldestBuild = states.scope().oldestBuildDeliveredSince(born);
        var reached = new ArrayList<Integer>(0);
        var visited = new HashSet<Integer>();
        var waiting = new ArrayDeque<>(List.of(version));
        while (!waiting.isEmpty() && visited.size() < MOST_VISITED) {
            int reader = waiting.remove();
            for (int twin : born(reader) > oldestBuild ? formerTwins(reader) : List.<Integer>of()) {
                if (visited.add(twin)) {
                    waiting.add(twin);
                    if (states.mayHaveTextSince(twin, born)) {
                        reached.add(twin);
                    }
                }
            }
        }
        return reached;
    }

    /** The version was sent out empty. Meanwhile its former twins may all have got another text. */
    private State againstAgreedText(int version, State.Delivered own) {
        OfferedText theirs = states.readLinks(version) instanceof State.Borrowed borrowed ? borrowed.origin() : null;
        if (theirs == null
                || theirs.upload() <= born(version)
                || !theirs.translation().finished()
                || theirs.sameText(own.origin())
                || build.has(theirs.version())) {
            return own;
        }
        return theirs.upload() < own.origin().upload()
                ? new State.Conflict(theirs, List.of(own.origin()))
                : new State.Conflict(own.origin(), List.of(theirs));
    }

    private int born(int version) {
        History history = states.history();
        return history.export(history.firstEntry(version).export()).upload();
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

    private @Nullable OfferedText changedSince(int twin, ArrivedText own) {
        List<ArrivedText> theirs = states.scope().arrivals(twin);
        ArrivedText last = theirs.stream()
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
