package porekey.queue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import porekey.history.state.Outcome;
import porekey.match.Unit;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;
import porekey.rekey.output.Counts;
import porekey.run.Run;

/**
 * What another rule set would make of a run that is made again, under the same decisions.
 *
 * @param differences the items that differ in some output, those that lose or change a translation first
 */
public record RulesTrial(
        Run run, int pendingBefore, int pendingAfter, List<Totals> files, List<Difference> differences) {

    /** One output's counts, as they are and as they would be. */
    public record Totals(String path, Counts before, Counts after) {}

    /** In the order of what a lead most needs to see. */
    public enum Effect {
        CHANGED,
        LOST,
        GAINED,
        /** It has no translation either way, but enters or leaves the queue. */
        QUEUE
    }

    /** What one output holds for an item. */
    public record State(Outcome outcome, List<String> forms) {}

    /** An item that differs in some outputs. Both states are from the first of its paths. */
    public record Difference(int item, Unit entry, Effect effect, List<String> paths, State before, State after) {}

    static RulesTrial of(Run run, Result now, Result tried) {
        List<Totals> totals = IntStream.range(0, now.files().size())
                .mapToObj(i -> new Totals(
                        now.files().get(i).path(),
                        now.files().get(i).counts(),
                        tried.file(now.files().get(i).path())
                                .orElse(now.files().get(i))
                                .counts()))
                .toList();
        List<Difference> differences = IntStream.range(0, now.size())
                .boxed()
                .flatMap(item -> difference(now, tried, item).stream())
                .sorted(Comparator.comparing(Difference::effect))
                .toList();
        return new RulesTrial(run, now.pendingCount(), tried.pendingCount(), totals, differences);
    }

    /** How many items differ in each way. */
    public Map<Effect, Long> effects() {
        return differences.stream()
                .collect(Collectors.groupingBy(Difference::effect, TreeMap::new, Collectors.counting()));
    }

    private static Optional<Difference> difference(Result now, Result tried, int item) {
        var each = new ArrayList<Difference>(0);
        for (int i = 0; i < now.files().size(); i++) {
            Cell before = now.files().get(i).cell(item);
            Cell after = tried.file(now.files().get(i).path())
                    .orElse(now.files().get(i))
                    .cell(item);
            if (before.pending() != after.pending() || !before.forms().equals(after.forms())) {
                each.add(new Difference(
                        item,
                        now.entries().get(item),
                        effect(before.forms(), after.forms()),
                        List.of(now.files().get(i).path()),
                        new State(before.outcome(), before.forms()),
                        new State(after.outcome(), after.forms())));
            }
        }
        each.sort(Comparator.comparing(Difference::effect));
        List<String> paths = each.stream().flatMap(one -> one.paths.stream()).toList();
        return each.stream()
                .findFirst()
                .map(worst -> new Difference(item, worst.entry, worst.effect, paths, worst.before, worst.after));
    }

    private static Effect effect(List<String> before, List<String> after) {
        if (before.isEmpty()) {
            return after.isEmpty() ? Effect.QUEUE : Effect.GAINED;
        }
        return after.isEmpty() ? Effect.LOST : Effect.CHANGED;
    }
}
