package porekey.history.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.match.Unit;

/**
 * What a template is matched against: the build before it, and as obsolete entries those strings that have left and
 * may be back. Taking all that ever left would make every build cost more than the last.
 */
final class OldSide {
    /** Of those that left with one source. More of them tell a person nothing new. */
    private static final int MOST_TWINS = 16;

    /** These may be back with an edit and a new key, which only the matcher can find. */
    private static final int LATEST_TO_LEAVE = 256;

    private final List<KnownEntry> entries;
    private final Export export;

    /** @param versions only those below this id take part */
    OldSide(History history, KnownExport previous, Export template, Set<String> statedKeys, int versions) {
        Export before = previous.toExport();
        entries = new ArrayList<>(previous.entries());
        var units = new ArrayList<>(before.units());
        KnownExport.Positions live = previous.positions();
        var taken = new BitSet();
        var twins = new HashMap<String, Integer>();
        int others = 0;
        for (int id = history.entries().size() - 1; id >= 0; id--) {
            KnownEntry entry = history.entry(id);
            if (entry.version() >= versions || live.of(entry.version()) >= 0 || taken.get(entry.version())) {
                continue;
            }
            Unit unit = entry.unit();
            int wanted = template.twins().count(unit.text());
            int had = before.twins().count(unit.text());
            if (statedKeys.contains(unit.key())
                    || (template.hasKey(unit.key()) && !before.hasKey(unit.key()))
                    || (wanted > had && twins.merge(unit.text(), 1, Integer::sum) <= MOST_TWINS + wanted - had)
                    || (wanted > 0 && isAtItsPlace(unit, template) && !isAtItsPlace(unit, before))
                    || (wanted == 0 && had == 0 && others++ < LATEST_TO_LEAVE)) {
                taken.set(entry.version());
                entries.add(entry);
            }
        }
        entries.subList(previous.size(), entries.size()).sort(Comparator.comparingInt(KnownEntry::id));
        for (KnownEntry entry : entries.subList(previous.size(), entries.size())) {
            units.add(entry.unit().withObsolete(true));
        }
        export = units.size() == before.size()
                ? before
                : new Export(entries.stream().map(KnownEntry::message).toList(), units);
    }

    /** Whether the export has this source where the entry had it, as when it comes back just as a twin leaves. */
    private static boolean isAtItsPlace(Unit entry, Export export) {
        return !entry.locations().isEmpty()
                && Arrays.stream(export.twins().first(entry.text(), MOST_TWINS))
                        .anyMatch(twin -> export.unit(twin).locations().equals(entry.locations()));
    }

    List<KnownEntry> entries() {
        return entries;
    }

    Export export() {
        return export;
    }
}
