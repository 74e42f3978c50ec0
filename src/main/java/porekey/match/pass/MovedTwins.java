package porekey.match.pass;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import porekey.match.Twins;
import porekey.match.Unit;

/** Finds the twins that changed their catalog. Within a catalog, such a one would pass for a twin that it replaced. */
final class MovedTwins {
    private MovedTwins() {}

    /** The entries of one export whose source the other has at their very place, but only in another catalog. */
    static BitSet of(Twins export, Twins other) {
        var moved = new BitSet();
        for (int group = 0; group < export.groups(); group++) {
            int[] members = export.members(group);
            int[] counterparts = other.of(export.units().get(members[0]).text());
            if (counterparts.length == 0 || members.length + counterparts.length == 2) {
                continue;
            }
            var places = new HashSet<List<String>>();
            var stayed = new HashSet<List<Object>>();
            for (int counterpart : counterparts) {
                Unit unit = other.units().get(counterpart);
                places.add(unit.locations());
                stayed.addAll(marksInItsCatalog(unit));
            }
            for (int member : members) {
                Unit unit = export.units().get(member);
                if (!unit.locations().isEmpty()
                        && places.contains(unit.locations())
                        && marksInItsCatalog(unit).stream().noneMatch(stayed::contains)) {
                    moved.set(member);
                }
            }
        }
        return moved;
    }

    private static List<List<Object>> marksInItsCatalog(Unit unit) {
        return List.of(List.of(unit.catalog(), unit.key()), List.of(unit.catalog(), unit.locations()));
    }
}
