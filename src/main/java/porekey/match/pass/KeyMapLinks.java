package porekey.match.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.RuleSet;
import porekey.match.Unit;
import porekey.match.signal.KeySignal;
import porekey.match.signal.Pairs;
import porekey.match.signal.SourceSignal;

/** The links that the user states. They outrank what we infer, but a source that changed is still only a suggestion. */
final class KeyMapLinks {
    private final Pairs pairs;
    private final Links links;
    private final Map<Integer, Candidate> stated = new LinkedHashMap<>();

    KeyMapLinks(Pairs pairs, RuleSet rules, Links links, Map<String, String> keyMap) {
        this.pairs = pairs;
        this.links = links;
        if (keyMap.isEmpty()) {
            return;
        }
        var bearers = new HashMap<String, List<Integer>>();
        for (int old = 0; old < pairs.old().size(); old++) {
            bearers.computeIfAbsent(pairs.old(old).key(), key -> new ArrayList<>(1))
                    .add(old);
        }
        var says = new Evidence(KeySignal.WEIGHT.field(), rules.get(KeySignal.WEIGHT), "the key map says so");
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
                stated.put(fresh, new Candidate(named.get(0), List.of(source.judge(fresh, named.get(0)), says)));
            }
        }
    }

    /** Before all else: they are anchors. */
    void linkUnchanged() {
        stated.forEach((fresh, candidate) -> {
            if (pairs.sameSource(fresh, candidate.old())) {
                links.state(fresh, new Link(Link.Verdict.LINKED, List.of(candidate), 1));
            }
        });
    }

    /** After all else, so that a person also sees the entries that do have this source. */
    void suggestEdited() {
        stated.forEach((fresh, candidate) -> {
            if (!pairs.sameSource(fresh, candidate.old())) {
                Link found = links.get(fresh);
                var contenders = new ArrayList<>(List.of(candidate));
                found.candidates().stream()
                        .filter(other -> pairs.sameSource(fresh, other.old()))
                        .forEach(contenders::add);
                links.set(
                        fresh, LinkBuilder.of(Link.Verdict.EDITED, contenders, found.candidates(), LinkBuilder.SHOWN));
            }
        });
    }
}
