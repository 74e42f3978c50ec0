package porekey.match;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Whether the extracted comments and metadata agree. A line counts only as far as such lines survive in the anchors. */
final class CommentSignal implements Signal {
    private static final double LIKENESS = 0.6;
    private static final double MISMATCH = 0.3;

    private final Pairs pairs;
    private final int weight;
    private final Census oldLines;
    private final Census freshLines;
    private final Lazy<Vocabulary.Bag> oldWords;
    private final Lazy<Vocabulary.Bag> freshWords;
    private final double survival;
    private final double precision;

    CommentSignal(Pairs pairs, RuleSet rules) {
        this.pairs = pairs;
        weight = rules.get(Setting.COMMENT);
        oldLines = count(pairs.old());
        freshLines = count(pairs.fresh());
        var vocabulary =
                new Vocabulary(pairs.fresh().size(), entry -> pairs.fresh(entry).notes());
        oldWords = new Lazy<>(
                pairs.old().size(), entry -> vocabulary.bag(pairs.old(entry).notes()));
        freshWords = new Lazy<>(
                pairs.fresh().size(), entry -> vocabulary.bag(pairs.fresh(entry).notes()));

        int held = 0;
        int misled = 0;
        int[] sample = Pairs.sample(Arrays.stream(pairs.anchors())
                .filter(entry -> noted(entry, pairs.oldOf(entry)))
                .toArray());
        for (int entry : sample) {
            List<String> before = pairs.old(pairs.oldOf(entry)).notes();
            List<String> now = pairs.fresh(entry).notes();
            held += Collections.disjoint(before, now) ? 0 : 1;
            misled += before.stream().anyMatch(note -> !now.contains(note) && freshLines.count(Hashes.of(note)) == 1)
                    ? 1
                    : 0;
        }
        survival = held / (sample.length + 1.0);
        precision = (held + 1.0) / (held + 3 * misled + 1);
    }

    @Override
    public @Nullable Evidence judge(int fresh, int old) {
        if (!noted(fresh, old)) {
            return null;
        }
        int total = Math.max(pairs.old().size(), pairs.fresh().size());
        double rarest = 0;
        for (String note : pairs.fresh(fresh).notes()) {
            int company = Math.max(oldLines.count(Hashes.of(note)), freshLines.count(Hashes.of(note)));
            if (company < total && pairs.old(old).notes().contains(note)) {
                rarest = Math.max(rarest, Census.rarity(company, total));
            }
        }
        double overlap = Vocabulary.overlap(oldWords.get(old), freshWords.get(fresh));
        if (pairs.fresh(fresh).notes().equals(pairs.old(old).notes())) {
            return Signal.evidence(Setting.COMMENT, weight, Math.sqrt(rarest) * precision, "the same comment");
        }
        double byWords = LIKENESS * overlap * overlap - MISMATCH * survival;
        double share = precision * (rarest == 0 ? byWords : Math.max(byWords, rarest * (0.5 + 0.4 * overlap)));
        return Signal.evidence(Setting.COMMENT, weight, share, share > 0 ? "a similar comment" : "another comment");
    }

    @Override
    public void oldTerms(int old, LongConsumer terms) {
        pairs.old(old).notes().forEach(note -> terms.accept(~Hashes.of(note)));
    }

    @Override
    public void freshTerms(int fresh, LongConsumer terms) {
        pairs.fresh(fresh).notes().forEach(note -> terms.accept(~Hashes.of(note)));
    }

    private boolean noted(int fresh, int old) {
        return !pairs.fresh(fresh).notes().isEmpty() && !pairs.old(old).notes().isEmpty();
    }

    private static Census count(List<Unit> units) {
        var counts = new Census();
        units.forEach(unit -> unit.notes().forEach(note -> counts.add(Hashes.of(note))));
        return counts;
    }
}
