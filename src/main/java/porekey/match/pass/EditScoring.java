package porekey.match.pass;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.bulk.Hashes;
import porekey.match.signal.KeySignal;
import porekey.match.signal.LocationSignal;
import porekey.match.signal.Pairs;
import porekey.match.signal.Scorer;
import porekey.match.signal.SourceSignal;

/** Scores the hits of an edited source, and keeps the plausible ones. */
final class EditScoring {
    /** Percent of the source weight, which little but a cosmetic edit earns. */
    private static final int NEARLY_THE_SAME = 90;

    /** Percent of the source weight, under which two texts have nothing to do with each other. */
    private static final int UNRELATED = -2;

    /** Percent of the key weight, which a key that may have been reused does not reach. */
    private static final int SAME_KEY = 50;

    /** Percent of the location weight, which a shared file or table does not reach. */
    private static final int SAME_PROPERTY = 80;

    /** A few more than are shown, since the best may go to other entries. */
    private static final int KEPT = 8;

    private final Pairs pairs;
    private final Scorer scorer;
    private final BitSet spokenFor;
    private final Evidence inUse;
    private final int margin;
    private final int sourceWeight;
    private final int keyWeight;
    private final int locationWeight;

    EditScoring(Pairs pairs, Scorer scorer, RuleSet rules, BitSet spokenFor) {
        this.pairs = pairs;
        this.scorer = scorer;
        this.spokenFor = spokenFor;
        margin = rules.get(Setting.MARGIN);
        sourceWeight = rules.get(SourceSignal.WEIGHT);
        keyWeight = rules.get(KeySignal.WEIGHT);
        locationWeight = rules.get(LocationSignal.WEIGHT);
        inUse = LinkBuilder.taken(2 * margin);
    }

    /** Best first, from a score of {@code least}. A hit that only words gave must at least read alike. */
    List<Candidate> of(int fresh, int[] byWords, LongArrayList byContext, int least) {
        for (int old : byWords) {
            if (scorer.source().mayReadAlike(fresh, old)) {
                byContext.add(old);
            }
        }
        var found = new ArrayList<Candidate>();
        for (long hit : Hashes.distinct(byContext)) {
            int old = (int) hit;
            boolean used = pairs.isTaken(old) || spokenFor.get(old);
            Candidate candidate = scorer.scoreFrom(least - (used ? inUse.points() : 0), fresh, old);
            if (candidate != null && isPlausible(candidate) && (!pairs.isTaken(old) || movedAway(candidate))) {
                found.add(used ? candidate.with(inUse) : candidate);
            }
        }
        found.sort(TwinCandidates.BEST_FIRST);
        return List.copyOf(found.subList(0, Math.min(KEPT, found.size())));
    }

    boolean isNearlyTheSameText(Candidate candidate) {
        return sourcePoints(candidate) * 100 >= sourceWeight * NEARLY_THE_SAME;
    }

    /** An unrelated text in the same spot is a replacement, not an edit, unless its key or property is the very same. */
    private boolean isPlausible(Candidate candidate) {
        return sourcePoints(candidate) * 100 >= sourceWeight * UNRELATED
                || candidate.points(KeySignal.WEIGHT.field()) * 100 > keyWeight * SAME_KEY
                || candidate.points(LocationSignal.WEIGHT.field()) * 100 > locationWeight * SAME_PROPERTY;
    }

    /** Whether a linked entry fits here far better than where its source went, so that it was edited after all. */
    private boolean movedAway(Candidate candidate) {
        return context(candidate) >= context(scorer.score(pairs.freshOf(candidate.old()), candidate.old())) + margin;
    }

    private static int context(Candidate candidate) {
        return candidate.score() - sourcePoints(candidate);
    }

    private static int sourcePoints(Candidate candidate) {
        return candidate.points(SourceSignal.WEIGHT.field());
    }
}
