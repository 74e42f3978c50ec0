package porekey.match.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import porekey.match.Matching;
import porekey.match.Rewrite;
import porekey.match.RuleSet;
import porekey.match.Unit;
import porekey.match.bulk.EntryCache;
import porekey.match.place.KnownPath;
import porekey.match.place.PathSet;
import porekey.match.place.PathTable;

/** Where the entries of both exports are, with the old paths spelt as the new export would. */
final class Locations {
    private final Pairs pairs;
    private final PathTable paths;
    private final boolean rewritten;
    private final UnaryOperator<String> stated;
    private final Renames renames;
    private final Map<KnownPath, Renamed> renamed = new ConcurrentHashMap<>();
    private final EntryCache<PathSet> oldPaths;

    /** @param all the spellings that count */
    private record Renamed(KnownPath proven, PathSet all) {}

    Locations(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        paths = new PathTable(locationsOf(pairs.old()), locationsOf(pairs.fresh()));
        rewritten = rules.rewrites().stream().anyMatch(rewrite -> rewrite.field() == Rewrite.Field.LOCATION);
        stated = rules.rewriter(Rewrite.Field.LOCATION);
        renames = new Renames(examples(entry -> true));
        oldPaths = new EntryCache<>(pairs.old().size(), this::spellings);
    }

    boolean areKnown(int freshEntry, int oldEntry) {
        return paths.fresh().isLocated(freshEntry) && paths.old().isLocated(oldEntry);
    }

    PathTable asWritten() {
        return paths;
    }

    /** Without lines. Where the anchors leave a rename in doubt, both spellings count, so that neither wins alone. */
    PathSet old(int entry) {
        return oldPaths.get(entry);
    }

    PathSet fresh(int entry) {
        return paths.fresh().of(entry);
    }

    /** An old entry's first path, by the renames that are beyond doubt. */
    KnownPath proven(int entry) {
        KnownPath before = afterRewrites(entry).first();
        return renames.isEmpty() ? before : renamed(before).proven();
    }

    /** Whether the first locations of both lie in one series, whatever their numbers. */
    boolean sameSeries(int freshEntry, int oldEntry) {
        KnownPath path = fresh(freshEntry).first();
        PathSet before = old(oldEntry);
        boolean same = before.contains(path);
        for (int i = 0; !same && i < before.few(); i++) {
            same = before.get(i).numbered().inSeriesWith(path.numbered());
        }
        return same;
    }

    List<Matching.Change> changes() {
        return renames.changes(
                "location",
                examples(entry -> afterRewrites(pairs.oldOf(entry)).first()
                        != fresh(entry).first()));
    }

    private static List<List<String>> locationsOf(List<Unit> units) {
        return units.stream().map(Unit::locations).toList();
    }

    private PathSet afterRewrites(int entry) {
        return rewritten
                ? paths.pathsOf(
                        pairs.old(entry).locations().stream().map(stated).toList())
                : paths.old().of(entry);
    }

    private PathSet spellings(int entry) {
        PathSet before = afterRewrites(entry);
        if (renames.isEmpty()) {
            return before;
        }
        if (before.size() == 1) {
            return renamed(before.first()).all();
        }
        var spelt = new ArrayList<KnownPath>();
        for (int i = 0; i < before.size(); i++) {
            PathSet each = renamed(before.get(i)).all();
            IntStream.range(0, each.size()).mapToObj(each::get).forEach(spelt::add);
        }
        return PathSet.of(spelt);
    }

    private Renamed renamed(KnownPath old) {
        return renamed.computeIfAbsent(old, path -> {
            Renames.Spellings spelt = renames.spellings(path.text());
            KnownPath likely = paths.spelt(spelt.likely());
            KnownPath proven = spelt.proven().equals(spelt.likely()) ? likely : paths.spelt(spelt.proven());
            boolean stayedBehind = path.freshEntries() > 0 && likely.freshEntries() == 0 && proven.freshEntries() == 0;
            return new Renamed(
                    proven, PathSet.of(stayedBehind ? List.of(likely, proven, path) : List.of(likely, proven)));
        });
    }

    /** Of the anchors. Those with several locations are left out: which became which is not known. */
    private List<Renames.Example> examples(IntPredicate wanted) {
        return Arrays.stream(pairs.anchors())
                .parallel()
                .filter(entry -> paths.fresh().hasOneLocation(entry)
                        && paths.old().hasOneLocation(pairs.oldOf(entry))
                        && wanted.test(entry))
                .mapToObj(entry -> new Renames.Example(
                        afterRewrites(pairs.oldOf(entry)).first().text(),
                        fresh(entry).first().text()))
                .toList();
    }
}
