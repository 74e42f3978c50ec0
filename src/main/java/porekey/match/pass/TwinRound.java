package porekey.match.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.signal.LocationSignal;
import porekey.match.signal.NeighbourSignal;
import porekey.match.signal.Pairs;
import porekey.match.signal.Scorer;
import porekey.match.signal.SourceSignal;
import porekey.match.signal.TwinGroup;

/**
 * One round among the free twins of one source. A link needs a margin three ways: over no match at all, over the
 * entry's other candidates, and over the candidate's other suitors.
 */
final class TwinRound {
    /** A tie among more twins than this is treated as a tie among all. */
    static final int MOST_CONTENDERS = 12;
    /** The same for the new entries in a tie, which may well outnumber the old. */
    private static final int MOST_SUITORS = 2 * MOST_CONTENDERS;
    /** A rival that one signal prefers by this many points, twice the default margin, blocks a link. */
    private static final int DISSENT = 40;
    /** Location points from which a candidate is plainly in another place. */
    private static final int ELSEWHERE = -10;

    private final Pairs pairs;
    private final TwinGroup group;
    private final LocationSignal location;
    private final int margin;
    private final int noMatch;
    private final int[] entries;
    private final List<List<Candidate>> rows;
    private final boolean limited;
    private final boolean isShort;
    // For each old entry, the rows that want it, keenest first.
    private final Map<Integer, List<Bid>> bids = new HashMap<>();

    private record Bid(int row, int score) {}

    TwinRound(Pairs pairs, Scorer scorer, RuleSet rules, TwinGroup group) {
        this.pairs = pairs;
        this.group = group;
        location = scorer.location();
        margin = rules.get(Setting.MARGIN);
        noMatch = rules.get(SourceSignal.WEIGHT);
        entries = Arrays.stream(group.fresh())
                .filter(entry -> !pairs.isLinked(entry))
                .toArray();
        int[] free = Arrays.stream(group.old())
                .filter(entry -> !pairs.isTaken(entry))
                .toArray();
        var rivals = new TwinCandidates(scorer, free, rules.get(Setting.WORK_LIMIT));
        limited = rivals.limited();
        isShort = rules.isShort(pairs.fresh(group.fresh()[0]).source());
        IntStream each = Arrays.stream(entries);
        rows = (limited ? each.parallel() : each).mapToObj(rivals::of).toList();
        for (int row = 0; row < rows.size(); row++) {
            for (Candidate candidate : rows.get(row)) {
                bids.computeIfAbsent(candidate.old(), old -> new ArrayList<>()).add(new Bid(row, candidate.score()));
            }
        }
        bids.values().forEach(list -> list.sort((one, other) -> Integer.compare(other.score(), one.score())));
    }

    int size() {
        return entries.length;
    }

    int entry(int row) {
        return entries[row];
    }

    /** Best first. */
    List<Candidate> candidates(int row) {
        return rows.get(row);
    }

    /** Whether other entries will be the old ones: none is free, or the only one has no room for this entry. */
    boolean isLeftOver(int row) {
        if (rows.get(row).isEmpty()) {
            return true;
        } else if (group.old().length > 1 || entries.length <= places(group.old()[0])) {
            return false;
        }
        Candidate only = rows.get(row).get(0);
        return !pairs.old(only.old()).key().equals(pairs.fresh(entries[row]).key())
                && (only.score() <= noMatch || only.score() < bids(only).get(0).score());
    }

    boolean limited() {
        return limited;
    }

    boolean isSure(int row) {
        return lead(row) >= margin;
    }

    /** The least of the best candidate's three leads; 0 if it has none, or if signals disagree. */
    int lead(int row) {
        List<Candidate> candidates = rows.get(row);
        if (candidates.isEmpty()) {
            return 0;
        }
        Candidate best = candidates.get(0);
        List<Bid> suitors = bids(best);
        int lead = suitors.get(0).row() == row ? leadOverNoMatch(best) : 0;
        lead = suitors.size() == 1
                ? lead
                : Math.min(lead, best.score() - suitors.get(1).score());
        lead = candidates.size() == 1
                ? lead
                : Math.min(lead, best.score() - candidates.get(1).score());
        return lead <= 0 || candidates.stream().skip(1).anyMatch(rival -> blocks(row, rival, best)) ? 0 : lead;
    }

    /** The old entries of which this one must be one, with those of the entries it ties with. None if they are too many, or if a short source has more suitors than places, since one of those is then a new use. */
    Set<Integer> contenders(int row) {
        var contenders = new LinkedHashSet<Integer>();
        var reached = new ArrayList<>(isCredible(row) ? List.of(row) : List.of());
        for (int next = 0; next < reached.size(); next++) {
            for (Candidate candidate : near(reached.get(next))) {
                contenders.add(candidate.old());
                for (Bid bid : bids(candidate)) {
                    if (bid.score() <= candidate.score() - margin || reached.size() > MOST_SUITORS) {
                        break;
                    } else if (!reached.contains(bid.row())) {
                        reached.add(bid.row());
                    }
                }
            }
            if (contenders.size() > MOST_CONTENDERS || reached.size() > MOST_SUITORS) {
                return Set.of();
            }
        }
        // Behind a limit, a tie among a sample stands for a tie among many.
        boolean sampled = limited && contenders.size() > 2;
        return sampled || (isShort && reached.size() > places(contenders)) ? Set.of() : contenders;
    }

    /** How many new entries these can be: a collapsed entry is one for each of its locations. */
    private int places(Set<Integer> contenders) {
        return contenders.stream().mapToInt(this::places).sum();
    }

    private int places(int old) {
        return Math.max(1, pairs.old(old).locations().size());
    }

    private List<Bid> bids(Candidate candidate) {
        return bids.getOrDefault(candidate.old(), List.of());
    }

    private boolean isCredible(int row) {
        return !rows.get(row).isEmpty() && leadOverNoMatch(rows.get(row).get(0)) >= margin;
    }

    private int leadOverNoMatch(Candidate best) {
        // Where locations usually survive and this one is another, the same spot in the file may hold a replacement.
        boolean elsewhere = best.points(LocationSignal.WEIGHT.field()) <= ELSEWHERE;
        return best.score() - (elsewhere ? best.points(NeighbourSignal.WEIGHT.field()) : 0) - noMatch;
    }

    /** The best, those within the margin of it, and any that one signal clearly prefers: signals that disagree ask. */
    private List<Candidate> near(int row) {
        Candidate best = rows.get(row).get(0);
        var near = new ArrayList<Candidate>(2);
        for (Candidate candidate : rows.get(row)) {
            if (candidate.score() > best.score() - margin || blocks(row, candidate, best)) {
                near.add(candidate);
                if (near.size() > MOST_CONTENDERS) {
                    break;
                }
            }
        }
        return near;
    }

    private boolean blocks(int row, Candidate rival, Candidate best) {
        return !pairs.isObsolete(rival.old())
                && (dissents(rival, best) || location.hasAPlaceOfItsOwn(entries[row], rival.old(), best.old()));
    }

    private boolean dissents(Candidate rival, Candidate best) {
        for (Evidence evidence : rival.evidence()) {
            if (evidence.points() >= DISSENT && evidence.points() - best.points(evidence.signal()) >= DISSENT) {
                return true;
            }
        }
        return false;
    }
}
