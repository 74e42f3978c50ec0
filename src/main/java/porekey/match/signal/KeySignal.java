package porekey.match.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Matching;
import porekey.match.Rewrite;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.bulk.Census;
import porekey.match.bulk.Hashes;
import porekey.match.bulk.Lazy;
import porekey.match.text.Tokens;
import porekey.match.text.Vocabulary;

/**
 * Whether both entries have the same key, after the renames that were stated or learned. A key with a number is
 * trusted only as far as the anchors show that such keys stay with their entries.
 */
public final class KeySignal implements Signal {
    private static final double RENAMED = 0.8;
    private static final double SHIFTED = 0.03;
    private static final double REUSABLE = 0.4;
    private static final double LIKENESS = 0.6;
    /** The most for a key that ends otherwise: door.prompt is not door.status. Under the default margin. */
    private static final double SIBLING = 0.16;

    private static final int OPAQUE_LENGTH = 16;

    private final Pairs pairs;
    private final int weight;
    private final NeighbourSignal neighbours;
    private final Keys oldKeys;
    private final Keys freshKeys;
    private final Renames renames;
    private final Lazy<List<String>> spellings;
    private final Lazy<Vocabulary.Bag> oldWords;
    private final Lazy<Vocabulary.Bag> freshWords;
    private final double likenessTrust;
    private final BitSet shifting = new BitSet();
    private final BitSet distrusted = new BitSet();
    private final BitSet takenOver = new BitSet();
    private final boolean keysMislead;
    private final boolean numbersMislead;

    KeySignal(Pairs pairs, RuleSet rules, NeighbourSignal neighbours) {
        this.pairs = pairs;
        this.neighbours = neighbours;
        weight = rules.get(Setting.KEY);
        oldKeys = new Keys(pairs.old(), rules.rewriter(Rewrite.Field.KEY));
        freshKeys = new Keys(pairs.fresh(), UnaryOperator.identity());
        int[] anchors = keyedAnchors();
        int[] sample = Pairs.sample(anchors);
        long related =
                Arrays.stream(sample).filter(entry -> related(example(entry))).count();
        likenessTrust = (related + 1.0) / (sample.length + 1);
        // Random keys teach nothing, and a million of them would take long to say so.
        boolean telling = related > 0 || sample.length == 0;
        renames = new Renames(telling ? examples() : List.of());
        renamedOntoNewTexts().forEach(renames::doubt);
        var vocabulary = new Vocabulary(
                telling ? pairs.fresh().size() : 0,
                entry -> wordsOf(pairs.fresh(entry).key()));
        spellings = new Lazy<>(
                pairs.old().size(), entry -> List.of(renames.likely(oldKey(entry)), renames.proven(oldKey(entry))));
        oldWords = new Lazy<>(
                pairs.old().size(),
                entry -> vocabulary.bag(wordsOf(spellings.get(entry).get(0))));
        freshWords = new Lazy<>(
                pairs.fresh().size(),
                entry -> vocabulary.bag(wordsOf(pairs.fresh(entry).key())));

        Arrays.stream(anchors)
                .filter(anchor -> tookOrLeftAKeyInUse(anchor) || (telling && wasRenumbered(anchor)))
                .forEach(shifting::set);
        keysMislead = mislead(sample);
        numbersMislead = mislead(Arrays.stream(sample)
                .filter(entry -> isNumbered(pairs.fresh(entry).key()))
                .toArray());
    }

    @Override
    public @Nullable Evidence judge(int fresh, int old) {
        if (!freshKeys.isOwn(fresh) || !oldKeys.isOwn(old)) {
            boolean neither = freshKeys.of(fresh).equals(pairs.old(old).key());
            return neither ? Signal.evidence(Setting.KEY, weight, 1, "the same msgid, with no context") : null;
        }
        boolean same = freshKeys.same(fresh, oldKeys, old);
        if (same || (!renames.isEmpty() && spellings.get(old).contains(freshKeys.of(fresh)))) {
            if (mayHaveShifted(fresh)) {
                return Signal.evidence(Setting.KEY, weight, SHIFTED, "the same key, but numbered keys shifted here");
            } else if (same && takenOver.get(fresh)) {
                return Signal.evidence(Setting.KEY, weight, SHIFTED, "the same key, but a rename gives it to a twin");
            }
            // A bare number, or a context that many entries have, says little about a text that changed.
            int company = freshKeys.bearers(freshKeys.hash(fresh));
            boolean weak = !pairs.sameSource(fresh, old)
                    && (company > 1 || freshKeys.of(fresh).chars().noneMatch(Character::isLetter));
            double share =
                    (weak ? REUSABLE * Census.rarity(company, pairs.fresh().size()) : 1) * (same ? 1 : RENAMED);
            return Signal.evidence(Setting.KEY, weight, share, same ? "the same key" : "the same key after a rename");
        } else if (likenessTrust < 0.1) {
            return null;
        }
        double overlap = Vocabulary.overlap(oldWords.get(old), freshWords.get(fresh));
        double share = LIKENESS * overlap * overlap * likenessTrust;
        if (share > SIBLING && !Tokens.endAlike(spellings.get(old).get(0), freshKeys.of(fresh), 1)) {
            share = SIBLING;
        }
        return Signal.evidence(Setting.KEY, weight, share, "a similar key");
    }

    @Override
    public void oldTerms(int old, LongConsumer terms) {
        terms.accept(oldKeys.hash(old));
        if (!renames.isEmpty()) {
            spellings.get(old).forEach(key -> terms.accept(Hashes.of(key)));
        }
    }

    @Override
    public void freshTerms(int fresh, LongConsumer terms) {
        terms.accept(freshKeys.hash(fresh));
    }

    @Override
    public List<Matching.Change> changes() {
        return likenessTrust < 0.1 ? List.of() : renames.changes("key", examples());
    }

    /** After the rule set's rewrites. */
    public String oldKey(int old) {
        return oldKeys.of(old);
    }

    /** As it is written, or after the rule set's rewrites. */
    public boolean isSame(int fresh, int old) {
        return freshKeys.same(fresh, oldKeys, old)
                || freshKeys.of(fresh).equals(pairs.old(old).key());
    }

    boolean isSameOrRenamed(int fresh, int old) {
        return isSame(fresh, old)
                || freshKeys.of(fresh).equals(renamedKey(old))
                || (mayHaveShifted(fresh) && sameButForNumbers(freshKeys.of(fresh), oldKey(old)));
    }

    /** The key that a rename beyond doubt gives an old entry in place of its own, if one does. */
    public @Nullable String renamedKey(int old) {
        String renamed = renames.isEmpty() ? null : spellings.get(old).get(1);
        return oldKey(old).equals(renamed) ? null : renamed;
    }

    /** Renames take this entry's key from one twin and give it to another, as when two blocks trade names. */
    public void noteTakeover(int fresh) {
        takenOver.set(fresh);
    }

    public void distrust(int fresh) {
        distrusted.set(fresh);
    }

    /** Counters need not be digits, so anchors that took over one another's keys tell of a shift too. */
    public boolean mayHaveShifted(int fresh) {
        if (distrusted.get(fresh) || shifting.isEmpty()) {
            return distrusted.get(fresh);
        }
        String key = pairs.fresh(fresh).key();
        int shiftedSides = 0;
        for (Side side : Side.BOTH) {
            int anchor = neighbours.anchor(fresh, side);
            if (anchor != Pairs.NONE && shifting.get(anchor)) {
                shiftedSides += sameButForNumbers(key, pairs.fresh(anchor).key()) ? 2 : 1;
            }
        }
        return shiftedSides >= 2 || keysMislead || (numbersMislead && isNumbered(key));
    }

    public static boolean sameButForNumbers(String one, String other) {
        return isNumbered(one) && withoutDigits(one).equals(withoutDigits(other));
    }

    /** Whether it has a counter in it. The digits of a GUID or a hash are none. */
    private static boolean isNumbered(String key) {
        boolean digit = false;
        boolean letter = false;
        for (int i = 0, run = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            digit |= c >= '0' && c <= '9';
            run = Character.digit(c, 16) >= 0 || (c == '-' && run > 0) ? run + 1 : 0;
            letter = run > 0 && (letter || Character.isLetter(c));
            if (run >= OPAQUE_LENGTH && letter) {
                return false;
            }
        }
        return digit;
    }

    /** A number that two different keys share may be chance. */
    private static List<String> wordsOf(String key) {
        return List.of(isNumbered(key) ? withoutDigits(key) : key);
    }

    private static String withoutDigits(String key) {
        var rest = new StringBuilder();
        key.chars().filter(c -> c < '0' || c > '9').forEach(c -> rest.append((char) c));
        return rest.toString();
    }

    private List<String> renamedOntoNewTexts() {
        if (renames.isEmpty()) {
            return List.of();
        }
        var ofNewTexts = new Census();
        IntStream.range(0, pairs.fresh().size())
                .filter(entry -> !pairs.isKnown(entry))
                .forEach(entry -> ofNewTexts.add(freshKeys.hash(entry)));
        return IntStream.range(0, pairs.old().size())
                .filter(old -> !pairs.isTaken(old) && freshKeys.bearers(oldKeys.hash(old)) == 0)
                .mapToObj(this::oldKey)
                .filter(key -> ofNewTexts.count(Hashes.of(renames.likely(key))) > 0)
                .toList();
    }

    private boolean changed(int anchor) {
        return !renames.proven(oldKey(pairs.oldOf(anchor)))
                .equals(pairs.fresh(anchor).key());
    }

    private boolean mislead(int[] anchors) {
        return Arrays.stream(anchors).filter(shifting::get).count()
                > 1 + Arrays.stream(anchors).filter(entry -> !changed(entry)).count();
    }

    private boolean tookOrLeftAKeyInUse(int anchor) {
        int old = pairs.oldOf(anchor);
        long before = renames.isEmpty() ? oldKeys.hash(old) : Hashes.of(renames.proven(oldKey(old)));
        // A context that several entries share is in use whatever happens.
        return (freshKeys.bearers(before) == 1 || oldKeys.bearers(freshKeys.hash(anchor)) == 1) && changed(anchor);
    }

    /** Counters with gaps between them, such as line numbers, shift without landing on one another. */
    private boolean wasRenumbered(int anchor) {
        int old = pairs.oldOf(anchor);
        return !freshKeys.same(anchor, oldKeys, old) && sameButForNumbers(freshKeys.of(anchor), oldKey(old));
    }

    private static boolean related(Renames.Example keys) {
        List<String> words = Tokens.of(keys.fresh()).stream().map(Tokens::word).toList();
        return Tokens.of(keys.old()).stream()
                .map(Tokens::word)
                .anyMatch(word -> !word.isEmpty() && words.contains(word));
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
