package porekey.match.text;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import porekey.match.bulk.Hashes;

/**
 * A source, prepared for comparing with others: folded to its letters and digits, with its three-letter pieces.
 * Chinese and Japanese characters each count as a word.
 */
public final class ComparableText {
    /** Of the likeness with markup and that without, the better counts this much: an edit seldom changes both. */
    private static final double BETTER_VIEW = 0.8;

    /** The rest. */
    private static final double WORSE_VIEW = 0.2;

    /** The share of their letters that unrelated texts can have in the same order. */
    private static final double ORDER_BY_CHANCE = 0.5;

    /** A generous bound on how that share grows with the share of common pieces. */
    private static final double ORDER_PER_PIECE = 0.7;

    /** So many first letters of a word are a term too, to find it under another ending. */
    private static final int STEM = 4;

    /** The order of characters is compared this far; the pieces cover the rest. */
    private static final int LONGEST_ORDERED = 2048;

    private final char[] folded;
    private final int[] pieces;
    private final @Nullable ComparableText visible;

    private ComparableText(String source, @Nullable ComparableText visible) {
        folded = fold(source);
        pieces = pieces(folded);
        this.visible = visible;
    }

    public static ComparableText of(String source) {
        String untagged = Slots.withoutTags(source);
        return new ComparableText(
                source, untagged.equals(source) || untagged.isBlank() ? null : new ComparableText(untagged, null));
    }

    /**
     * From 0 to 1: half by the pieces that both have, half by the characters that both have in the same order. Markup
     * can be most of a source, so the text without it has a vote too.
     *
     * @param worthIt told a quick estimate from above, which is then the answer if it says no
     */
    public double likeness(ComparableText other, DoublePredicate worthIt) {
        boolean marked = visible != null || other.visible != null;
        ComparableText seen = visible == null ? this : visible;
        ComparableText otherSeen = other.visible == null ? other : other.visible;
        double shared = sharedPieces(other);
        double sharedSeen = marked ? seen.sharedPieces(otherSeen) : shared;
        double estimate =
                blend(shared + mostInOrder(other, shared), sharedSeen + seen.mostInOrder(otherSeen, sharedSeen));
        if (!worthIt.test(estimate)) {
            return estimate;
        }
        double whole = shared + inOrder(other);
        return blend(whole, marked ? sharedSeen + seen.inOrder(otherSeen) : whole);
    }

    private static double blend(double one, double other) {
        return (BETTER_VIEW * Math.max(one, other) + WORSE_VIEW * Math.min(one, other)) / 2;
    }

    private double inOrder(ComparableText other) {
        int length = Math.min(folded.length, LONGEST_ORDERED);
        int otherLength = Math.min(other.folded.length, LONGEST_ORDERED);
        return 2.0
                * Subsequence.longestCommon(folded, length, other.folded, otherLength)
                / Math.max(1, length + otherLength);
    }

    /** Unrelated texts have up to half their letters in the same order; much more than that takes shared pieces. */
    private double mostInOrder(ComparableText other, double sharedPieces) {
        int length = Math.min(folded.length, LONGEST_ORDERED);
        int otherLength = Math.min(other.folded.length, LONGEST_ORDERED);
        return Math.min(
                ORDER_BY_CHANCE + ORDER_PER_PIECE * sharedPieces,
                2.0 * Math.min(length, otherLength) / Math.max(1, length + otherLength));
    }

    /** From 0 to 1: how many pieces both have. Cheap, and blind to the order of words. */
    private double sharedPieces(ComparableText other) {
        int shared = 0;
        int[] ones = pieces;
        int[] others = other.pieces;
        // Without a branch, which would be guessed wrong half of the time.
        for (int i = 0, j = 0; i < ones.length && j < others.length; ) {
            long difference = (long) ones[i] - others[j];
            int notLess = (int) (~difference >>> 63);
            int notMore = (int) ((difference - 1) >>> 63);
            shared += notLess & notMore;
            i += notMore;
            j += notLess;
        }
        return 2.0 * shared / Math.max(1, pieces.length + other.pieces.length);
    }

    /** How much it says, in about as many letters as English would take. */
    public int substance() {
        return (visible == null ? this : visible).pieces.length;
    }

    /** Index terms: each word, its first letters, and each pair of words. */
    public static void terms(String source, LongConsumer terms) {
        char[] text = fold(source);
        long last = 0;
        long word = 0;
        long whole = 0;
        for (int i = 0, length = 0; i <= text.length; i++) {
            char c = i < text.length ? text[i] : ' ';
            whole = c == ' ' ? whole : Hashes.next(whole, c);
            if (length > 0 && (c == ' ' || Scripts.isUnspaced(c) || Scripts.isUnspaced(text[i - 1]))) {
                terms.accept(word);
                terms.accept(Hashes.mix(last, word));
                last = word;
                word = 0;
                length = 0;
            }
            if (c != ' ') {
                if (length++ == STEM) {
                    terms.accept(word);
                }
                word = Hashes.next(word, c);
            }
        }
        terms.accept(~whole);
    }

    /** Lower case, with one space for each run of other characters. An accelerator mark vanishes without a gap. */
    private static char[] fold(String source) {
        char[] folded = source.toCharArray();
        int length = 0;
        for (char c : folded) {
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
                folded[length++] = c;
            } else if ((c >= 'A' && c <= 'Z') || (c >= 128 && isWordPart(c))) {
                folded[length++] = Character.toLowerCase(c);
            } else if (length > 0 && folded[length - 1] != ' ' && c != '&' && c != '~' && c != '_') {
                folded[length++] = ' ';
            }
        }
        length -= length > 0 && folded[length - 1] == ' ' ? 1 : 0;
        return length == 0 ? source.toCharArray() : Arrays.copyOf(folded, length);
    }

    private static boolean isWordPart(char c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.SURROGATE;
    }

    private static int[] pieces(char[] text) {
        var pieces = new int[2 * text.length];
        int count = 0;
        for (int i = 0; i < text.length; i++) {
            int before = i == 0 ? ' ' : text[i - 1];
            int after = i + 1 == text.length ? ' ' : text[i + 1];
            if (Scripts.isUnspaced(text[i])) {
                pieces[count++] = text[i];
                pieces[count++] = text[i] * 65_599 + after;
            } else {
                pieces[count++] = (before * 8191 + text[i]) * 131_071 + after;
            }
        }
        pieces = Arrays.copyOf(pieces, count);
        Arrays.sort(pieces);
        return pieces;
    }
}
