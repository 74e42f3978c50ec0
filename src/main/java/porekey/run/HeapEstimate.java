package porekey.run;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import porekey.intake.Fingerprint;

/**
 * Estimates a run's heap from its files. The factors were measured on Unreal and plain gettext catalogs, and have about
 * a third to spare. Lines count as well as bytes, because many short entries cost more than a few long ones.
 *
 * @param catalogs how many drops make one language's output
 */
public record HeapEstimate(List<Fingerprint> templates, List<Fingerprint> drops, int catalogs) {
    private static final int READ_AT_ONCE = Runtime.getRuntime().availableProcessors() + 1;

    public static HeapEstimate of(List<RunFile> runFiles) {
        return new HeapEstimate(
                runFiles.stream()
                        .filter(runFile -> !runFile.isDrop())
                        .map(RunFile::print)
                        .toList(),
                runFiles.stream().filter(RunFile::isDrop).map(RunFile::print).toList(),
                filesPerOutput(runFiles));
    }

    private static int filesPerOutput(List<RunFile> runFiles) {
        List<String> paths = runFiles.stream()
                .filter(runFile ->
                        runFile.isDrop() && !runFile.placement().catalog().isEmpty())
                .map(runFile -> runFile.file().path())
                .toList();
        return Math.max(1, paths.size() / Math.max(1, Set.copyOf(paths).size()));
    }

    /** While drops are being parsed and the matcher has its indexes. */
    public long peak() {
        return kept() + sum(largestDrops(READ_AT_ONCE), HeapEstimate::bytes) + sum(templates, HeapEstimate::entries);
    }

    /** Of what stays in memory. Drops from one export share its entries. */
    private long kept() {
        return sum(templates, template -> bytes(template) + entries(template))
                + sum(exports(), HeapEstimate::entries)
                + sum(drops, drop -> drop.size() / 2 + 30 * drop.lines())
                + linksAndOutcomes();
    }

    /** With only its largest drop, as while an upload is screened. */
    public HeapEstimate oneDropAtATime() {
        return new HeapEstimate(templates, largestDrops(1), 1);
    }

    private long linksAndOutcomes() {
        return (50L * exports().size() + 15L * drops.size()) * sum(templates, Fingerprint::lines) / catalogs;
    }

    /** One drop for each. */
    private List<Fingerprint> exports() {
        return List.copyOf(drops.stream()
                .collect(Collectors.toMap(Fingerprint::outline, drop -> drop, (first, other) -> first))
                .values());
    }

    private List<Fingerprint> largestDrops(int most) {
        return drops.stream()
                .sorted(Comparator.comparingLong(HeapEstimate::entries).reversed())
                .limit(most)
                .toList();
    }

    private static long bytes(Fingerprint file) {
        return 2 * file.size();
    }

    private static long entries(Fingerprint file) {
        return file.size() + 70 * file.lines();
    }

    private static long sum(List<Fingerprint> files, ToLongFunction<Fingerprint> cost) {
        return files.stream().mapToLong(cost).sum();
    }
}
