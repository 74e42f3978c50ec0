package porekey.match.signal;

import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.RuleSet;
import porekey.match.Setting;

/** The most points that one signal can give or take under a rule set. */
record Weight(String signal, int most) {
    Weight(Setting setting, RuleSet rules) {
        this(setting.field(), rules.get(setting));
    }

    /** For a share of the weight, from -1 to 1; null where that rounds to no points. */
    @Nullable
    Evidence evidence(double share, String detail) {
        int points = (int) Math.round(most * share);
        return points == 0 ? null : new Evidence(signal, points, detail);
    }
}
