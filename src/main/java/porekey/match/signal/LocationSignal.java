package porekey.match.signal;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.place.KnownPath;
import porekey.match.place.PathSet;
import porekey.match.place.PathTable;
import porekey.match.place.Place;
import porekey.match.text.NameParts;
import porekey.match.text.Rarity;
import porekey.match.text.Vocabulary;

/** Whether both entries are in the same asset, file or property, after the renames that were stated or learned. */
public final class LocationSignal implements Signal {
    public static final Setting WEIGHT =
            Setting.weight("location", 80, "The same or a similar asset, file or property");

    /** The share for the same list, where the index has moved. The line signal gives the rest. */
    private static final double SHIFTED_LIST = 0.5;

    /** The power of its rarity that a shared path is worth to an edited source. Over 1, so that a large file gives little. */
    private static final double EDITED_RARITY = 1.25;

    // A path that is not the same one earns LIKENESS * overlap^2, and loses MISMATCH where paths usually survive.
    private static final double LIKENESS = 0.75;
    private static final double MISMATCH = 0.25;
    /** The most for another property of the same asset: a door's prompt is not its status. Under the default margin. */
    private static final double SIBLING = 0.2;
    /** A location that this few entries share is one place, not a table or a file. */
    static final int ONE_PLACE = 3;

    private final Pairs pairs;
    private final Weight weight;
    private final Locations locations;
    private final LineSignal lines;
    private final Vocabulary vocabulary;
    private final double survival;
    private final double precision;

    LocationSignal(Pairs pairs, RuleSet rules, Locations locations, LineSignal lines) {
        this.pairs = pairs;
        this.locations = locations;
        this.lines = lines;
        weight = new Weight(WEIGHT, rules);
        vocabulary = new Vocabulary(
                pairs.fresh().size(), entry -> locations.fresh(entry).texts());

        int held = 0;
        int misled = 0;
        int[] sample = Pairs.sample(Arrays.stream(pairs.anchors())
                .filter(entry -> locations.areKnown(entry, pairs.oldOf(entry)))
                .toArray());
        for (int entry : sample) {
            KnownPath expected = locations.proven(pairs.oldOf(entry));
            boolean same = locations.fresh(entry).contains(expected);
            held += same ? 1 : 0;
            misled += !same && expected.freshEntries() == 1 ? 1 : 0;
        }
        survival = (held + 1.0) / (sample.length + 1);
        precision = (held + 1.0) / (held + misled + 1);
    }

    @Override
    public @Nullable Evidence judge(int fresh, int old) {
        if (!locations.areKnown(fresh, old)) {
            return null;
        } else if (lines.shifted(fresh) && locations.sameSeries(fresh, old)) {
            return weight.evidence(SHIFTED_LIST, "in the same list, whose numbers shifted");
        }
        int company = company(fresh, old);
        return company > 0 ? same(fresh, old, company) : alike(fresh, old);
    }

    /** How many entries are at the rarest path that both have; 0 if they share none. */
    public int company(int fresh, int old) {
        return locations.fresh(fresh).company(locations.old(old));
    }

    /** Whether both are at the very same spot. In a source file, that takes the same line. */
    public boolean isOnePlace(int fresh, int old) {
        List<String> now = pairs.fresh(fresh).locations();
        if (!now.isEmpty() && Place.of(now.get(0)).hasLine()) {
            return pairs.old(old).locations().contains(now.get(0));
        }
        int company = company(fresh, old);
        return company > 0 && company <= ONE_PLACE;
    }

    /** Whether a new entry that was collapsed from several stands where the rival stood, or may have moved to, and the best did not. */
    public boolean hasAPlaceOfItsOwn(int fresh, int rival, int best) {
        if (!locations.areKnown(fresh, rival) || locations.asWritten().fresh().hasOneLocation(fresh)) {
            return false;
        }
        List<String> now = pairs.fresh(fresh).locations();
        List<String> theirs = pairs.old(best).locations();
        return locations.fresh(fresh).sharesBeyond(locations.old(rival), locations.old(best))
                || pairs.old(rival).locations().stream()
                        .limit(ONE_PLACE)
                        .anyMatch(place -> !theirs.contains(place) && now.contains(place))
                || (now.size() > theirs.size() && mayHaveMovedInto(fresh, rival));
    }

    /** The old entry's place is gone, and the new entry has a place that was not there before. */
    private boolean mayHaveMovedInto(int fresh, int old) {
        return !locations.old(old).any(path -> path.freshEntries() > 0)
                && locations.fresh(fresh).any(path -> path.oldEntries() == 0);
    }

    private @Nullable Evidence same(int fresh, int old, int company) {
        if (company > 1 && company >= Math.min(pairs.old().size(), pairs.fresh().size())) {
            return null;
        }
        PathTable.Column before = locations.asWritten().old();
        boolean renamed = before.hasOneLocation(old)
                && !locations.fresh(fresh).contains(before.of(old).first());
        String detail = company == 1
                ? renamed
                        ? "the same location after a rename, and no other entry is there"
                        : "the same location, and no other entry is there"
                : renamed
                        ? "the same location after a rename, shared with other entries"
                        : "the same location, shared with other entries";
        double rarity =
                Rarity.of(company, Math.max(pairs.old().size(), pairs.fresh().size()));
        // Sharing a large file tells a twin from those outside it, but says little of a text that changed.
        double strength = pairs.sameSource(fresh, old) ? Math.sqrt(rarity) : StrictMath.pow(rarity, EDITED_RARITY);
        return weight.evidence(strength * precision, detail);
    }

    private @Nullable Evidence alike(int fresh, int old) {
        double overlap = Vocabulary.overlap(
                locations.old(old).words(vocabulary), locations.fresh(fresh).words(vocabulary));
        double share = LIKENESS * overlap * overlap - MISMATCH * survival;
        if (share > SIBLING
                && !NameParts.endAlike(
                        locations.old(old).first().text(),
                        locations.fresh(fresh).first().text(),
                        2)) {
            share = SIBLING;
        }
        return weight.evidence(share, share > 0 ? "a similar location" : "another location");
    }

    @Override
    public void oldTerms(int old, LongConsumer terms) {
        terms(locations.old(old), terms);
    }

    @Override
    public void freshTerms(int fresh, LongConsumer terms) {
        terms(locations.fresh(fresh), terms);
    }

    @Override
    public List<Matching.Change> changes() {
        return locations.changes();
    }

    private static void terms(PathSet paths, LongConsumer terms) {
        for (int i = 0; i < paths.size(); i++) {
            terms.accept(paths.get(i).hash());
        }
    }
}
