package porekey.rekey.merge;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Three-way merges of the parts that are never worth a conflict. */
final class ThreeWay {
    private ThreeWay() {}

    /** The side that changed this part. If both did, or there is no base, the first. */
    static <T> T changed(@Nullable T base, T first, T second, Function<T, @Nullable Object> part) {
        return base != null && Objects.equals(part.apply(base), part.apply(first)) ? second : first;
    }

    /** Each side's additions, less each side's removals. */
    static List<String> lines(List<String> base, List<String> ours, List<String> theirs) {
        if (ours.equals(base)) {
            return theirs;
        }
        return Stream.concat(
                        ours.stream().filter(line -> theirs.contains(line) || !base.contains(line)),
                        theirs.stream().filter(line -> !ours.contains(line) && !base.contains(line)))
                .toList();
    }
}
