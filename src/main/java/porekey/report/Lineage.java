package porekey.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import porekey.match.Unit;
import porekey.rekey.FileResult;
import porekey.rekey.Result;
import porekey.rekey.outcome.Offer;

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

    /** For each later item the earlier one, one to one. The surer ways of pairing come first. */
    static int[] predecessors(Result earlier, Result later) {
        var lineage = new Lineage(earlier.size(), later.size());
        for (int item = 0; item < earlier.size(); item++) {
            lineage.pair(item, later.find(earlier.identify(item)).orElse(NONE));
        }
        List<Unit> before = earlier.entries();
        List<Unit> after = later.entries();
        for (FileResult now : later.files()) {
            earlier.file(now.path())
                    .ifPresent(old -> lineage.pairBy(
                            item -> sourced(before.get(item), origin(old, item)),
                            item -> sourced(after.get(item), origin(now, item))));
        }
        // Twins that nothing tells apart are paired in order.
        lineage.pairBy(item -> before.get(item).text(), item -> after.get(item).text());
        for (FileResult now : later.files()) {
            // An edited entry's candidate is the earlier entry itself, or the one that it took its translation from.
            lineage.pairBy(item -> name(before.get(item)), item -> origin(now, item));
            earlier.file(now.path())
                    .ifPresent(old -> lineage.pairBy(item -> origin(old, item), item -> origin(now, item)));
        }
        lineage.pairBy(item -> before.get(item).key(), item -> after.get(item).key());
        return lineage.predecessors;
    }

    private static @Nullable String origin(FileResult file, int item) {
        Offer origin = file.cell(item).origin();
        return origin == null ? null : name(origin.entry());
    }

    private static @Nullable String sourced(Unit entry, @Nullable String origin) {
        return origin == null ? null : entry.text() + '\0' + origin;
    }

    private static String name(Unit entry) {
        return entry.key() + '\0' + entry.text();
    }

    private void pairBy(IntFunction<@Nullable String> earlierMark, IntFunction<@Nullable String> laterMark) {
        var waiting = new HashMap<String, Queue<Integer>>();
        for (int item = followed.nextClearBit(0); item < earlierSize; item = followed.nextClearBit(item + 1)) {
            String mark = earlierMark.apply(item);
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
