package porekey.history.record;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.match.Twins;
import porekey.match.Unit;
import porekey.match.place.Place;

/** Recognizes a drop's entries by their key and source, where the matcher cannot: it sees this one drop alone. */
final class KnownTwins {
    private static final int SEVERAL = -1;

    private final History history;
    private final ExportDraft draft;
    private final Export drop;
    private final BitSet knownBetter = new BitSet();
    private final Map<Side, Twins> twinsBySide = new HashMap<>();

    /** The live entries of an export, or its obsolete ones, which are what is left of an older export. */
    private record Side(int export, boolean obsolete) {}

    KnownTwins(History history, ExportDraft draft, Export drop) {
        this.history = history;
        this.draft = draft;
        this.drop = drop;
    }

    /**
     * In a partial drop a twin looks unique, and an obsolete entry looks as if it had come back. An export that had it
     * among more twins knows better, and so does a build that it has left.
     */
    void assignThoseKnownBetter(KnownExport build, Export fresh) {
        if (history.exports().size() == 1) {
            return;
        }
        KnownExport.Positions positions = build.positions();
        for (int i = 0; i < drop.size(); i++) {
            Unit unit = drop.unit(i);
            List<KnownEntry> known = knownBetter.get(i) ? List.of() : draft.known(i);
            if (known.isEmpty() || fresh.twins().count(unit.text()) == 0) {
                continue;
            }
            KnownEntry entry = known.get(known.size() - 1);
            int position = positions.of(entry.version());
            boolean inBuild = position >= 0 && fresh.unit(position).key().equals(unit.key());
            boolean mayMislead = unit.obsolete()
                    ? position < 0
                    : !inBuild && twinsOf(known.get(0)) > drop.twins().count(unit.text());
            if (mayMislead && known.stream().allMatch(each -> each.version() == entry.version())) {
                knownBetter.set(i, draft.assign(i, entry.version()));
            }
        }
    }

    /** A pack's mark outranks whatever the matcher finds. */
    void assignPacked(int index, KnownEntry sent) {
        if (sent.unit().sameSource(drop.unit(index))) {
            knownBetter.set(index, draft.assign(index, sent.version()));
        }
    }

    boolean isKnownBetter(int index) {
        return knownBetter.get(index);
    }

    /** Whether the drop has live entries without a version that the project does not know as having left. */
    boolean hasLiveStrangers(KnownExport current) {
        KnownExport.Positions live = current.positions();
        return IntStream.range(0, drop.size())
                .filter(i -> draft.version(i) < 0 && !drop.unit(i).obsolete())
                .anyMatch(i -> draft.known(i).stream().allMatch(entry -> live.of(entry.version()) >= 0));
    }

    /**
     * Gives each remaining entry a string that has left: a known one, so that all languages share it, or a new one.
     *
     * @param strings by position, the string that an entry is an earlier version of
     * @return their positions
     */
    BitSet assignLeftovers(KnownExport build, Map<Integer, Integer> strings) {
        KnownExport.Positions inBuild = build.positions();
        var leftovers = new BitSet();
        IntStream.range(0, drop.size()).filter(i -> draft.version(i) < 0).forEach(leftovers::set);
        if (history.exports().size() > 1) {
            leftovers.stream()
                    .forEach(i -> draft.known(i).stream()
                            .filter(entry -> inBuild.of(entry.version()) < 0 && !draft.has(entry.version()))
                            .max(Comparator.comparing((KnownEntry entry) -> entry.unit()
                                            .locations()
                                            .equals(drop.unit(i).locations()))
                                    .thenComparingInt(KnownEntry::id))
                            .ifPresent(entry -> draft.assign(i, entry.version())));
            assignUnique(inBuild, KnownTwins::sourceAndPaths);
            assignUnique(inBuild, Unit::text);
        }
        leftovers.stream()
                .filter(i -> draft.version(i) < 0)
                .forEach(i -> draft.assign(i, history.addVersion(strings.getOrDefault(i, -1))));
        return leftovers;
    }

    /** What one entry has here, and one version ever had, is that version under another key. */
    private void assignUnique(KnownExport.Positions inBuild, Function<Unit, Object> mark) {
        Set<String> sources = IntStream.range(0, drop.size())
                .filter(i -> draft.version(i) < 0)
                .mapToObj(i -> drop.unit(i).text())
                .collect(Collectors.toSet());
        var positions = new HashMap<Object, Integer>();
        sources.forEach(source -> Arrays.stream(drop.twins().of(source))
                .forEach(i -> positions.merge(mark.apply(drop.unit(i)), i, (one, other) -> SEVERAL)));
        var versions = new LinkedHashMap<Integer, Integer>();
        for (KnownEntry entry : sources.isEmpty() ? List.<KnownEntry>of() : history.entries()) {
            if (sources.contains(entry.unit().text())) {
                versions.merge(
                        positions.getOrDefault(mark.apply(entry.unit()), SEVERAL),
                        entry.version(),
                        (one, other) -> one.equals(other) ? one : SEVERAL);
            }
        }
        versions.forEach((position, version) -> {
            if (position != SEVERAL && version != SEVERAL && inBuild.of(version) < 0) {
                draft.assign(position, version);
            }
        });
    }

    /** Without lines, which move from export to export. An entry without a location is like no other. */
    private static Object sourceAndPaths(Unit entry) {
        return entry.locations().isEmpty()
                ? new Object()
                : List.of(
                        entry.text(),
                        entry.locations().stream()
                                .map(each -> Place.of(each).path())
                                .toList());
    }

    private int twinsOf(KnownEntry entry) {
        return twinsBySide
                .computeIfAbsent(new Side(entry.export(), entry.unit().obsolete()), this::twinsIn)
                .count(entry.unit().text());
    }

    private Twins twinsIn(Side side) {
        return new Twins(history.export(side.export()).entries().stream()
                .map(KnownEntry::unit)
                .filter(unit -> unit.obsolete() == side.obsolete())
                .toList());
    }
}
