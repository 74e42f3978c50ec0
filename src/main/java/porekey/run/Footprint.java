package porekey.run;

import java.util.Comparator;
import java.util.List;
import porekey.intake.Fingerprint;

/**
 * Estimates a run's heap from the sizes of its files. The factors are measured, with some room, on Unreal and plain
 * gettext catalogs; lines count too, because many short entries cost more than a few long ones.
 */
record Footprint(List<Fingerprint> templates, List<Fingerprint> drops) {
    private static final int READ_AT_ONCE = Runtime.getRuntime().availableProcessors() + 1;

    static Footprint of(List<Piece> pieces) {
        return new Footprint(
                pieces.stream()
                        .filter(piece -> !piece.isDrop())
                        .map(Piece::print)
                        .toList(),
                pieces.stream().filter(Piece::isDrop).map(Piece::print).toList());
    }

    /** At its highest. Until the drops are read, each must be taken to come from an export of its own. */
    long peak() {
        return peak(drops.size());
    }

    long peak(int exports) {
        long reading = largestDrops().stream()
                .limit(READ_AT_ONCE)
                .mapToLong(Footprint::bytes)
                .sum();
        return kept(exports)
                + reading
                + templates.stream().mapToLong(Footprint::entries).sum();
    }

    /** Of the finished result, whose drops came from so many exports. */
    long kept(int exports) {
        long template = templates.stream()
                .mapToLong(each -> bytes(each) + entries(each))
                .sum();
        long lines = templates.stream().mapToLong(Fingerprint::lines).max().orElse(0);
        return template
                + largestDrops().stream()
                        .limit(exports)
                        .mapToLong(drop -> entries(drop) + 40 * lines)
                        .sum()
                + drops.stream()
                        .mapToLong(drop -> drop.size() / 2 + 20 * drop.lines() + 20 * lines)
                        .sum();
    }

    /** Of a second result from files that are in memory already. */
    long rematch(int exports) {
        long lines = templates.stream().mapToLong(Fingerprint::lines).max().orElse(0);
        return templates.stream().mapToLong(Footprint::entries).sum() + (40L * exports + 20L * drops.size()) * lines;
    }

    /** With only its largest drop, as while an upload is screened. */
    Footprint oneDropAtATime() {
        return new Footprint(templates, largestDrops().stream().limit(1).toList());
    }

    private List<Fingerprint> largestDrops() {
        return drops.stream()
                .sorted(Comparator.comparingLong(Footprint::entries).reversed())
                .toList();
    }

    private static long bytes(Fingerprint file) {
        return 2 * file.size();
    }

    private static long entries(Fingerprint file) {
        return file.size() + 70 * file.lines();
    }
}
