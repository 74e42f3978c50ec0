package porekey.match.signal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Setting;
import porekey.match.Unit;
import porekey.match.bulk.EntryCache;
import porekey.match.bulk.Hashes;
import porekey.match.text.Rarity;
import porekey.match.text.Vocabulary;

/** Whether the extracted comments and metadata agree. A line counts only as far as such lines survive in the anchors. */
final class CommentSignal implements Signal {
    static final Setting WEIGHT = Setting.weight("comment", 50, "The same or similar extracted comments and metadata");

    /** The share for one rare line in common, among lines that differ. */
    private static final double SHARED_LINE = 0.5;

    /** What the words of the other lines can add to that; the sum stays under the share of an equal comment. */
    private static final double OTHER_LINES = 0.4;

    /** A comment that went to another entry outweighs this many that stayed: it may be a counter. */
    private static final int MISLEADING = 3;

    /** The most for comments that only share words. */
    private static final double LIKENESS = 0.6;
    /** What another comment costs, where comments usually survive. */
    private static final double MISMATCH = 0.3;
    /** A collapsed entry has a line for each of its keys, and the first few tell enough. */
    private static final int MOST_LINES = 32;

    private final Pairs pairs;
    private final Weight weight;
    private final BitSet oldNoted = new BitSet();
    private final BitSet freshNoted = new BitSet();
    private final Long2IntOpenHashMap oldLines;
    private final Long2IntOpenHashMap freshLines;
    private final EntryCache<Vocabulary.Bag> oldWords;
    private final EntryCache<Vocabulary.Bag> freshWords;
    private final double survival;
    private final double precision;

    CommentSignal(Learned learned) {
        pairs = learned.pairs();
        weight = new Weight(WEIGHT, learned.rules());
        oldLines = count(pairs.old(), oldNoted);
        freshLines = count(pairs.fresh(), freshNoted);
        var vocabulary = new Vocabulary(pairs.fresh().size(), entry -> notes(pairs.fresh(entry)));
        oldWords = new EntryCache<>(pairs.old().size(), entry -> vocabulary.bag(notes(pairs.old(entry))));
        freshWords = new EntryCache<>(pairs.fresh().size(), entry -> vocabulary.bag(notes(pairs.fresh(entry))));

        int held = 0;
        int misled = 0;
        int[] sample = Pairs.sample(Arrays.stream(pairs.anchors())
                .filter(entry -> noted(entry, pairs.oldOf(entry)))
                .toArray());
        for (int entry : sample) {
            List<String> before = notes(pairs.old(pairs.oldOf(entry)));
            List<String> now = notes(pairs.fresh(entry));
            held += Collections.disjoint(before, now) ? 0 : 1;
            misled += before.stream().anyMatch(note -> !now.contains(note) && freshLines.get(Hashes.of(note)) == 1)
                    ? 1
                    : 0;
        }
        survival = held / (sample.length + 1.0);
        precision = (held + 1.0) / (held + MISLEADING * misled + 1);
    }

    @Override
    public @Nullable Evidence judge(int fresh, int old) {
        if (!noted(fresh, old)) {
            return null;
        }
        int total = Math.max(pairs.old().size(), pairs.fresh().size());
        double rarest = 0;
        for (String note : notes(pairs.fresh(fresh))) {
            int company = Math.max(oldLines.get(Hashes.of(note)), freshLines.get(Hashes.of(note)));
            if (company < total && notes(pairs.old(old)).contains(note)) {
                rarest = Math.max(rarest, Rarity.of(company, total));
            }
        }
        double overlap = Vocabulary.overlap(oldWords.get(old), freshWords.get(fresh));
        if (notes(pairs.fresh(fresh)).equals(notes(pairs.old(old)))) {
            return weight.evidence(Math.sqrt(rarest) * precision, "the same comment");
        }
        double byWords = LIKENESS * overlap * overlap - MISMATCH * survival;
        double share =
                precision * (rarest == 0 ? byWords : Math.max(byWords, rarest * (SHARED_LINE + OTHER_LINES * overlap)));
        return weight.evidence(share, share > 0 ? "a similar comment" : "another comment");
    }

    @Override
    public void oldTerms(int old, LongConsumer terms) {
        if (oldNoted.get(old)) {
            notes(pairs.old(old)).forEach(note -> terms.accept(~Hashes.of(note)));
        }
    }

    @Override
    public void freshTerms(int fresh, LongConsumer terms) {
        if (freshNoted.get(fresh)) {
            notes(pairs.fresh(fresh)).forEach(note -> terms.accept(~Hashes.of(note)));
        }
    }

    private static List<String> notes(Unit unit) {
        return unit.notes().size() > MOST_LINES ? unit.notes().subList(0, MOST_LINES) : unit.notes();
    }

    private boolean noted(int fresh, int old) {
        return freshNoted.get(fresh) && oldNoted.get(old);
    }

    /** Also marks the entries that have any line. */
    private static Long2IntOpenHashMap count(List<Unit> units, BitSet noted) {
        var counts = new Long2IntOpenHashMap();
        for (int entry = 0; entry < units.size(); entry++) {
            List<String> notes = notes(units.get(entry));
            if (!notes.isEmpty()) {
                noted.set(entry);
                notes.forEach(note -> counts.addTo(Hashes.of(note), 1));
            }
        }
        return counts;
    }
}
