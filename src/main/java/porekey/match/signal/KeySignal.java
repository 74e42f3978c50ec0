package porekey.match.signal;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.Evidence;
import porekey.match.Matching;
import porekey.match.Setting;
import porekey.match.bulk.EntryCache;
import porekey.match.bulk.Hashes;
import porekey.match.text.NameParts;
import porekey.match.text.Rarity;
import porekey.match.text.Vocabulary;

/**
 * Whether both entries have the same key, after the renames that were stated or learned. A key with a number is
 * trusted only as far as the anchors show that such keys stay with their entries.
 */
public final class KeySignal implements Signal {
    public static final Setting WEIGHT = Setting.weight("key", 100, "The same or a similar key");

    /** The share for a learned rename, which is a little less sure than the very same key. */
    private static final double RENAMED = 0.8;
    /** For a key that may have slipped to another entry: enough to break a tie, and no more. */
    private static final double SHIFTED = 0.03;
    /** For a key that a new text may have been given because it was free. */
    private static final double REUSABLE = 0.4;
    /** The most for a key that only shares words, so that it stays under a rename. */
    private static final double LIKENESS = 0.6;
    /** The most for a key that ends otherwise: door.prompt is not door.status. Under the default margin. */
    private static final double SIBLING = 0.16;
    /** Where a smaller share of the anchors has related keys, a shared word is chance. */
    private static final double LEAST_RELATED = 0.1;

    private final Pairs pairs;
    private final Weight weight;
    private final KeyChanges keys;
    private final DoubtfulKeys doubtful;
    private final EntryCache<Vocabulary.Bag> oldWords;
    private final EntryCache<Vocabulary.Bag> freshWords;

    KeySignal(Learned learned) {
        pairs = learned.pairs();
        keys = learned.keys();
        weight = new Weight(WEIGHT, learned.rules());
        doubtful = DoubtfulKeys.NONE;
        var vocabulary = new Vocabulary(
                keys.areTelling() && keys.relatedShare() >= LEAST_RELATED
                        ? pairs.fresh().size()
                        : 0,
                entry -> keys.fresh().isOwn(entry) ? wordsOf(keys.fresh().of(entry)) : List.of());
        oldWords = new EntryCache<>(
                pairs.old().size(),
                entry -> vocabulary.bag(wordsOf(keys.spellings(entry).likely())));
        freshWords = new EntryCache<>(
                pairs.fresh().size(),
                entry -> vocabulary.bag(wordsOf(keys.fresh().of(entry))));
    }

    /** The same signal, but for its trust in these keys. */
    KeySignal(KeySignal trusting, DoubtfulKeys doubtful) {
        pairs = trusting.pairs;
        weight = trusting.weight;
        keys = trusting.keys;
        oldWords = trusting.oldWords;
        freshWords = trusting.freshWords;
        this.doubtful = doubtful;
    }

    @Override
    public @Nullable Evidence judge(int fresh, int old) {
        String key = keys.fresh().of(fresh);
        if (!keys.fresh().isOwn(fresh) || !keys.old().isOwn(old)) {
            return key.equals(pairs.old(old).key()) ? weight.evidence(1, "the same msgid, with no context") : null;
        } else if (keys.fresh().same(fresh, keys.old(), old)) {
            return equal(fresh, old, false);
        } else if (keys.anyRenamed()
                && (key.equals(keys.spellings(old).likely())
                        || key.equals(keys.spellings(old).proven()))) {
            return equal(fresh, old, true);
        }
        return keys.relatedShare() < LEAST_RELATED ? null : alike(fresh, old);
    }

    private @Nullable Evidence equal(int fresh, int old, boolean renamed) {
        if (doubtful.slipped().contains(fresh) || keys.mayHaveShifted(fresh)) {
            return weight.evidence(SHIFTED, "the same key, but numbered keys shifted here");
        } else if (!renamed && doubtful.takenOver().contains(fresh)) {
            return weight.evidence(SHIFTED, "the same key, but a rename gives it to a twin");
        }
        // A bare number, or a context that many entries have, says little about a text that changed.
        int company = keys.fresh().bearers(keys.fresh().hash(fresh));
        boolean weak = !pairs.sameSource(fresh, old)
                && (company > 1 || keys.fresh().of(fresh).chars().noneMatch(Character::isLetter));
        double share = weak ? REUSABLE * Rarity.of(company, pairs.fresh().size()) : 1;
        return renamed
                ? weight.evidence(share * RENAMED, "the same key after a rename")
                : weight.evidence(share, "the same key");
    }

    private @Nullable Evidence alike(int fresh, int old) {
        double overlap = Vocabulary.overlap(oldWords.get(old), freshWords.get(fresh));
        double share = LIKENESS * overlap * overlap * keys.relatedShare();
        if (share > SIBLING
                && !NameParts.endAlike(
                        keys.spellings(old).likely(), keys.fresh().of(fresh), 1)) {
            share = SIBLING;
        }
        return weight.evidence(share, "a similar key");
    }

    @Override
    public void oldTerms(int old, LongConsumer terms) {
        terms.accept(keys.old().hash(old));
        if (keys.anyRenamed()) {
            terms.accept(Hashes.of(keys.spellings(old).likely()));
            terms.accept(Hashes.of(keys.spellings(old).proven()));
        }
    }

    @Override
    public void freshTerms(int fresh, LongConsumer terms) {
        terms.accept(keys.fresh().hash(fresh));
    }

    @Override
    public List<Matching.Change> changes() {
        return keys.relatedShare() < LEAST_RELATED ? List.of() : keys.renames();
    }

    /** A number that two different keys share may be chance. */
    private static List<String> wordsOf(String key) {
        return List.of(NumberedKeys.isNumbered(key) ? NumberedKeys.withoutDigits(key) : key);
    }
}
