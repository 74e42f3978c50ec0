package porekey.match.text;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts keys and paths into words, each with the separators after it, and aligns two such lists. */
public final class NameParts {
    private static final boolean[] SEPARATORS = new boolean[128];
    private static final int LONGEST_ALIGNED = 64;

    static {
        "/\\.:_,|()[]- \n".chars().forEach(c -> SEPARATORS[c] = true);
    }

    private NameParts() {}

    public static List<String> of(String text) {
        var tokens = new ArrayList<String>();
        for (int start = 0, end; start < text.length(); start = end) {
            end = end(text, start);
            tokens.add(text.substring(start, end));
        }
        return tokens;
    }

    /** Without their separators. */
    public static List<String> words(String text) {
        List<String> words = of(text);
        words.replaceAll(NameParts::word);
        words.remove("");
        return words;
    }

    public static int end(String text, int start) {
        int end = start;
        while (end < text.length() && !isSeparator(text.charAt(end))) {
            end++;
        }
        while (end < text.length() && isSeparator(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** False if none of its words has one of these hash codes. It makes no strings, unlike {@link #of}. */
    public static boolean mayHaveWord(String text, IntSet hashCodes) {
        int hash = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isSeparator(c)) {
                hash = 31 * hash + c;
            } else if (hashCodes.contains(hash)) {
                return true;
            } else {
                hash = 0;
            }
        }
        return hashCodes.contains(hash);
    }

    /** Whether both end in the same tokens: this many, or all that the first has. */
    public static boolean endAlike(String one, String other, int tokens) {
        int start = one.length();
        for (int i = 0; i < tokens; i++) {
            while (start > 0 && isSeparator(one.charAt(start - 1))) {
                start--;
            }
            while (start > 0 && !isSeparator(one.charAt(start - 1))) {
                start--;
            }
        }
        int otherStart = other.length() - (one.length() - start);
        return other.regionMatches(otherStart, one, start, one.length() - start)
                && (otherStart == 0 || isSeparator(other.charAt(otherStart - 1)));
    }

    /** The text without the separators that end it. */
    public static String word(String token) {
        int end = token.length();
        while (end > 0 && isSeparator(token.charAt(end - 1))) {
            end--;
        }
        return token.substring(0, end);
    }

    /**
     * For each count of old tokens, from 0 to all, how many new tokens they became; -1 inside a stretch that was
     * replaced by one of another length.
     */
    public static int[] align(List<String> old, List<String> fresh) {
        var became = new int[old.size() + 1];
        Arrays.fill(became, -1);
        if (old.size() > LONGEST_ALIGNED || fresh.size() > LONGEST_ALIGNED) {
            return became;
        }
        int[][] common = commonSuffixTable(old, fresh);
        int i = 0;
        int j = 0;
        while (true) {
            int oldStart = i;
            int freshStart = j;
            while ((i < old.size() || j < fresh.size())
                    && !(i < old.size() && j < fresh.size() && old.get(i).equals(fresh.get(j)))) {
                boolean dropOld = j == fresh.size() || (i < old.size() && common[i + 1][j] >= common[i][j + 1]);
                i += dropOld ? 1 : 0;
                j += dropOld ? 0 : 1;
            }
            became[oldStart] = freshStart;
            for (int k = 0; i - oldStart == j - freshStart && k < i - oldStart; k++) {
                became[oldStart + k] = freshStart + k;
            }
            became[i] = j;
            if (i == old.size()) {
                return became;
            }
            i++;
            j++;
        }
    }

    private static int[][] commonSuffixTable(List<String> old, List<String> fresh) {
        var common = new int[old.size() + 1][fresh.size() + 1];
        for (int i = old.size() - 1; i >= 0; i--) {
            for (int j = fresh.size() - 1; j >= 0; j--) {
                common[i][j] = old.get(i).equals(fresh.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        return common;
    }

    private static boolean isSeparator(char c) {
        return c < SEPARATORS.length && SEPARATORS[c];
    }
}
