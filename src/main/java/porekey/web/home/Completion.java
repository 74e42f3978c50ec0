package porekey.web.home;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.queue.CountedEntries;
import porekey.run.Run;
import porekey.run.RunCounts;

/** How many translations are in each state, in one language or in all. */
public record Completion(int finished, int fuzzy, int pending, int untranslated, int findings) {
    static final Completion NONE = new Completion(0, 0, 0, 0, 0);

    /** One state's stretch of a stacked bar, in percent. */
    public record Part(String state, int count, double start, double size) {}

    static Completion of(Map<String, Integer> counts) {
        ToIntFunction<CountedEntries> count = tally -> counts.getOrDefault(tally.label(), 0);
        int written = Stream.of(
                        CountedEntries.KEPT, CountedEntries.REKEYED, CountedEntries.REUSED, CountedEntries.REVIEWED)
                .mapToInt(count)
                .sum();
        return new Completion(
                written - count.applyAsInt(CountedEntries.FUZZY),
                count.applyAsInt(CountedEntries.FUZZY),
                count.applyAsInt(CountedEntries.PENDING),
                count.applyAsInt(CountedEntries.UNTRANSLATED),
                count.applyAsInt(CountedEntries.FINDINGS));
    }

    /** As the run ended; null for one that is not done. */
    static @Nullable Completion of(Run run) {
        RunCounts counts = run.counts();
        return counts == null
                ? null
                : counts.files().stream().map(file -> of(file.counts())).reduce(NONE, Completion::plus);
    }

    Completion plus(Completion other) {
        return new Completion(
                finished + other.finished,
                fuzzy + other.fuzzy,
                pending + other.pending,
                untranslated + other.untranslated,
                findings + other.findings);
    }

    public int total() {
        return finished + fuzzy + pending + untranslated;
    }

    /** Rounded down, so that 100 means all. */
    public int percent() {
        return (int) (100L * finished / Math.max(1, total()));
    }

    public List<Part> parts() {
        return parts(total());
    }

    /** On a scale on which this many are 100 percent. */
    List<Part> parts(int whole) {
        var parts = new ArrayList<Part>();
        int before = 0;
        for (Map.Entry<String, Integer> each : List.of(
                Map.entry("finished", finished),
                Map.entry("fuzzy", fuzzy),
                Map.entry("pending", pending),
                Map.entry("untranslated", untranslated))) {
            if (each.getValue() > 0) {
                parts.add(
                        new Part(each.getKey(), each.getValue(), share(before, whole), share(each.getValue(), whole)));
            }
            before += each.getValue();
        }
        return parts;
    }

    private static double share(int count, int whole) {
        return Math.round(10_000.0 * count / whole) / 100.0;
    }
}
