package porekey.match;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Whether both entries have the same key, after the renames that were stated or learned. A key with a number is
 * trusted only as far as the anchors show that such keys stay with their entries.
 */
final class KeySignal implements Signal {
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
    private final UnaryOperator<String> stated;
    private final Census oldKeys = new Census();
    private final Census freshKeys = new Census();
    private final Renames renames;
    private final Lazy<List<String>> spellings;
    private final Lazy<Vocabulary.Bag> oldWords;
    private final Lazy<Vocabulary.Bag> freshWords;
    private final double likenessTrust;
    private final BitSet shifting = new BitSet();
    private final BitSet distrusted = new BitSet();
    private final boolean keysMislead;
    private final boolean numbersMislead;

    KeySignal(Pairs pairs, RuleSet rules, NeighbourSignal neighbours) {
        this.pairs = pairs;
        this.neighbours = neighbours;
        weight = rules.get(Setting.KEY);
        stated = rules.rewriter(Rewrite.Field.KEY);
        pairs.old().forEach(unit -> oldKeys.add(Hashes.of(stated.apply(unit.key()))));
        pairs.fresh().forEach(unit -> freshKeys.add(Hashes.of(unit.key())));

        int[] anchors = keyedAnchors();
        int[] sample = Pairs.sample(anchors);
        long related =
                Arrays.stream(sample).filter(entry -> related(example(entry))).count();
        likenessTrust = (related + 1.0) / (sample.length + 1);
        // Random keys teach nothing, and a million of them would take long to say so.
        boolean telling = related > 0 || sample.length == 0;
        renames = new Renames(telling ? examples() : List.of());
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

        Arrays.stream(anchors).filter(this::tookOrLeftAKeyInUse).forEach(shifting::set);
        keysMislead = mislead(sample);
        numbersMislead = mislead(Arrays.stream(sample)
                .filter(entry -> isNumbered(pairs.fresh(entry).key()))
                .toArray());
    }

    @Override
    public @Nullable Evidence judge(int fresh, int old) {
        Unit entry = pairs.fresh(fresh);
        boolean sameSource = pairs.sameSource(fresh, old);
        if (!entry.hasOwnKey() || !pairs.old(old).hasOwnKey()) {
            boolean neither = entry.key().equals(pairs.old(old).key());
            return neither ? Signal.evidence(Setting.KEY, weight, 1, "the same msgid, with no context") : null;
        }
        boolean same = entry.key().equals(oldKey(old));
        if (same || spellings.get(old).contains(entry.key())) {
            if (mayHaveShifted(fresh)) {
                return Signal.evidence(Setting.KEY, weight, SHIFTED, "the same key, but numbered keys shifted here");
            }
            // A bare number, or a context that many entries have, says little about a text that changed.
            int company = freshKeys.count(Hashes.of(entry.key()));
            boolean weak = !sameSource && (company > 1 || entry.key().chars().noneMatch(Character::isLetter));
            double share =
                    (weak ? REUSABLE * Census.rarity(company, pairs.fresh().size()) : 1) * (same ? 1 : RENAMED);
            return Signal.evidence(Setting.KEY, weight, share, same ? "the same key" : "the same key after a rename");
        } else if (likenessTrust < 0.1) {
            return null;
        }
        double overlap = Vocabulary.overlap(oldWords.get(old), freshWords.get(fresh));
        double share = LIKENESS * overlap * overlap * likenessTrust;
        if (share > SIBLING && !Tokens.endAlike(spellings.get(old).get(0), entry.key(), 1)) {
            share = SIBLING;
        }
        return Signal.evidence(Setting.KEY, weight, share, "a similar key");
    }

    @Override
    public void oldTerms(int old, LongConsumer terms) {
        terms.accept(Hashes.of(oldKey(old)));
        spellings.get(old).forEach(key -> terms.accept(Hashes.of(key)));
    }

    @Override
    public void freshTerms(int fresh, LongConsumer terms) {
        terms.accept(Hashes.of(pairs.fresh(fresh).key()));
    }

    @Override
    public List<Matching.Change> changes() {
        return likenessTrust < 0.1 ? List.of() : renames.changes("key", examples());
    }

    /** After the rule set's rewrites. */
    String oldKey(int old) {
        return stated.apply(pairs.old(old).key());
    }

    void distrust(int fresh) {
        distrusted.set(fresh);
    }

    /** Counters need not be digits, so anchors that took over one another's keys tell of a shift too. */
    boolean mayHaveShifted(int fresh) {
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

    static boolean sameButForNumbers(String one, String other) {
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

    private boolean changed(int anchor) {
        return !renames.proven(oldKey(pairs.oldOf(anchor)))
                .equals(pairs.fresh(anchor).key());
    }

    private boolean mislead(int[] anchors) {
        return Arrays.stream(anchors).filter(shifting::get).count()
                > 1 + Arrays.stream(anchors).filter(entry -> !changed(entry)).count();
    }

    private boolean tookOrLeftAKeyInUse(int anchor) {
        String before = renames.proven(oldKey(pairs.oldOf(anchor)));
        String now = pairs.fresh(anchor).key();
        // A context that several entries share is in use whatever happens.
        return !before.equals(now) && (freshKeys.count(Hashes.of(before)) == 1 || oldKeys.count(Hashes.of(now)) == 1);
    }

    private static boolean related(Renames.Example keys) {
        List<String> words = Tokens.of(keys.fresh()).stream().map(Tokens::word).toList();
        return Tokens.of(keys.old()).stream()
                .map(Tokens::word)
                .anyMatch(word -> !word.isEmpty() && words.contains(word));
    }

    private int[] keyedAnchors() {
        return Arrays.stream(pairs.anchors())
                .filter(entry -> pairs.fresh(entry).hasOwnKey()
                        && pairs.old(pairs.oldOf(entry)).hasOwnKey())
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
