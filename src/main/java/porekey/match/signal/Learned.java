package porekey.match.signal;

import porekey.match.RuleSet;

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
        var neighbours = new NeighbourSignal(pairs, rules);
        var keys = new KeyChanges(pairs, rules, neighbours);
        var locations = new Locations(pairs, rules);
        var line = new LineSignal(pairs, rules, locations);
        var location = new LocationSignal(pairs, rules, locations, line);
        return new Learned(pairs, rules, keys, locations, location, line, neighbours);
    }
}
