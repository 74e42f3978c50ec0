package porekey.match;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** Where the entries of both exports are, with the old paths spelt as the new export would. */
final class Locations {

    private final Pairs pairs;
    private final UnaryOperator<String> stated;
    private final Renames renames;
    private final Lazy<PathSet> oldPaths;
    private final Lazy<PathSet> freshPaths;

    Locations(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        stated = rules.rewriter(Rewrite.Field.LOCATION);
        renames = new Renames(examples(pairs.anchors()));
        freshPaths = new Lazy<>(pairs.fresh().size(), entry -> new PathSet(paths(pairs.fresh(entry))));
        oldPaths = new Lazy<>(pairs.old().size(), entry -> new PathSet(spellings(entry)));
    }

    /** Without lines. Where the anchors leave a rename in doubt, both spellings count, so that neither wins alone. */
    PathSet old(int entry) {
        return oldPaths.get(entry);
    }

    PathSet fresh(int entry) {
        return freshPaths.get(entry);
    }

    /** An old entry's first path, by the renames that are beyond doubt. */
    String proven(int entry) {
        return renames.proven(firstOldPath(entry));
    }

    /** Whether the first locations of both lie in one series, whatever their numbers. */
    boolean sameSeries(int freshEntry, int oldEntry) {
        String path = fresh(freshEntry).first();
        if (old(oldEntry).contains(path)) {
            return true;
        }
        String series = Numbered.of(path).series();
        return old(oldEntry).few().stream()
                .anyMatch(each -> Numbered.of(each).series().equals(series));
    }

    List<Matching.Change> changes() {
        IntPredicate moved = entry -> !pairs.fresh(entry)
                .locations()
                .equals(pairs.old(pairs.oldOf(entry)).locations());
        return renames.changes(
                "location",
                examples(Arrays.stream(pairs.anchors()).parallel().filter(moved).toArray()));
    }

    static List<String> paths(Unit unit) {
        List<String> locations = unit.locations();
        if (locations.size() == 1) {
            return List.of(Place.of(locations.get(0)).path());
        }
        return locations.stream()
                .map(location -> Place.of(location).path())
                .distinct()
                .toList();
    }

    private List<String> spellings(int entry) {
        var spellings = new LinkedHashSet<String>();
        for (String location : pairs.old(entry).locations()) {
            String path = Place.of(stated.apply(location)).path();

            spellings.add(renames.likely(path));
            spellings.add(renames.proven(path));
        }
        return List.copyOf(spellings);
    }

    private String firstOldPath(int entry) {
        return Place.of(stated.apply(pairs.old(entry).locations().get(0))).path();
    }

    /** Entries with several locations are left out: which became which is not known. */
    private List<Renames.Example> examples(int[] anchors) {
        return Arrays.stream(anchors)
                .parallel()
                .filter(entry -> pairs.fresh(entry).locations().size() == 1
                        && pairs.old(pairs.oldOf(entry)).locations().size() == 1)
                .mapToObj(entry -> new Renames.Example(
                        firstOldPath(pairs.oldOf(entry)),
                        Place.of(pairs.fresh(entry).locations().get(0)).path()))
                .toList();
    }
}
