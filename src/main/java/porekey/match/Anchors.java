package porekey.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the links that are beyond doubt, from which the signals then learn. */
final class Anchors {
    private final Pairs pairs;
    private final RuleSet rules;
    private final @Nullable Link[] links;

    Anchors(Pairs pairs, RuleSet rules, @Nullable Link[] links) {
        this.pairs = pairs;
        this.rules = rules;
        this.links = links;
    }

    /** What the user knows outranks what we infer. A source that changed is still only a suggestion. */
    void byKeyMap(Map<String, String> keyMap) {
        if (keyMap.isEmpty()) {
            return;
        }
        var twins = new Twins(pairs.old());
        var bearers = new HashMap<String, List<Integer>>();
        for (int old = 0; old < pairs.old().size(); old++) {
            bearers.computeIfAbsent(pairs.old(old).key(), key -> new ArrayList<>(1))
                    .add(old);
        }
        var stated = new Evidence(Setting.KEY.field(), rules.get(Setting.KEY), "the key map says so");
        var source = new SourceSignal(pairs, rules);
        for (int fresh = 0; fresh < pairs.fresh().size(); fresh++) {
            Unit entry = pairs.fresh(fresh);
            List<Integer> named = bearers.getOrDefault(keyMap.get(entry.key()), List.of());
            if (named.size() > 1) {
                named = named.stream()
                        .filter(old -> pairs.old(old).sameSource(entry))
                        .toList();
            }
            if (named.size() == 1) {
                int old = named.get(0);
                var candidates =
                        new ArrayList<>(List.of(new Candidate(old, List.of(source.judge(fresh, old), stated))));
                boolean unchanged = pairs.old(old).sameSource(entry);
                for (int twin : unchanged ? new int[0] : twins.of(entry.text())) {
                    candidates.add(new Candidate(twin, List.of(source.judge(fresh, twin))));
                }
                List<Candidate> shown = candidates.subList(0, Math.min(Links.SHOWN, candidates.size()));
                links[fresh] = Links.of(unchanged ? Link.Verdict.LINKED : Link.Verdict.EDITED, shown, List.of(), 0);
                pairs.link(fresh, old);
            }
        }
    }

    void byUniqueSource(List<Group> groups) {
        var unique = List.of(new Evidence(
                Setting.SOURCE.field(), rules.get(Setting.SOURCE), "the same source, which no other entry has"));
        for (Group group : groups) {
            int fresh = group.fresh()[0];
            int old = group.old()[0];
            if (group.isUnique() && !pairs.isLinked(fresh) && !pairs.isTaken(old)) {
                links[fresh] = new Link(Link.Verdict.LINKED, List.of(new Candidate(old, unique)), 1);
                pairs.link(fresh, old);
            }
        }
    }

    /** Twins that kept their key, and a source that only one live entry had, unless context clearly favours another. */
    void amongTwins(List<Group> groups, Scorer scorer) {
        groups.parallelStream()
                .map(group -> amongTwins(group, scorer))
                .toList()
                .forEach(found -> found.forEach((fresh, link) -> {
                    links[fresh] = link;
                    pairs.link(fresh, link.candidates().get(0).old());
                }));
    }

    private Map<Integer, Link> amongTwins(Group group, Scorer scorer) {
        var byKey = new HashMap<String, Integer>();
        int[] free =
                Arrays.stream(group.old()).filter(old -> !pairs.isTaken(old)).toArray();
        int[] live =
                Arrays.stream(free).filter(old -> !pairs.old(old).obsolete()).toArray();
        for (int old : live) {
            byKey.merge(scorer.key().oldKey(old), old, (one, other) -> Pairs.NONE);
        }
        var seen = new HashSet<String>();
        for (int fresh : group.fresh()) {
            if (!seen.add(pairs.fresh(fresh).key())) {
                byKey.remove(pairs.fresh(fresh).key());
            }
        }
        boolean keysCount = rules.get(Setting.KEY) >= rules.get(Setting.MARGIN);
        var found = new LinkedHashMap<Integer, Link>();
        Rivals rivals = null;
        for (int fresh : group.fresh()) {
            int old = keysCount ? byKey.getOrDefault(pairs.fresh(fresh).key(), Pairs.NONE) : Pairs.NONE;
            old = old != Pairs.NONE && scorer.key().mayHaveShifted(fresh) ? Pairs.NONE : old;
            old = group.fresh().length == 1 && live.length == 1 ? live[0] : old;
            if (old != Pairs.NONE && !pairs.isLinked(fresh)) {
                rivals = rivals == null ? new Rivals(scorer, free, rules.get(Setting.WORK_LIMIT)) : rivals;
                Candidate own = scorer.score(fresh, old);
                List<Candidate> others = rivals.of(fresh);
                if (others.stream().noneMatch(other -> clearlyFavoured(other, own, fresh))) {
                    found.put(fresh, Links.sure(own, others));
                }
            }
        }
        return found;
    }

    /**
     * Only a counter can slip onto a twin, so any other key that is kept gives way to nothing but a location that is
     * the twin's alone.
     */
    private boolean clearlyFavoured(Candidate other, Candidate own, int fresh) {
        String key = Setting.KEY.field();
        int margin = rules.get(Setting.MARGIN);
        String freshKey = pairs.fresh(fresh).key();
        if (!pairs.old(own.old()).key().equals(freshKey)) {
            return other.score() >= own.score() + margin;
        }
        int lead = (other.score() - other.points(key)) - (own.score() - own.points(key));
        if (KeySignal.sameButForNumbers(freshKey, pairs.old(other.old()).key())) {
            return lead >= 2 * margin;
        }
        String location = Setting.LOCATION.field();
        return lead >= 2 * margin
                && own.points(location) < 0
                && other.points(location) >= rules.get(Setting.LOCATION) * 9 / 10;
    }
}
