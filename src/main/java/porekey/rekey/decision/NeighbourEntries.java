package porekey.rekey.decision;

import java.util.List;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.match.Unit;

/** The entries next to one entry in its file, in file order. */
public record NeighbourEntries(List<Unit> before, List<Unit> after) {
    private static final int REACH = 2;

    static NeighbourEntries of(KnownExport export, int position) {
        int from = Math.max(0, position - REACH);
        List<KnownEntry> near = export.entries().subList(from, Math.min(export.size(), position + 1 + REACH));
        return of(near.stream().map(KnownEntry::unit).toList(), position - from);
    }

    public static NeighbourEntries of(List<Unit> units, int index) {
        return new NeighbourEntries(
                units.subList(Math.max(0, index - REACH), index),
                units.subList(index + 1, Math.min(units.size(), index + 1 + REACH)));
    }
}
