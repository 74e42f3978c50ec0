package porekey.match.signal;

import java.util.function.Supplier;
import porekey.match.RuleSet;
import porekey.parallel.Background;

/** What a signal is made from: both exports, the rule set, and what several signals need to know of the anchors. */
record Learned(
        Pairs pairs,
        RuleSet rules,
        KeyChanges keys,
        Locations locations,
        LocationSignal location,
        LineSignal line,
        NeighbourSignal neighbours) {

    /** From the links that the pairs hold now. */
    static Learned from(Pairs pairs, RuleSet rules) {
        Supplier<NeighbourSignal> neighbours = Background.start(() -> new NeighbourSignal(pairs, rules));
        Supplier<KeyChanges> keys = Background.start(() -> new KeyChanges(pairs, rules, neighbours.get()));
        var locations = new Locations(pairs, rules);
        var line = new LineSignal(pairs, rules, locations);
        var location = new LocationSignal(pairs, rules, locations, line);
        return new Learned(pairs, rules, keys.get(), locations, location, line, neighbours.get());
    }
}
