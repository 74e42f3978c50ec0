package porekey.match.rules;

import java.util.List;
import java.util.stream.Stream;
import porekey.match.Setting;
import porekey.match.signal.Signals;

/** Every number that a rule set may hold. */
public final class Settings {
    /** The signals' weights, then the thresholds. Rule sets are written in this order. */
    public static final List<Setting> ALL = Stream.concat(Signals.weights().stream(), Setting.THRESHOLDS.stream())
            .toList();

    private Settings() {}
}
