package porekey.match.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.signal.DoubtfulKeys;
import porekey.match.signal.KeySignal;
import porekey.match.signal.LocationSignal;
import porekey.match.signal.NeighbourSignal;
import porekey.match.signal.NumberedKeys;
import porekey.match.signal.Pairs;
import porekey.match.signal.Scorer;
import porekey.match.signal.SourceSignal;
import porekey.match.signal.TwinGroup;

/** Makes the links that are beyond doubt, from which the signals then learn. */
final class Anchors {
    /** The lead, twice the default margin, that context needs to unseat a twin which kept its key. */
    private static final int UNSEATING = 40;

    /** Of the weight: only a location that no other entry has earns this much. */
    private static final int VERY_PLACE_PERCENT = 90;

    private final Pairs pairs;
    private final RuleSet rules;
    private final Set<Integer> slipped = ConcurrentHashMap.newKeySet();
    private final Set<Integer> takenOver = ConcurrentHashMap.newKeySet();
    private final Links links;

    Anchors(Pairs pairs, RuleSet rules, Links links) {
        this.pairs = pairs;
        this.rules = rules;
        this.links = links;
    }

    /** In an export that did not change at all, even duplicates are told apart by their positions. */
    void byPosition() {
        int[] live = IntStream.range(0, pairs.old().size())
                .filter(old -> !pairs.isObsolete(old))
                .toArray();
        if (live.length != pairs.fresh().size()
                || !IntStream.range(0, live.length)
                        .allMatch(i -> pairs.old(live[i]).equals(pairs.fresh(i)))) {
            return;
        }
        var keys = new HashMap<String, Integer>();
        pairs.fresh().forEach(unit -> keys.merge(unit.key(), 1, Integer::sum));
        var same = List.of(new Evidence(
                SourceSignal.WEIGHT.field(), rules.get(SourceSignal.WEIGHT), "the same entry of the same export"));
        for (int fresh = 0; fresh < live.length; fresh++) {
            if (keys.getOrDefault(pairs.fresh(fresh).key(), 0) > 1
                    && !pairs.isLinked(fresh)
                    && !pairs.isTaken(live[fresh])) {
                pairBeyondDoubt(fresh, new Candidate(live[fresh], same));
            }
        }
    }

    void byUniqueSource(List<TwinGroup> groups) {
        var unique = List.of(new Evidence(
                SourceSignal.WEIGHT.field(),
                rules.get(SourceSignal.WEIGHT),
                "the same source, which no other entry has"));
        for (TwinGroup group : groups) {
            int fresh = group.fresh()[0];
            int old = group.old()[0];
            if (group.isUnique() && !pairs.isLinked(fresh) && !pairs.isTaken(old)) {
                pairBeyondDoubt(fresh, new Candidate(old, unique));
            }
        }
    }

    /** Twins that kept their key, and a source that only one live entry had, unless context clearly favours another. */
    DoubtfulKeys amongTwins(List<TwinGroup> groups, Scorer scorer) {
        groups.parallelStream()
                .map(group -> amongTwins(group, scorer))
                .toList()
                .forEach(found -> found.forEach(each -> links.pair(each.fresh(), each.link(), each.lead())));
        links.publish();
        return new DoubtfulKeys(Set.copyOf(slipped), Set.copyOf(takenOver));
    }

    private void pairBeyondDoubt(int fresh, Candidate candidate) {
        links.pair(fresh, new Link(Link.Verdict.LINKED, List.of(candidate), 1), Links.BEYOND_DOUBT);
    }

    private List<SureLink> amongTwins(TwinGroup group, Scorer scorer) {
        var byKey = new HashMap<String, Integer>();
        int[] free =
                Arrays.stream(group.old()).filter(old -> !pairs.isTaken(old)).toArray();
        int[] live = Arrays.stream(free).filter(old -> !pairs.isObsolete(old)).toArray();
        var renamedKeys = new HashSet<@Nullable String>();
        for (int old : live) {
            renamedKeys.add(scorer.keys().renamedKey(old));
            byKey.merge(scorer.keys().oldKey(old), old, (one, other) -> Pairs.NONE);
        }
        var seen = new HashSet<String>();
        for (int fresh : group.fresh()) {
            if (!seen.add(pairs.fresh(fresh).key())) {
                byKey.remove(pairs.fresh(fresh).key());
            }
        }
        boolean keysCount = rules.get(KeySignal.WEIGHT) >= rules.get(Setting.MARGIN);
        var found = new ArrayList<SureLink>();
        TwinCandidates rivals = null;
        for (int fresh : group.fresh()) {
            int old = keysCount ? byKey.getOrDefault(pairs.fresh(fresh).key(), Pairs.NONE) : Pairs.NONE;
            old = old != Pairs.NONE && scorer.keys().mayHaveShifted(fresh) ? Pairs.NONE : old;
            if (old != Pairs.NONE
                    && scorer.keys().renamedKey(old) != null
                    && renamedKeys.contains(pairs.fresh(fresh).key())) {
                takenOver.add(fresh);
                continue;
            }
            old = group.fresh().length == 1 && live.length == 1 ? live[0] : old;
            if (old != Pairs.NONE && !pairs.isLinked(fresh)) {
                rivals = rivals == null ? new TwinCandidates(scorer, free, rules.get(Setting.WORK_LIMIT)) : rivals;
                Candidate own = scorer.score(fresh, old);
                List<Candidate> others = rivals.of(fresh);
                if (others.stream().noneMatch(other -> clearlyFavoured(other, own, fresh))) {
                    found.add(new SureLink(fresh, LinkBuilder.sure(own, others), Links.BEYOND_DOUBT));
                } else if (others.stream().anyMatch(other -> hasTheVeryPlace(other, fresh))) {
                    slipped.add(fresh);
                }
            }
        }
        return found;
    }

    /** Order alone unseats only a counter: an entry with a name or a GUID may well move to where its twin was. */
    private boolean clearlyFavoured(Candidate other, Candidate own, int fresh) {
        int margin = rules.get(Setting.MARGIN);
        String freshKey = pairs.fresh(fresh).key();
        if (!pairs.old(own.old()).key().equals(freshKey)) {
            return other.score() >= own.score() + margin;
        }
        int lead = other.score() - own.score() - lead(KeySignal.WEIGHT, other, own);
        boolean counter =
                NumberedKeys.sameButForNumbers(freshKey, pairs.old(other.old()).key());
        return lead >= UNSEATING && (counter || lead - lead(NeighbourSignal.WEIGHT, other, own) >= UNSEATING);
    }

    /** A counter names nothing, so against a location that is the twin's alone it does not even get a say. */
    private boolean hasTheVeryPlace(Candidate other, int fresh) {
        return NumberedKeys.sameButForNumbers(
                        pairs.fresh(fresh).key(), pairs.old(other.old()).key())
                && other.points(LocationSignal.WEIGHT.field()) * 100
                        >= rules.get(LocationSignal.WEIGHT) * VERY_PLACE_PERCENT;
    }

    private static int lead(Setting signal, Candidate other, Candidate own) {
        return other.points(signal.field()) - own.points(signal.field());
    }
}
