package porekey.match.place;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import porekey.parallel.Background;

/** The paths of both exports as they are written, each held once. */
public final class PathTable {
    private final Map<String, KnownPath> known;
    private final Column old;
    private final Column fresh;

    /** Where the entries of one export are. */
    public final class Column {
        private final PathSet[] paths;
        private final int[] lines;
        private final boolean[] single;

        private Column(List<List<String>> entries, Consumer<KnownPath> counter) {
            paths = new PathSet[entries.size()];
            lines = new int[paths.length];
            single = new boolean[paths.length];
            Arrays.fill(paths, PathSet.NONE);
            for (int entry = 0; entry < paths.length; entry++) {
                List<String> locations = entries.get(entry);
                if (!locations.isEmpty()) {
                    Place first = Place.of(locations.get(0));
                    lines[entry] = first.line();
                    single[entry] = locations.size() == 1;
                    paths[entry] = single[entry] ? spelt(first.path()).alone() : pathsOf(locations);
                }
                for (int i = 0; i < paths[entry].size(); i++) {
                    counter.accept(paths[entry].get(i));
                }
            }
        }

        public PathSet of(int entry) {
            return paths[entry];
        }

        public boolean isLocated(int entry) {
            return paths[entry] != PathSet.NONE;
        }

        public boolean hasOneLocation(int entry) {
            return single[entry];
        }

        /** The first location of an entry that has any. */
        public NumberedPlace numbered(int entry) {
            KnownPath path = paths[entry].first();
            return lines[entry] == Place.NO_LINE ? path.numbered() : new NumberedPlace(path.text(), lines[entry], true);
        }
    }

    /** Takes the locations of each entry. */
    public PathTable(List<List<String>> oldEntries, List<List<String>> freshEntries) {
        known = new ConcurrentHashMap<>(freshEntries.size());
        Supplier<Column> oldColumn = Background.start(() -> new Column(oldEntries, KnownPath::countOld));
        fresh = new Column(freshEntries, KnownPath::countFresh);
        old = oldColumn.get();
    }

    public Column old() {
        return old;
    }

    public Column fresh() {
        return fresh;
    }

    public PathSet pathsOf(List<String> locations) {
        return PathSet.of(locations.stream()
                .map(location -> spelt(Place.of(location).path()))
                .toList());
    }

    public KnownPath spelt(String text) {
        return known.computeIfAbsent(text, KnownPath::new);
    }
}
