package porekey.bench;

import java.util.Locale;

/** Prints each figure beside its target, and remembers whether all were met. */
final class Figures {
    private boolean missed;

    void heading(String text) {
        System.out.println(System.lineSeparator() + text);
    }

    void note(String name, double value, String unit) {
        System.out.println(String.format(Locale.ROOT, "  %-62s %9.2f %s", name, value, unit));
    }

    void atMost(String name, double value, double target, String unit) {
        judge(name, value, unit, value <= target, "at most", target);
    }

    void atLeast(String name, double value, double target, String unit) {
        judge(name, value, unit, value >= target, "at least", target);
    }

    boolean allMet() {
        return !missed;
    }

    private void judge(String name, double value, String unit, boolean met, String bound, double target) {
        missed |= !met;
        note(name, value, String.format(Locale.ROOT, "%-2s  (%s %.2f%s)", unit, bound, target, met ? "" : ": MISSED"));
    }
}
