package porekey.match.signal;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.bulk.Lazy;
import porekey.match.text.Wording;

/** How alike the two sources are. Unrelated texts share letters too, so a low likeness takes points away. */
public final class SourceSignal implements Signal {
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

    public SourceSignal(Pairs pairs, RuleSet rules) {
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
        return Objects.requireNonNull(judgeFrom(Integer.MIN_VALUE, fresh, old));
    }

    /** Null for fewer points than these. */
    @Nullable
    Evidence judgeFrom(int least, int fresh, int old) {
        if (pairs.sameSource(fresh, old)) {
            return weight < least ? null : same;
        } else if (least > weight) {
            return null;
        }
        Wording now = freshWording.get(fresh);
        double likeness = oldWording.get(old).likeness(now, bound -> points(bound, now) >= least);
        int points = points(likeness, now);
        return points < least
                ? null
                : new Evidence(Setting.SOURCE.field(), points, DETAILS.get((int) (likeness * 100)));
    }

    /** Whether the text alone is worth a closer look. */
    public boolean mayReadAlike(int fresh, int old) {
        Wording now = freshWording.get(fresh);
        return points(oldWording.get(old).likeness(now, bound -> false), now) * 10 >= weight * 3;
    }

    /** Two long texts are rarely half alike by chance; two short ones often are. */
    private int points(double likeness, Wording fresh) {
        double share = (likeness - UNRELATED) / (1 - UNRELATED);
        double length = Math.min(1, fresh.substance() / LONG_TEXT);
        double lifted = share <= 0 ? share * UNLIKE : share + LIFT * length * share * (1 - share);
        return (int) Math.round(weight * BEST_EDIT * lifted);
    }
}
