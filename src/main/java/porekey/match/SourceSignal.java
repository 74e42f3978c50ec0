package porekey.match;

import java.util.List;
import java.util.stream.IntStream;

/** How alike the two sources are. Unrelated texts share letters too, so a low likeness takes points away. */
final class SourceSignal implements Signal {
    private static final double UNRELATED = 0.3;
    private static final double LONG_TEXT = 60;
    private static final double LIFT = 0.8;
    /** Small, so that the very same key or property still makes a rewritten text worth a look. */
    private static final double UNLIKE = 0.25;

    private static final double BEST_EDIT = 0.95;
    private static final List<String> DETAILS = IntStream.rangeClosed(0, 100)
            .mapToObj(percent -> percent == 100 ? "the same words" : "the sources are " + percent + "% alike")
            .toList();

    private final Pairs pairs;
    private final int weight;
    private final Evidence same;
    private final Lazy<Wording> oldWording;
    private final Lazy<Wording> freshWording;

    SourceSignal(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        weight = rules.get(Setting.SOURCE);
        same = new Evidence(Setting.SOURCE.field(), weight, "the same source");
        oldWording = new Lazy<>(
                pairs.old().size(), entry -> Wording.of(pairs.old(entry).source()));
        freshWording = new Lazy<>(
                pairs.fresh().size(), entry -> Wording.of(pairs.fresh(entry).source()));
    }

    @Override
    public Evidence judge(int fresh, int old) {
        if (pairs.fresh(fresh).sameSource(pairs.old(old))) {
            return same;
        }
        double likeness = oldWording.get(old).likeness(freshWording.get(fresh), true);
        return new Evidence(Setting.SOURCE.field(), points(likeness, fresh), DETAILS.get((int) (likeness * 100)));
    }

    /** The most that {@link #judge} could give, at a fraction of its cost. */
    int ceiling(int fresh, int old) {
        boolean unchanged = pairs.fresh(fresh).sameSource(pairs.old(old));
        return unchanged ? weight : points(oldWording.get(old).likeness(freshWording.get(fresh), false), fresh);
    }

    /** Two long texts are rarely half alike by chance; two short ones often are. */
    private int points(double likeness, int fresh) {
        double share = (likeness - UNRELATED) / (1 - UNRELATED);
        double length = Math.min(1, freshWording.get(fresh).substance() / LONG_TEXT);
        double lifted = share <= 0 ? share * UNLIKE : share + LIFT * length * share * (1 - share);
        return (int) Math.round(weight * BEST_EDIT * lifted);
    }
}
