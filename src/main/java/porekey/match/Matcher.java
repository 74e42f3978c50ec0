package porekey.match;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Links an old export to a new one. */
public final class Matcher {
    private Matcher() {}

    /** The key map gives, for a new key, the old key that the user knows it had. */
    public static Matching match(List<Unit> old, List<Unit> fresh, RuleSet rules, Map<String, String> keyMap) {
        var twins = new Twins(old);
        var byKey = new java.util.HashMap<String, Integer>();
        for (int i = 0; i < old.size(); i++) {
            byKey.put(old.get(i).key(), i);
            old.get(i).locations().forEach(byKey::remove);
        }
        for (int i = 0; i < old.size(); i++) {
            for (String location : old.get(i).locations()) {
                byKey.merge(location, i, (a, b) -> -1);
            }
        }
        return new Matching(fresh.stream().map(unit -> link(unit, twins, byKey)).toList(), List.of(), List.of());
    }

    private static Link link(Unit unit, Twins twins, Map<String, Integer> byKey) {
        List<Candidate> same = Arrays.stream(twins.of(unit.text()))
                .limit(5)
                .mapToObj(old -> new Candidate(old, List.of(new Evidence("source", 100, "the same source"))))
                .toList();
        if (!same.isEmpty()) {
            return new Link(same.size() == 1 ? Link.Verdict.LINKED : Link.Verdict.OPEN, same, same.size());
        }
        int old = byKey.getOrDefault(
                unit.key(),
                unit.locations().isEmpty()
                        ? -1
                        : byKey.getOrDefault(unit.locations().get(0), -1));
        var evidence = List.of(new Evidence("key", 100, "the same key or location"));
        return old < 0 ? Link.NONE : new Link(Link.Verdict.EDITED, List.of(new Candidate(old, evidence)), 1);
    }
}
