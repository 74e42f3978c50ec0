package porekey.match.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.bulk.Aside;
import porekey.match.bulk.Hashes;

/** All signals together. A new signal joins the list in the constructor and gets a weight in {@link Setting}. */
public final class Scorer {
    private final Pairs pairs;
    private final SourceSignal source;
    private final KeySignal key;
    private final LocationSignal location;
    private final Locations locations;
    private final Signal[] context;
    private final Evidence obsolete;

    /** Learns from the links that the pairs hold now. */
    public Scorer(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        source = new SourceSignal(pairs, rules);
        ForkJoinTask<NeighbourSignal> inOrder = Aside.start(() -> new NeighbourSignal(pairs, rules));
        ForkJoinTask<KeySignal> keyed = Aside.start(() -> new KeySignal(pairs, rules, inOrder.join()));
        ForkJoinTask<CommentSignal> commented = Aside.start(() -> new CommentSignal(pairs, rules));
        locations = new Locations(pairs, rules);
        var line = new LineSignal(pairs, rules, locations);
        location = new LocationSignal(pairs, rules, locations, line);
        CommentSignal comment = commented.join();
        key = keyed.join();
        NeighbourSignal neighbours = inOrder.join();
        context = new Signal[] {key, location, line, comment, neighbours, new PlaceholderSignal(pairs, rules)};
        obsolete = new Evidence("obsolete", -rules.get(Setting.MARGIN) / 2, "the old entry was obsolete");
    }

    public Candidate score(int fresh, int old) {
        List<Evidence> evidence = context(fresh, old);
        evidence.add(0, source.judge(fresh, old));
        return new Candidate(old, evidence);
    }

    /** Null where the score is under the floor. Most comparisons of text end early. */
    public @Nullable Candidate scoreFrom(int floor, int fresh, int old) {
        var candidate = new Candidate(old, context(fresh, old));
        Evidence text = source.judgeFrom(floor - candidate.score(), fresh, old);
        if (text != null) {
            candidate.evidence().add(0, text);
        }
        return text == null ? null : candidate;
    }

    public void refresh() {
        Arrays.stream(context).parallel().forEach(Signal::refresh);
    }

    public void oldTerms(int old, LongConsumer terms) {
        for (Signal signal : context) {
            signal.oldTerms(old, terms);
        }
    }

    public void freshTerms(int fresh, LongConsumer terms) {
        for (Signal signal : context) {
            signal.freshTerms(fresh, terms);
        }
    }

    /** A hash of a new entry's terms, which changes when the anchors around it do. */
    public long situation(int fresh) {
        var hash = new long[1];
        freshTerms(fresh, term -> hash[0] = Hashes.mix(hash[0], term));
        return hash[0];
    }

    public SourceSignal source() {
        return source;
    }

    public KeySignal key() {
        return key;
    }

    public LocationSignal location() {
        return location;
    }

    Locations locations() {
        return locations;
    }

    public List<Matching.Change> changes() {
        return Arrays.stream(context)
                .parallel()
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
        if (pairs.isObsolete(old)) {
            evidence.add(obsolete);
        }
        return evidence;
    }
}
