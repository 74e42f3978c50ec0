package porekey.match;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;

/** The paths of both exports as they are written, each held once. */
final class PathTable {
    private final Map<String, KnownPath> known;
    private final Column old;
    private final Column fresh;

    /** Where the entries of one export are. */
    final class Column {
        private final PathSet[] paths;
        private final int[] lines;
        private final boolean[] single;

        private Column(List<Unit> units, Consumer<KnownPath> counter) {
            paths = new PathSet[units.size()];
            lines = new int[paths.length];
            single = new boolean[paths.length];
            Arrays.fill(paths, PathSet.NONE);
            for (int entry = 0; entry < paths.length; entry++) {
                List<String> locations = units.get(entry).locations();
                if (!locations.isEmpty()) {
                    Place first = Place.of(locations.get(0));
                    lines[entry] = first.line();
                    single[entry] = locations.size() == 1;
                    paths[entry] = single[entry] ? spelt(first.path()).alone() : all(locations);
                }
                for (int i = 0; i < paths[entry].size(); i++) {
                    counter.accept(paths[entry].get(i));
                }
            }
        }

        PathSet of(int entry) {
            return paths[entry];
        }

        boolean isLocated(int entry) {
            return paths[entry] != PathSet.NONE;
        }

        boolean hasOneLocation(int entry) {
            return single[entry];
        }

        /** The first location of an entry that has any. */
        Numbered numbered(int entry) {
            KnownPath path = paths[entry].first();
            return lines[entry] == Place.NO_LINE ? path.numbered() : new Numbered(path.text(), lines[entry], true);
        }

        private PathSet all(List<String> locations) {
            return PathSet.of(locations.stream()
                    .map(location -> spelt(Place.of(location).path()))
                    .toList());
        }
    }

    PathTable(Pairs pairs) {
        known = new ConcurrentHashMap<>(pairs.fresh().size());
        ForkJoinTask<Column> aside = Aside.start(() -> new Column(pairs.old(), KnownPath::countOld));
        fresh = new Column(pairs.fresh(), KnownPath::countFresh);
        old = aside.join();
    }

    Column old() {
        return old;
    }

    Column fresh() {
        return fresh;
    }

    KnownPath spelt(String text) {
        return known.computeIfAbsent(text, KnownPath::new);
    }
}
