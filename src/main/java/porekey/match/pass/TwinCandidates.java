package porekey.match.pass;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Candidate;
import porekey.match.bulk.Hashes;
import porekey.match.bulk.TermIndex;
import porekey.match.signal.Scorer;

/** Scores a new entry against the old entries that have its source: all of them, or in a large group those an index finds. */
final class TwinCandidates {
    /** How many twins stand for all that share a common term. Over two, so that a tie shows. */
    private static final int SAMPLE = 4;

    static final Comparator<Candidate> BEST_FIRST = (one, other) -> {
        int byScore = Integer.compare(other.score(), one.score());
        return byScore != 0 ? byScore : Integer.compare(one.old(), other.old());
    };

    private final Scorer scorer;
    private final int[] members;
    private final int limit;
    private final @Nullable TermIndex index;

    TwinCandidates(Scorer scorer, int[] members, int limit) {
        this.scorer = scorer;
        this.members = members;
        this.limit = limit;
        index = members.length <= limit ? null : new TermIndex(members, scorer::oldTerms);
    }

    /** Whether some were never compared. */
    boolean limited() {
        return index != null;
    }

    /**
     * Best first. Those that a limit leaves out share no rare term with the entry; a few of those that share a common
     * one stand for the rest, so that a tie stays a tie.
     */
    List<Candidate> of(int fresh) {
        var found = new ArrayList<Candidate>();
        for (int old : index == null ? members : hits(index, fresh)) {
            found.add(scorer.score(fresh, old));
        }
        found.sort(BEST_FIRST);
        return found;
    }

    private int[] hits(TermIndex terms, int fresh) {
        var hits = new LongArrayList();
        scorer.freshTerms(fresh, term -> {
            int found = terms.find(term);
            terms.visit(found, terms.count(found) <= limit / SAMPLE ? limit : SAMPLE, hits::add);
        });
        for (int i = 0; i < SAMPLE; i++) {
            hits.add(members[i]);
        }
        return Arrays.stream(Hashes.distinct(hits)).mapToInt(old -> (int) old).toArray();
    }
}
