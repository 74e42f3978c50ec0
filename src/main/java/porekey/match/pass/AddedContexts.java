package porekey.match.pass;

import java.util.List;
import java.util.function.IntPredicate;
import porekey.match.signal.KeyChanges;
import porekey.match.signal.TwinGroup;

/**
 * In gettext a msgctxt is mostly a meaning, and a developer adds one because the old translation did not fit. Where
 * contexts came or changed all over the catalog, they are only keys.
 */
final class AddedContexts {
    /** A change is everywhere if it befell more than this many sources for each that it spared. */
    private static final int EVERYWHERE = 4;
    /** Fewer contexts that changed may be as many changes of meaning. */
    private static final int FEWEST_REKEYED = 3;

    private final KeyChanges keys;
    private final boolean addedEverywhere;
    private final boolean contextsAreMeanings;

    AddedContexts(KeyChanges keys, List<TwinGroup> groups) {
        this.keys = keys;
        IntPredicate wasBare = old -> !keys.hadContext(old);
        IntPredicate isBare = fresh -> !keys.hasContext(fresh);
        int stayedBare = 0;
        int gained = 0;
        int kept = 0;
        int changed = 0;
        for (TwinGroup group : groups) {
            if (any(group.old(), wasBare) && any(group.fresh(), isBare)) {
                stayedBare++;
            } else if (group.fresh().length == 1 && keys.hasContext(group.fresh()[0])) {
                // A source that was split is left out: a rekey and a new meaning both do that.
                if (any(group.old(), wasBare)) {
                    gained++;
                } else if (any(group.old(), old -> keys.isSame(group.fresh()[0], old))) {
                    kept++;
                } else {
                    changed++;
                }
            }
        }
        addedEverywhere = gained > EVERYWHERE * stayedBare;
        boolean rekeyed = changed >= FEWEST_REKEYED && changed > EVERYWHERE * kept;
        contextsAreMeanings = stayedBare > kept + changed && !rekeyed;
    }

    /** Whether the entry has a context that this old entry's translation was not made for. */
    boolean isNewMeaning(int fresh, int old) {
        return !addedEverywhere
                && keys.hasContext(fresh)
                && (contextsAreMeanings || !keys.hadContext(old))
                && !keys.isSame(fresh, old);
    }

    /** Without a stream, since it is asked of every source. */
    private static boolean any(int[] entries, IntPredicate test) {
        for (int entry : entries) {
            if (test.test(entry)) {
                return true;
            }
        }
        return false;
    }
}
