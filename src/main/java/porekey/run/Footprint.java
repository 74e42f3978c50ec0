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
record Footprint(List<Fingerprint> templates, List<Fingerprint> drops, int catalogs) {
    private static final int READ_AT_ONCE = Runtime.getRuntime().availableProcessors() + 1;

    static Footprint of(List<Piece> pieces) {
        return new Footprint(
                pieces.stream()
                        .filter(piece -> !piece.isDrop())
                        .map(Piece::print)
                        .toList(),
                pieces.stream().filter(Piece::isDrop).map(Piece::print).toList(),
                filesPerOutput(pieces));
    }

    private static int filesPerOutput(List<Piece> pieces) {
        List<String> paths = pieces.stream()
                .filter(piece -> piece.isDrop() && !piece.placement().catalog().isEmpty())
                .map(piece -> piece.file().path())
                .toList();
        return Math.max(1, paths.size() / Math.max(1, Set.copyOf(paths).size()));
    }

    /** While drops are being parsed and the matcher has its indexes. */
    long peak() {
        return kept() + sum(largestDrops(READ_AT_ONCE), Footprint::bytes) + sum(templates, Footprint::entries);
    }

    /** Of what stays in memory. Drops from one export share its entries. */
    private long kept() {
        return sum(templates, template -> bytes(template) + entries(template))
                + sum(exports(), Footprint::entries)
                + sum(drops, drop -> drop.size() / 2 + 30 * drop.lines())
                + linksAndOutcomes();
    }

    /** With only its largest drop, as while an upload is screened. */
    Footprint oneDropAtATime() {
        return new Footprint(templates, largestDrops(1), 1);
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
                .sorted(Comparator.comparingLong(Footprint::entries).reversed())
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
