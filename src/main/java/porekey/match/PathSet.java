package porekey.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;

/** The paths of one entry. A collapsed entry may have thousands, so they are looked up, not scanned. */
final class PathSet {
    private static final int FEW = 16;

    private final List<String> all;
    private final Collection<String> lookup;

    PathSet(List<String> distinct) {
        all = distinct;
        lookup = distinct.size() > FEW ? new HashSet<>(distinct) : distinct;
    }

    List<String> all() {
        return all;
    }

    String first() {
        return all.get(0);
    }

    /** Enough to tell what the paths are like. */
    List<String> few() {
        return all.size() > FEW ? all.subList(0, FEW) : all;
    }

    boolean contains(String path) {
        return lookup.contains(path);
    }

    List<String> sharedWith(PathSet other) {
        if (other.all.size() < all.size()) {
            return other.sharedWith(this);
        }
        var shared = new ArrayList<String>(0);
        for (String path : all) {
            if (other.contains(path)) {
                shared.add(path);
            }
        }
        return shared;
    }
}
