package porekey.match.place;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import porekey.match.text.Vocabulary;

/** The paths of one entry. A collapsed entry may have thousands, so they are looked up, not scanned. */
public final class PathSet {
    static final PathSet NONE = new PathSet();
    private static final int FEW = 16;

    private final KnownPath[] all;
    private final @Nullable Set<KnownPath> lookup;
    private Vocabulary.@Nullable Bag words;

    PathSet(KnownPath... distinct) {
        all = distinct;
        lookup = distinct.length > FEW ? Set.of(distinct) : null;
    }

    public static PathSet of(List<KnownPath> paths) {
        KnownPath[] distinct = paths.stream().distinct().toArray(KnownPath[]::new);
        return distinct.length == 0 ? NONE : distinct.length == 1 ? distinct[0].alone() : new PathSet(distinct);
    }

    public int size() {
        return all.length;
    }

    public KnownPath get(int index) {
        return all[index];
    }

    public KnownPath first() {
        return all[0];
    }

    /** How many of the first ones are enough to tell what the paths are like. */
    public int few() {
        return Math.min(all.length, FEW);
    }

    public List<String> texts() {
        return texts(all.length);
    }

    private List<String> texts(int count) {
        return count == 1
                ? List.of(all[0].text())
                : Arrays.stream(all, 0, count).map(KnownPath::text).toList();
    }

    /** Worked out once for all the entries that share this set. */
    public Vocabulary.Bag words(Vocabulary vocabulary) {
        Vocabulary.Bag known = words;
        if (known == null) {
            known = vocabulary.bag(texts(few()));
            words = known;
        }
        return known;
    }

    public boolean contains(KnownPath path) {
        if (lookup != null) {
            return lookup.contains(path);
        }
        for (KnownPath each : all) {
            if (each == path) {
                return true;
            }
        }
        return false;
    }

    /** How many entries are at the rarest path that both have; 0 if they share none. */
    public int company(PathSet other) {
        if (other.all.length < all.length) {
            return other.company(this);
        }
        int fewest = 0;
        for (KnownPath path : all) {
            if (other.contains(path)) {
                fewest = fewest == 0 ? path.company() : Math.min(fewest, path.company());
            }
        }
        return fewest;
    }

    /** Whether one of the first few is like that. */
    public boolean any(Predicate<KnownPath> test) {
        return Arrays.stream(all, 0, few()).anyMatch(test);
    }

    /** Whether both have a path that the third lacks. */
    public boolean sharesBeyond(PathSet other, PathSet third) {
        return other.all.length < all.length
                ? other.sharesBeyond(this, third)
                : Arrays.stream(all).anyMatch(path -> other.contains(path) && !third.contains(path));
    }
}
