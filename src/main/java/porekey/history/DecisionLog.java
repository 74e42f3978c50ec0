package porekey.history;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A project's decisions by version, the undone ones too. Immutable. */
public final class DecisionLog {
    public static final DecisionLog EMPTY = new DecisionLog(List.of(), Map.of(), Map.of(), 0);

    /** What one batch decided about one version. */
    public record Part(long batch, int version) {}

    private static final Comparator<Decision> IN_SEQUENCE =
            Comparator.comparingInt(Decision::seen).thenComparingLong(Decision::batch);

    private final List<List<Decision>> byVersion;
    private final Map<Long, Integer> undone;

    private final Map<Part, Integer> undoneAlone;
    private final long answers;

    private DecisionLog(
            List<List<Decision>> byVersion, Map<Long, Integer> undone, Map<Part, Integer> undoneAlone, long answers) {
        this.undoneAlone = undoneAlone;
        this.answers = answers;
        this.byVersion = byVersion;
        this.undone = undone;
    }

    /** In the project's sequence. */
    public List<Decision> all(int version) {
        return version < byVersion.size() ? byVersion.get(version) : List.of();
    }

    public List<Decision> inForce(int version) {
        List<Decision> all = all(version);
        return all.isEmpty()
                ? all
                : all.stream().filter(each -> undoneAfter(each) == null).toList();
    }

    /** The undone ones too. */
    public List<Decision> ofBatch(long batch) {
        return byVersion.stream()
                .flatMap(List::stream)
                .filter(each -> each.batch() == batch)
                .toList();
    }

    /** The last upload before it was undone, alone or with its batch; null while it is in force. */
    public @Nullable Integer undoneAfter(Decision decision) {
        Integer alone = undoneAlone.isEmpty()
                ? null
                : undoneAlone.get(new Part(decision.batch(), decision.entry().version()));
        return alone != null ? alone : undone.get(decision.batch());
    }

    public boolean wasUndoneAlone(Decision decision) {
        return undoneAlone.containsKey(
                new Part(decision.batch(), decision.entry().version()));
    }

    /** How many its decisions have in all. */
    public long answers() {
        return answers;
    }

    public DecisionLog with(List<Decision> added) {
        var grown = new ArrayList<>(byVersion);
        for (Decision decision : added) {
            int version = decision.entry().version();
            while (grown.size() <= version) {
                grown.add(List.of());
            }
            var all = new ArrayList<>(grown.get(version));
            all.add(decision);
            all.sort(IN_SEQUENCE);
            grown.set(version, List.copyOf(all));
        }
        return new DecisionLog(
                grown,
                undone,
                undoneAlone,
                answers
                        + added.stream()
                                .mapToLong(each -> each.answers().size())
                                .sum());
    }

    /** With these batches undone, each after the upload given for it. */
    public DecisionLog without(Map<Long, Integer> batches) {
        var allUndone = new HashMap<>(undone);
        allUndone.putAll(batches);
        var touched = new ArrayList<>(byVersion);
        for (int version = 0; version < touched.size(); version++) {
            for (Decision decision : byVersion.get(version)) {
                if (batches.containsKey(decision.batch())) {
                    // A new list, which is how changedSince tells.
                    touched.set(version, new ArrayList<>(byVersion.get(version)));
                }
            }
        }
        return new DecisionLog(touched, allUndone, undoneAlone, answers);
    }

    /** With these parts undone, while the rest of their batches stays in force. */
    public DecisionLog withoutParts(Map<Part, Integer> parts) {
        var allUndone = new HashMap<>(undoneAlone);
        allUndone.putAll(parts);
        var touched = new ArrayList<>(byVersion);
        parts.keySet().forEach(part -> touched.set(part.version(), new ArrayList<>(byVersion.get(part.version()))));
        return new DecisionLog(touched, undone, allUndone, answers);
    }

    /** The versions whose decisions may differ in another log. */
    @SuppressWarnings("ReferenceEquality")
    public BitSet changedSince(DecisionLog other) {
        var changed = new BitSet();
        for (int version = 0; version < Math.max(byVersion.size(), other.byVersion.size()); version++) {
            if (all(version) != other.all(version)) {
                changed.set(version);
            }
        }
        return changed;
    }
}
