package porekey.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Suggests, for each source that the old export lacks, the entry it was edited from. No suggestion is ever applied. */
final class EditMatching {
    private static final int KEPT = 8;
    private static final int HELD_BACK = 3;
    private static final int ROUNDS = 2;

    private final Pairs pairs;
    private final Scorer scorer;
    private final RuleSet rules;
    private final int margin;
    private final int floor;
    private final @Nullable Link[] links;
    private final BitSet spokenFor;
    private final Evidence taken;

    private record Bid(int row, Candidate candidate, int score) {}

    EditMatching(Pairs pairs, Scorer scorer, RuleSet rules, @Nullable Link[] links, BitSet spokenFor) {
        this.spokenFor = spokenFor;
        this.pairs = pairs;
        this.scorer = scorer;
        this.rules = rules;
        this.links = links;
        margin = rules.get(Setting.MARGIN);
        floor = rules.get(Setting.SUGGEST);
        taken = new Evidence("assignment", -2 * margin, "the old entry is already linked to another");
    }

    /** The clear pairs of a round are anchors in the next, where they vouch for their neighbours. */
    void suggest(int[] unknown) {
        for (int round = 1; round <= ROUNDS; round++) {
            int[] entries = Arrays.stream(unknown)
                    .filter(fresh -> !pairs.isLinked(fresh))
                    .toArray();
            if (entries.length == 0) {
                return;
            }
            int[] free = IntStream.range(0, pairs.old().size())
                    .filter(old -> !pairs.isTaken(old))
                    .toArray();
            var leads = new Leads(
                    pairs, scorer, free, IntStream.range(0, pairs.old().size()).toArray());
            List<List<Candidate>> rows = Arrays.stream(entries)
                    .parallel()
                    .mapToObj(fresh -> candidates(fresh, leads, floor - margin))
                    .toList();
            assign(entries, rows, round == ROUNDS);
            scorer.refresh();
        }
    }

    /**
     * Adds the credible obsolete entries to every link. A drop that left the linked entry empty may be an earlier
     * output, whose pending entries have their candidates there.
     */
    void addHeldBack() {
        int[] obsolete = IntStream.range(0, pairs.old().size())
                .filter(old -> pairs.old(old).obsolete() && !pairs.isTaken(old))
                .toArray();
        if (obsolete.length == 0) {
            return;
        }
        var leads = new Leads(pairs, scorer, obsolete, obsolete);
        IntStream.range(0, links.length).parallel().forEach(fresh -> {
            Link link = links[fresh];
            if (link != null) {
                List<Candidate> found = candidates(fresh, leads, floor);
                links[fresh] = found.isEmpty()
                        ? link
                        : Links.extended(link, found.subList(0, Math.min(HELD_BACK, found.size())));
            }
        });
    }

    private List<Candidate> candidates(int fresh, Leads leads, int least) {
        var found = new ArrayList<Candidate>();
        for (int old : leads.of(fresh)) {
            boolean inUse = pairs.isTaken(old) || spokenFor.get(old);
            Candidate candidate = scorer.scoreFrom(least - (inUse ? taken.points() : 0), fresh, old);
            if (candidate != null && isPlausible(candidate) && (!pairs.isTaken(old) || movedAway(candidate))) {
                found.add(inUse ? candidate.with(taken) : candidate);
            }
        }
        found.sort(Rivals.BEST_FIRST);
        return List.copyOf(found.subList(0, Math.min(KEPT, found.size())));
    }

    /** Whether a linked entry fits here far better than where its source went, so that it was edited after all. */
    private boolean movedAway(Candidate candidate) {
        return context(candidate) >= context(scorer.score(pairs.freshOf(candidate.old()), candidate.old())) + margin;
    }

    /** An unrelated text in the same spot is a replacement, not an edit, unless its key or property is the very same. */
    private boolean isPlausible(Candidate candidate) {
        return sourcePoints(candidate) * 10 >= -rules.get(Setting.SOURCE)
                || candidate.points(Setting.KEY.field()) * 2 > rules.get(Setting.KEY)
                || candidate.points(Setting.LOCATION.field()) * 5 > rules.get(Setting.LOCATION) * 4;
    }

    private static int context(Candidate candidate) {
        return candidate.score() - sourcePoints(candidate);
    }

    private static int sourcePoints(Candidate candidate) {
        return candidate.points(Setting.SOURCE.field());
    }

    /** One to one, the highest score first. */
    private void assign(int[] entries, List<List<Candidate>> rows, boolean last) {
        var bids = new ArrayList<Bid>();
        for (int row = 0; row < rows.size(); row++) {
            for (Candidate candidate : rows.get(row)) {
                bids.add(new Bid(row, candidate, candidate.score()));
            }
        }
        bids.sort((one, other) -> Integer.compare(other.score(), one.score()));
        var servedRows = new BitSet();
        var spent = new BitSet();
        var runnerUp = new HashMap<Integer, Integer>();
        var winners = new ArrayList<Bid>();
        for (Bid bid : bids) {
            int old = bid.candidate().old();
            if (spent.get(old)) {
                runnerUp.merge(old, servedRows.get(bid.row()) ? Integer.MIN_VALUE : bid.score(), Math::max);
            } else if (!servedRows.get(bid.row()) && bid.score() >= floor) {
                servedRows.set(bid.row());
                spent.set(old);
                winners.add(bid);
            }
        }
        // An entry that was copied as it was edited has one origin in two places.
        for (int row = 0; row < rows.size(); row++) {
            Candidate best = rows.get(row).isEmpty() ? null : rows.get(row).get(0);
            if (best != null
                    && !servedRows.get(row)
                    && best.score() >= floor
                    && sourcePoints(best) * 10 >= rules.get(Setting.SOURCE) * 9) {
                links[entries[row]] = Links.of(Link.Verdict.EDITED, List.of(best), rows.get(row), Links.SHOWN);
            }
        }
        for (Bid bid : winners) {
            int old = bid.candidate().old();
            List<Candidate> others = rows.get(bid.row()).stream()
                    .filter(other -> other.old() != old)
                    .toList();
            List<Candidate> close = others.stream()
                    .filter(other -> other.score() > bid.score() - margin && other.score() <= bid.score())
                    .toList();
            boolean clear = (others.isEmpty() || others.get(0).score() <= bid.score() - margin)
                    && runnerUp.getOrDefault(old, Integer.MIN_VALUE) <= bid.score() - margin;
            if (clear || last) {
                var contenders = new ArrayList<>(List.of(bid.candidate()));
                contenders.addAll(close.subList(0, Math.min(close.size(), Links.SHOWN - 1)));
                List<Candidate> lesser = others.stream()
                        .filter(other -> other.score() <= bid.score())
                        .toList();
                links[entries[bid.row()]] = Links.of(Link.Verdict.EDITED, contenders, lesser, Links.SHOWN);
                if (!pairs.isTaken(old)) {
                    pairs.link(entries[bid.row()], old);
                }
            }
        }
    }
}
