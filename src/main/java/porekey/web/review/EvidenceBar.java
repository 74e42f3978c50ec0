package porekey.web.review;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.match.Evidence;
import porekey.rekey.decision.ItemCandidate;

/**
 * What one signal gave one candidate, drawn to the left or right of an axis.
 *
 * @param start in percent of the drawing's width, as are {@code width} and {@code axis}
 */
public record EvidenceBar(String signal, int points, String detail, int start, int width, int axis) {

    /** For each candidate the same signals on the same scale, so that the eye can run along a row. */
    static List<List<EvidenceBar>> of(List<ItemCandidate> candidates) {
        List<String> signals = candidates.stream()
                .flatMap(candidate -> candidate.evidence().stream())
                .map(Evidence::signal)
                .filter(signal -> !signal.equals(ItemCandidate.TEMPLATE))
                .distinct()
                .toList();
        IntSummaryStatistics range = candidates.stream()
                .flatMapToInt(candidate -> signals.stream().mapToInt(signal -> points(candidate, signal)))
                .summaryStatistics();
        range.accept(0);
        double scale = 100.0 / Math.max(1, range.getMax() - range.getMin());
        int axis = (int) (-range.getMin() * scale);
        return candidates.stream()
                .map(candidate -> signals.stream()
                        .map(signal -> of(candidate, signal, scale, axis))
                        .toList())
                .toList();
    }

    /** Why the runner-up lost, or did not; empty without one. */
    static String verdict(List<ItemCandidate> candidates, int margin) {
        List<ItemCandidate> scored = candidates.stream()
                .filter(candidate ->
                        !candidate.evidence().isEmpty() && !candidate.id().equals(ItemCandidate.TEMPLATE))
                .toList();
        if (scored.size() < 2) {
            return "";
        }
        ItemCandidate first = scored.get(0);
        ItemCandidate second = scored.get(1);
        int runnerUp = candidates.indexOf(second) + 1;
        int lead = first.score() - second.score();
        if (lead <= 0) {
            return "Candidates 1 and " + runnerUp + " score the same.";
        }
        String signal = Stream.concat(first.evidence().stream(), second.evidence().stream())
                .map(Evidence::signal)
                .max(Comparator.comparingInt(each -> points(first, each) - points(second, each)))
                .orElseThrow();
        return "Candidate " + runnerUp + " trails by " + lead + ", mostly on " + signal + "."
                + (lead < margin ? " A sure link needs a lead of " + margin + "." : "");
    }

    private static EvidenceBar of(ItemCandidate candidate, String signal, double scale, int axis) {
        int points = points(candidate, signal);
        int width = points == 0 ? 0 : Math.max(2, (int) (Math.abs(points) * scale));
        String detail = evidence(candidate, signal).map(Evidence::detail).collect(Collectors.joining("; "));
        return new EvidenceBar(signal, points, detail, points < 0 ? Math.max(0, axis - width) : axis, width, axis);
    }

    private static int points(ItemCandidate candidate, String signal) {
        return evidence(candidate, signal).mapToInt(Evidence::points).sum();
    }

    private static Stream<Evidence> evidence(ItemCandidate candidate, String signal) {
        return candidate.evidence().stream().filter(each -> each.signal().equals(signal));
    }
}
