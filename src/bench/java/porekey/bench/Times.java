package porekey.bench;

import java.util.List;

/** Takes times, and sums them up. */
final class Times {
    private Times() {}

    /** @param start a reading of {@link System#nanoTime} */
    static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(List<Double> values) {
        return percentile(values, 50);
    }

    /** By nearest rank, so it is always one of the values. */
    static double percentile(List<Double> values, int percent) {
        return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
    }
}
