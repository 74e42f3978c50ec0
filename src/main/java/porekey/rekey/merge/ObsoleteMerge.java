package porekey.rekey.merge;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import porekey.rekey.input.GettextId;

/** Merges the obsolete entries. No game reads them, so they never conflict. */
final class ObsoleteMerge {
    private ObsoleteMerge() {}

    /** Leaves out {@code live}, the ids of the merged live entries, which gettext allows no second time */
    static Collection<EntryVariant> merge(
            MergeSide base, MergeSide ours, MergeSide theirs, List<EntryVariant> heldBack, Set<GettextId> live) {
        Map<GettextId, EntryVariant> before = byId(base.obsolete());
        Map<GettextId, EntryVariant> merged = byId(ours.obsolete());
        Map<GettextId, EntryVariant> inTheirs = byId(theirs.obsolete());
        before.forEach((id, old) -> {
            if (!inTheirs.containsKey(id)) {
                merged.computeIfPresent(id, (same, own) -> own.sameText(old) ? null : own);
            }
        });
        inTheirs.forEach((id, other) -> {
            EntryVariant old = before.get(id);
            if (old == null || !other.sameText(old)) {
                merged.merge(id, other, (own, same) -> old != null && own.sameText(old) ? other : own);
            }
        });
        merged.putAll(byId(heldBack));
        merged.keySet().removeAll(live);
        return merged.values();
    }

    private static Map<GettextId, EntryVariant> byId(List<EntryVariant> entries) {
        var byId = new LinkedHashMap<GettextId, EntryVariant>();
        entries.forEach(entry -> byId.putIfAbsent(GettextId.of(entry.message()), entry));
        return byId;
    }
}
