package porekey.match.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.bulk.Hashes;

/** Sums the {@link Signals} for one pair of entries. */
public final class Scorer {
    /** So many changes are more than a person reads. */
    private static final int MOST_CHANGES = 200;

    /** Under the default margin: it settles nothing alone, but a live twin comes first. */
    private static final Evidence OBSOLETE = new Evidence("obsolete", -10, "the old entry was obsolete");

    private final Pairs pairs;
    private final Learned learned;
    private final SourceSignal source;
    private final Signal[] context;

    /** Learns from the links that the pairs hold now. */
    public Scorer(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        learned = Learned.from(pairs, rules);
        source = new SourceSignal(pairs, rules);
        context = Signals.ofContext(learned);
    }

    private Scorer(Scorer other, Signal[] context) {
        pairs = other.pairs;
        learned = other.learned;
        source = other.source;
        this.context = context;
    }

    /** A scorer like this one, for which these keys count next to nothing. */
    public Scorer doubting(DoubtfulKeys doubtful) {
        return new Scorer(
                this,
                Arrays.stream(context)
                        .map(signal -> signal instanceof KeySignal key ? new KeySignal(key, doubtful) : signal)
                        .toArray(Signal[]::new));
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

    public KeyChanges keys() {
        return learned.keys();
    }

    public LocationSignal location() {
        return learned.location();
    }

    Locations locations() {
        return learned.locations();
    }

    public List<Matching.Change> changes() {
        return Arrays.stream(context)
                .parallel()
                .flatMap(signal -> signal.changes().stream())
                .sorted(Comparator.comparingInt(change -> -change.entries()))
                .limit(MOST_CHANGES)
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
            evidence.add(OBSOLETE);
        }
        return evidence;
    }
}
