package porekey.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import porekey.history.Forms;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/**
 * How one output's translations differ between two runs.
 *
 * @param removed translated entries that the later template no longer has; they are not lost, as nothing needs them
 * @param entries lost first, then changed, then gained; each kind in the later template's order
 */
public record Changes(
        String path, @Nullable String language, int lost, int changed, int gained, int removed, List<Change> entries) {

    public enum Kind {
        LOST,
        CHANGED,
        GAINED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One entry whose translation differs.
     *
     * @param item its id in the later run
     * @param earlier the entry as the earlier template had it; null if it is new
     * @param before its forms in the earlier output; empty for none
     */
    public record Change(
            Kind kind, int item, Unit entry, @Nullable Unit earlier, List<String> before, List<String> after) {}

    /** One for each path that either run has; those that lost translations come first. */
    public static List<Changes> between(Result earlier, Result later) {
        int[] predecessors = Lineage.predecessors(earlier, later);
        var gone = new BitSet();
        gone.set(0, earlier.size());
        Arrays.stream(predecessors).filter(item -> item != Lineage.NONE).forEach(gone::clear);
        var paths = new TreeSet<String>();
        earlier.files().forEach(file -> paths.add(file.path()));
        later.files().forEach(file -> paths.add(file.path()));
        return List.copyOf(paths).parallelStream()
                .map(path -> of(path, earlier, later, predecessors, gone))
                .sorted(Comparator.comparing(changes -> changes.lost() == 0))
                .toList();
    }

    private static Changes of(String path, Result earlier, Result later, int[] predecessors, BitSet gone) {
        FileResult old = earlier.file(path).orElse(null);
        FileResult now = later.file(path).orElse(null);
        int removed =
                (int) gone.stream().filter(item -> !forms(old, item).isEmpty()).count();
        var entries = new ArrayList<Change>();
        int[] counts = new int[Kind.values().length];
        for (int item = 0; item < later.size(); item++) {
            int predecessor = predecessors[item];
            List<String> before = forms(old, predecessor);
            List<String> after = forms(now, item);

            if (!before.equals(after) && !Forms.same(before, after)) {
                Kind kind = after.isEmpty() ? Kind.LOST : before.isEmpty() ? Kind.GAINED : Kind.CHANGED;
                Unit was =
                        predecessor == Lineage.NONE ? null : earlier.entries().get(predecessor);
                entries.add(new Change(kind, item, later.entries().get(item), was, before, after));
                counts[kind == Kind.LOST ? 0 : kind == Kind.CHANGED ? 1 : 2]++;
            }
        }
        entries.sort(Comparator.comparing(Change::kind));
        String language = now != null ? now.language() : old != null ? old.language() : null;
        return new Changes(path, language, counts[0], counts[1], counts[2], removed, List.copyOf(entries));
    }

    private static List<String> forms(@Nullable FileResult file, int item) {
        return file == null || item == Lineage.NONE
                ? List.of()
                : file.cell(item).forms();
    }
}
