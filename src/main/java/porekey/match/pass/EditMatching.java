package porekey.match.pass;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import porekey.match.Candidate;
import porekey.match.Link;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.signal.Pairs;
import porekey.match.signal.Scorer;
import porekey.parallel.Background;

/** Suggests, for each source that the old export lacks, the entry it was edited from. No suggestion is ever applied. */
final class EditMatching {
    /** An old entry that is linked already is worth a look only for a term that is nearly its own. */
    private static final int DISPLACED_CROWD = 2;

    /** A term of context that more old entries have singles out none. */
    private static final int CROWD = 32;
    /** Obsolete candidates for each entry; a person reads no more. */
    private static final int HELD_BACK = 3;

    private static final int[] NO_HITS = {};

    private final Pairs pairs;
    private final Scorer scorer;
    private final EditScoring scoring;
    private final int margin;
    private final int floor;
    private final Links links;

    /** A new entry and its candidates, best first. */
    private record Row(int fresh, List<Candidate> candidates, long situation) {}

    private record Bid(Row row, Candidate candidate, int score) {}

    EditMatching(Pairs pairs, Scorer scorer, RuleSet rules, Links links, BitSet spokenFor) {
        this.pairs = pairs;
        this.scorer = scorer;
        this.links = links;
        scoring = new EditScoring(pairs, scorer, rules, spokenFor);
        margin = rules.get(Setting.MARGIN);
        floor = rules.get(Setting.SUGGEST);
    }

    /** The clear pairs of the first round are anchors in the second, where they vouch for their neighbours. */
    void suggest(int[] entries) {
        if (entries.length == 0) {
            return;
        }
        List<Row> first = firstRound(entries);
        assign(first, false);
        links.publish();
        var nearby = new ContextIndex(scorer, old(entry -> !pairs.isTaken(entry)), CROWD);
        assign(
                first.parallelStream()
                        .filter(row -> links.get(row.fresh()).candidates().isEmpty())
                        .map(row -> again(row, nearby))
                        .toList(),
                true);
    }

    /**
     * Adds the credible obsolete entries to every link. A drop that left the linked entry empty may be an earlier
     * output, whose pending entries have their candidates there.
     */
    void addHeldBack() {
        int[] obsolete = old(entry -> pairs.isObsolete(entry) && !pairs.isTaken(entry));
        if (obsolete.length == 0) {
            return;
        }
        var words = new WordIndex(pairs, obsolete);
        var context = new ContextIndex(scorer, obsolete, CROWD);
        IntStream.range(0, links.size()).parallel().forEach(fresh -> {
            Link link = links.get(fresh);
            if (!link.candidates().isEmpty()) {
                var hits = new LongArrayList();
                context.of(fresh, hits);
                List<Candidate> found = scoring.of(fresh, words.of(fresh), hits, floor);
                links.set(
                        fresh,
                        found.isEmpty()
                                ? link
                                : LinkBuilder.extended(link, found.subList(0, Math.min(HELD_BACK, found.size()))));
            }
        });
    }

    private List<Row> firstRound(int[] entries) {
        int[] free = old(entry -> !pairs.isTaken(entry));
        Supplier<ContextIndex> indexingDisplaced =
                Background.start(() -> new ContextIndex(scorer, old(this::isDisplaced), DISPLACED_CROWD));
        Supplier<ContextIndex> indexingFree = Background.start(() -> new ContextIndex(scorer, free, CROWD));
        var words = new WordIndex(pairs, free);
        ContextIndex context = indexingFree.get();
        ContextIndex displaced = indexingDisplaced.get();
        return Arrays.stream(entries)
                .parallel()
                .mapToObj(fresh -> {
                    var hits = new LongArrayList();
                    context.of(fresh, hits);
                    displaced.of(fresh, hits);
                    return new Row(
                            fresh, scoring.of(fresh, words.of(fresh), hits, floor - margin), scorer.situation(fresh));
                })
                .toList();
    }

    /** Words have not changed since the first round, and context only where the entry's situation has. */
    private Row again(Row row, ContextIndex nearby) {
        if (scorer.situation(row.fresh()) == row.situation()
                && row.candidates().stream().noneMatch(each -> pairs.isTaken(each.old()))) {
            return row;
        }
        var hits = new LongArrayList();
        row.candidates().forEach(candidate -> hits.add(candidate.old()));
        nearby.of(row.fresh(), hits);
        return new Row(row.fresh(), scoring.of(row.fresh(), NO_HITS, hits, floor - margin), row.situation());
    }

    /** Whether an old entry is linked to one that is not where it was, which leaves its place to an edit. */
    private boolean isDisplaced(int old) {
        if (!pairs.isTaken(old)) {
            return false;
        }
        int fresh = pairs.freshOf(old);
        List<String> locations = pairs.old(old).locations();
        return (locations.isEmpty() || !locations.equals(pairs.fresh(fresh).locations()))
                && !pairs.old(old).key().equals(pairs.fresh(fresh).key())
                && scorer.location().company(fresh, old) != 1;
    }

    private int[] old(IntPredicate wanted) {
        return IntStream.range(0, pairs.old().size()).filter(wanted).toArray();
    }

    /** One to one, the highest score first. Until the last round, only pairs that nothing contests. */
    private void assign(List<Row> rows, boolean last) {
        var bids = new ArrayList<Bid>();
        rows.forEach(row ->
                row.candidates().forEach(candidate -> bids.add(new Bid(row, candidate, candidate.score()))));
        bids.sort((one, other) -> Integer.compare(other.score(), one.score()));
        var served = new BitSet();
        var winners = new LinkedHashMap<Integer, Bid>();
        var contested = new BitSet();
        for (Bid bid : bids) {
            Bid winner = winners.get(bid.candidate().old());
            boolean waiting = !served.get(bid.row().fresh());
            if (waiting && winner == null && bid.score() >= floor) {
                served.set(bid.row().fresh());
                winners.put(bid.candidate().old(), bid);
            } else if (waiting && winner != null && bid.score() > winner.score() - margin) {
                contested.set(bid.candidate().old());
            }
        }
        for (Row row : rows) {
            // An entry that was copied as it was edited has one origin in two places.
            Candidate best = row.candidates().isEmpty() || served.get(row.fresh())
                    ? null
                    : row.candidates().get(0);
            if (best != null && best.score() >= floor && scoring.isNearlyTheSameText(best)) {
                links.set(
                        row.fresh(),
                        LinkBuilder.of(Link.Verdict.EDITED, List.of(best), row.candidates(), LinkBuilder.SHOWN));
            }
        }
        winners.forEach((old, bid) -> settle(bid, last, contested.get(old)));
    }

    private void settle(Bid bid, boolean last, boolean contested) {
        int old = bid.candidate().old();
        var ranked = new ArrayList<>(List.of(bid.candidate()));
        bid.row().candidates().stream()
                .filter(other -> other.old() != old && other.score() <= bid.score())
                .forEach(ranked::add);
        List<Candidate> close = ranked.stream()
                .filter(each -> each.score() > bid.score() - margin)
                .limit(LinkBuilder.SHOWN)
                .toList();
        if (last
                || (!contested
                        && close.size() == 1
                        && ranked.size() == bid.row().candidates().size())) {
            Link link = LinkBuilder.of(Link.Verdict.EDITED, close, ranked, LinkBuilder.SHOWN);
            if (pairs.isTaken(old)) {
                links.set(bid.row().fresh(), link);
            } else {
                links.pair(bid.row().fresh(), link, 0);
            }
        }
    }
}
