package porekey.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** All signals together. A new signal joins the list in the constructor and gets a weight in {@link Setting}. */
final class Scorer {
    private final Pairs pairs;
    private final SourceSignal source;
    private final KeySignal key;
    private final LocationSignal location;
    private final List<Signal> context;
    private final Evidence obsolete;

    /** Learns from the links that the pairs hold now. */
    Scorer(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        source = new SourceSignal(pairs, rules);
        ForkJoinTask<Locations> renamed =
                ForkJoinTask.adapt(() -> new Locations(pairs, rules)).fork();
        var neighbours = new NeighbourSignal(pairs, rules);
        key = new KeySignal(pairs, rules, neighbours);
        var comment = new CommentSignal(pairs, rules);
        Locations locations = renamed.join();
        var line = new LineSignal(pairs, rules, locations);
        location = new LocationSignal(pairs, rules, locations, line);
        context = List.of(key, location, line, comment, neighbours, new PlaceholderSignal(pairs, rules));
        obsolete = new Evidence("obsolete", -rules.get(Setting.MARGIN) / 2, "the old entry was obsolete");
    }

    Candidate score(int fresh, int old) {
        List<Evidence> evidence = context(fresh, old);
        evidence.add(0, source.judge(fresh, old));
        return new Candidate(old, evidence);
    }

    /** Null where the score is sure to be under the floor, which spares most comparisons of text. */
    @Nullable
    Candidate scoreFrom(int floor, int fresh, int old) {
        var candidate = new Candidate(old, context(fresh, old));
        if (candidate.score() + source.ceiling(fresh, old) < floor) {
            return null;
        }
        candidate.evidence().add(0, source.judge(fresh, old));
        return candidate.score() < floor ? null : candidate;
    }

    void refresh() {
        context.parallelStream().forEach(Signal::refresh);
    }

    void oldTerms(int old, LongConsumer terms) {
        context.forEach(signal -> signal.oldTerms(old, terms));
    }

    void freshTerms(int fresh, LongConsumer terms) {
        context.forEach(signal -> signal.freshTerms(fresh, terms));
    }

    SourceSignal source() {
        return source;
    }

    KeySignal key() {
        return key;
    }

    LocationSignal location() {
        return location;
    }

    List<Matching.Change> changes() {
        return context.stream()
                .flatMap(signal -> signal.changes().stream())
                .sorted(Comparator.comparingInt(change -> -change.entries()))
                .limit(200)
                .toList();
    }

    private List<Evidence> context(int fresh, int old) {
        var evidence = new ArrayList<Evidence>(5);
        for (Signal signal : context) {
            Evidence found = signal.judge(fresh, old);
            if (found != null) {
                evidence.add(found);
            }
        }
        if (pairs.old(old).obsolete()) {
            evidence.add(obsolete);
        }
        return evidence;
    }
}
