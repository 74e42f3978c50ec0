package porekey.match.signal;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.bulk.EntryCache;
import porekey.match.text.ComparableText;

/** How alike the two sources are. Unrelated texts share letters too, so a low likeness takes points away. */
public final class SourceSignal implements Signal {
    public static final Setting WEIGHT = Setting.weight("source", 100, "The same or a similar source text");

    /** Of the weight. A text that earns less needs its context to be found. */
    private static final int WORTH_A_LOOK_PERCENT = 30;

    /** The likeness that any two texts of one language have. */
    private static final double UNRELATED = 0.3;
    /** In letters: from this length, a text gets all of the lift. */
    private static final double LONG_TEXT = 60;
    /** How much a middling likeness is raised for a long text. */
    private static final double LIFT = 0.8;
    /** Small, so that the very same key or property still makes a rewritten text worth a look. */
    private static final double UNLIKE = 0.25;

    /** The most for an edited source, so that an unchanged one always ranks higher. */
    private static final double BEST_EDIT = 0.95;

    private static final List<String> DETAILS = IntStream.rangeClosed(0, 100)
            .mapToObj(percent -> percent == 100 ? "the same words" : "the sources are " + percent + "% alike")
            .toList();

    private final Pairs pairs;
    private final int weight;
    private final Evidence same;
    private final EntryCache<ComparableText> oldWording;
    private final EntryCache<ComparableText> freshWording;

    public SourceSignal(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        weight = rules.get(WEIGHT);
        same = new Evidence(WEIGHT.field(), weight, "the same source");
        oldWording = new EntryCache<>(
                pairs.old().size(), entry -> ComparableText.of(pairs.old(entry).source()));
        freshWording = new EntryCache<>(
                pairs.fresh().size(),
                entry -> ComparableText.of(pairs.fresh(entry).source()));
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
        ComparableText now = freshWording.get(fresh);
        double likeness = oldWording.get(old).likeness(now, bound -> points(bound, now) >= least);
        int points = points(likeness, now);
        return points < least ? null : new Evidence(WEIGHT.field(), points, DETAILS.get((int) (likeness * 100)));
    }

    /** Whether the text alone is worth a closer look. */
    public boolean mayReadAlike(int fresh, int old) {
        ComparableText now = freshWording.get(fresh);
        return points(oldWording.get(old).likeness(now, bound -> false), now) * 100 >= weight * WORTH_A_LOOK_PERCENT;
    }

    /** Two long texts are rarely half alike by chance; two short ones often are. */
    private int points(double likeness, ComparableText fresh) {
        double share = (likeness - UNRELATED) / (1 - UNRELATED);
        double length = Math.min(1, fresh.substance() / LONG_TEXT);
        double lifted = share <= 0 ? share * UNLIKE : share + LIFT * length * share * (1 - share);
        return (int) Math.round(weight * BEST_EDIT * lifted);
    }
}
