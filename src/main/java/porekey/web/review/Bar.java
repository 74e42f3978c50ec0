package porekey.web.review;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.match.Evidence;
import porekey.rekey.decision.Option;

/**
 * What one signal gave one candidate, drawn to the left or right of an axis.
 *
 * @param start in percent of the drawing's width, as are {@code width} and {@code axis}
 */
public record Bar(String signal, int points, String detail, int start, int width, int axis) {

    /** For each candidate the same signals on the same scale, so that the eye can run along a row. */
    static List<List<Bar>> of(List<Option> options) {
        List<String> signals = options.stream()
                .flatMap(option -> option.evidence().stream())
                .map(Evidence::signal)
                .filter(signal -> !signal.equals(Option.TEMPLATE))
                .distinct()
                .toList();
        IntSummaryStatistics range = options.stream()
                .flatMapToInt(option -> signals.stream().mapToInt(signal -> points(option, signal)))
                .summaryStatistics();
        range.accept(0);
        double scale = 100.0 / Math.max(1, range.getMax() - range.getMin());
        int axis = (int) (-range.getMin() * scale);
        return options.stream()
                .map(option -> signals.stream()
                        .map(signal -> of(option, signal, scale, axis))
                        .toList())
                .toList();
    }

    /** Why the runner-up lost, or did not; empty without one. */
    static String verdict(List<Option> options, int margin) {
        List<Option> scored = options.stream()
                .filter(option -> !option.evidence().isEmpty() && !option.id().equals(Option.TEMPLATE))
                .toList();
        if (scored.size() < 2) {
            return "";
        }
        Option first = scored.get(0);
        Option second = scored.get(1);
        int runnerUp = options.indexOf(second) + 1;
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

    private static Bar of(Option option, String signal, double scale, int axis) {
        int points = points(option, signal);
        int width = points == 0 ? 0 : Math.max(2, (int) (Math.abs(points) * scale));
        String detail = evidence(option, signal).map(Evidence::detail).collect(Collectors.joining("; "));
        return new Bar(signal, points, detail, points < 0 ? Math.max(0, axis - width) : axis, width, axis);
    }

    private static int points(Option option, String signal) {
        return evidence(option, signal).mapToInt(Evidence::points).sum();
    }

    private static Stream<Evidence> evidence(Option option, String signal) {
        return option.evidence().stream().filter(each -> each.signal().equals(signal));
    }
}
