package porekey.match.pass;

import java.util.Arrays;
import java.util.List;
import porekey.match.Unit;
import porekey.match.signal.KeyChanges;
import porekey.match.signal.Pairs;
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

    private final Pairs pairs;
    private final KeyChanges keys;
    private final boolean addedEverywhere;
    private final boolean contextsAreMeanings;

    AddedContexts(Pairs pairs, KeyChanges keys, List<TwinGroup> groups) {
        this.pairs = pairs;
        this.keys = keys;
        int stayedBare = 0;
        int gained = 0;
        int kept = 0;
        int changed = 0;
        for (TwinGroup group : groups) {
            if (anyBare(group.old(), pairs.old()) && anyBare(group.fresh(), pairs.fresh())) {
                stayedBare++;
            } else if (group.fresh().length == 1 && hasContext(pairs.fresh(group.fresh()[0]))) {
                // A source that was split is left out: a rekey and a new meaning both do that.
                if (anyBare(group.old(), pairs.old())) {
                    gained++;
                } else if (Arrays.stream(group.old()).anyMatch(old -> keys.isSame(group.fresh()[0], old))) {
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
        if (addedEverywhere || !hasContext(pairs.fresh(fresh)) || keys.isSame(fresh, old)) {
            return false;
        }
        return contextsAreMeanings || !hasContext(pairs.old(old));
    }

    private static boolean anyBare(int[] entries, List<Unit> units) {
        for (int entry : entries) {
            if (!hasContext(units.get(entry))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasContext(Unit unit) {
        return unit.hasOwnKey() && !unit.idIsKey();
    }
}
