package porekey.match.signal;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Matching;
import porekey.match.Rewrite;
import porekey.match.RuleSet;
import porekey.match.bulk.EntryCache;
import porekey.match.bulk.Hashes;
import porekey.match.signal.Renames.Spellings;
import porekey.match.text.NameParts;

/** What the anchors show of the keys: whether they are related at all, which were renamed, and where counters shifted. */
public final class KeyChanges {
    private final Pairs pairs;
    private final NeighbourSignal neighbours;
    private final Keys oldKeys;
    private final Keys freshKeys;
    private final double relatedShare;
    private final boolean telling;
    private final Renames renames;
    private final EntryCache<Spellings> spellings;
    private final BitSet shifting = new BitSet();
    private final boolean keysMislead;
    private final boolean numbersMislead;

    KeyChanges(Pairs pairs, RuleSet rules, NeighbourSignal neighbours) {
        this.pairs = pairs;
        this.neighbours = neighbours;
        oldKeys = new Keys(pairs.old(), rules.rewriter(Rewrite.Field.KEY));
        freshKeys = new Keys(pairs.fresh(), UnaryOperator.identity());
        int[] anchors = keyedAnchors();
        int[] sample = Pairs.sample(anchors);
        long related =
                Arrays.stream(sample).filter(entry -> related(example(entry))).count();
        relatedShare = (related + 1.0) / (sample.length + 1);
        // Random keys teach nothing, and a million of them would take long to say so.
        telling = related > 0 || sample.length == 0;
        renames = new Renames(telling ? examples() : List.of());
        renamedOntoNewTexts().forEach(renames::doubt);
        spellings = new EntryCache<>(pairs.old().size(), entry -> renames.spellings(oldKey(entry)));

        Arrays.stream(anchors)
                .filter(anchor -> tookOrLeftAKeyInUse(anchor) || (telling && wasRenumbered(anchor)))
                .forEach(shifting::set);
        keysMislead = mislead(sample);
        numbersMislead = mislead(Arrays.stream(sample)
                .filter(entry -> NumberedKeys.isNumbered(freshKeys.of(entry)))
                .toArray());
    }

    Keys old() {
        return oldKeys;
    }

    Keys fresh() {
        return freshKeys;
    }

    /** The share of the anchors whose old and new keys have a word in common. */
    double relatedShare() {
        return relatedShare;
    }

    boolean areTelling() {
        return telling;
    }

    boolean anyRenamed() {
        return !renames.isEmpty();
    }

    Spellings spellings(int old) {
        return spellings.get(old);
    }

    List<Matching.Change> renames() {
        return renames.changes("key", examples());
    }

    /** After the rule set's rewrites. */
    public String oldKey(int old) {
        return oldKeys.of(old);
    }

    /** As it is written, or after the rule set's rewrites. */
    public boolean isSame(int fresh, int old) {
        return freshKeys.same(fresh, oldKeys, old)
                || (oldKeys.isRewritten(old)
                        && freshKeys.of(fresh).equals(pairs.old(old).key()));
    }

    public boolean hasContext(int fresh) {
        return freshKeys.isContext(fresh);
    }

    public boolean hadContext(int old) {
        return oldKeys.isContext(old);
    }

    /** By a rename that several anchors prove, or by a shift of counters. */
    boolean isRenamed(int fresh, int old) {
        return freshKeys.of(fresh).equals(renamedKey(old))
                || (mayHaveShifted(fresh) && NumberedKeys.sameButForNumbers(freshKeys.of(fresh), oldKey(old)));
    }

    /** The key that a rename beyond doubt gives an old entry in place of its own, if one does. */
    public @Nullable String renamedKey(int old) {
        String renamed = renames.isEmpty() ? null : spellings.get(old).proven();
        return oldKey(old).equals(renamed) ? null : renamed;
    }

    /** Counters need not be digits, so anchors that took over one another's keys tell of a shift too. */
    public boolean mayHaveShifted(int fresh) {
        if (shifting.isEmpty()) {
            return false;
        }
        String key = pairs.fresh(fresh).key();
        // It takes a shifted anchor on both sides, or one of its own series.
        int shiftedSides = 0;
        for (Direction side : Direction.BOTH) {
            int anchor = neighbours.anchor(fresh, side);
            if (anchor != Pairs.NONE && shifting.get(anchor)) {
                shiftedSides +=
                        NumberedKeys.sameButForNumbers(key, pairs.fresh(anchor).key()) ? 2 : 1;
            }
        }
        return shiftedSides >= 2 || keysMislead || (numbersMislead && NumberedKeys.isNumbered(key));
    }

    private List<String> renamedOntoNewTexts() {
        if (renames.isEmpty()) {
            return List.of();
        }
        var ofNewTexts = new LongOpenHashSet();
        IntStream.range(0, pairs.fresh().size())
                .filter(entry -> !pairs.isKnown(entry))
                .forEach(entry -> ofNewTexts.add(freshKeys.hash(entry)));
        return IntStream.range(0, pairs.old().size())
                .filter(old -> !pairs.isTaken(old) && freshKeys.bearers(oldKeys.hash(old)) == 0)
                .mapToObj(this::oldKey)
                .filter(key ->
                        ofNewTexts.contains(Hashes.of(renames.spellings(key).likely())))
                .toList();
    }

    private boolean changed(int anchor) {
        return !spellings(pairs.oldOf(anchor))
                .proven()
                .equals(pairs.fresh(anchor).key());
    }

    private boolean mislead(int[] anchors) {
        return Arrays.stream(anchors).filter(shifting::get).count()
                > 1 + Arrays.stream(anchors).filter(entry -> !changed(entry)).count();
    }

    private boolean tookOrLeftAKeyInUse(int anchor) {
        int old = pairs.oldOf(anchor);
        long before =
                renames.isEmpty() ? oldKeys.hash(old) : Hashes.of(spellings(old).proven());
        // A context that several entries share is in use whatever happens.
        return (freshKeys.bearers(before) == 1 || oldKeys.bearers(freshKeys.hash(anchor)) == 1) && changed(anchor);
    }

    /** Counters with gaps between them, such as line numbers, shift without landing on one another. */
    private boolean wasRenumbered(int anchor) {
        int old = pairs.oldOf(anchor);
        return !freshKeys.same(anchor, oldKeys, old)
                && NumberedKeys.sameButForNumbers(freshKeys.of(anchor), oldKey(old));
    }

    private static boolean related(Renames.Example keys) {
        List<String> words = NameParts.words(keys.fresh());
        return !Collections.disjoint(words, NameParts.words(keys.old()));
    }

    private int[] keyedAnchors() {
        return Arrays.stream(pairs.anchors())
                .filter(entry -> freshKeys.isOwn(entry) && oldKeys.isOwn(pairs.oldOf(entry)))
                .toArray();
    }

    private List<Renames.Example> examples() {
        return Arrays.stream(keyedAnchors()).mapToObj(this::example).toList();
    }

    private Renames.Example example(int anchor) {
        return new Renames.Example(
                oldKey(pairs.oldOf(anchor)), pairs.fresh(anchor).key());
    }
}
