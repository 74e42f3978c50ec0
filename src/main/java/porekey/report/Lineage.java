package porekey.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Queue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import porekey.history.OfferedText;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/** Follows the entries of one run into a later one, through regenerated keys and edited sources. */
final class Lineage {
    static final int NONE = -1;

    private final int earlierSize;
    private final int[] predecessors;
    private final BitSet followed = new BitSet();

    private Lineage(int earlierSize, int laterSize) {
        this.earlierSize = earlierSize;
        predecessors = new int[laterSize];
        Arrays.fill(predecessors, NONE);
    }

    /** For each later item the earlier one, one to one. Both runs must be of one project. The surer ways of pairing come first. */
    static int[] predecessors(Result earlier, Result later) {
        var lineage = new Lineage(earlier.size(), later.size());
        lineage.pairBy(earlier::string, later::string);
        for (FileResult now : later.files()) {
            // An unsure entry's candidate is the earlier entry itself, or the one that it took its translation from.
            lineage.pairBy(earlier::version, item -> origin(now, item));
            earlier.file(now.path())
                    .ifPresent(old -> lineage.pairBy(item -> origin(old, item), item -> origin(now, item)));
        }
        // Twins that nothing tells apart are paired in order.
        lineage.pairBy(
                item -> earlier.entries().get(item).text(),
                item -> later.entries().get(item).text());
        lineage.pairBy(
                item -> earlier.entries().get(item).key(),
                item -> later.entries().get(item).key());
        return lineage.predecessors;
    }

    private static @Nullable Integer origin(FileResult file, int item) {
        OfferedText origin = file.cell(item).origin();
        return origin == null ? null : origin.version();
    }

    private void pairBy(IntFunction<@Nullable Object> earlierMark, IntFunction<@Nullable Object> laterMark) {
        var waiting = new HashMap<Object, Queue<Integer>>();
        for (int item = followed.nextClearBit(0); item < earlierSize; item = followed.nextClearBit(item + 1)) {
            Object mark = earlierMark.apply(item);
            if (mark != null) {
                waiting.computeIfAbsent(mark, each -> new ArrayDeque<>(1)).add(item);
            }
        }
        for (int item = 0; item < predecessors.length && !waiting.isEmpty(); item++) {
            Queue<Integer> alike = predecessors[item] == NONE ? waiting.get(laterMark.apply(item)) : null;
            if (alike != null && !alike.isEmpty()) {
                pair(alike.remove(), item);
            }
        }
    }

    private void pair(int earlier, int later) {
        if (later != NONE && predecessors[later] == NONE) {
            predecessors[later] = earlier;
            followed.set(earlier);
        }
    }
}
