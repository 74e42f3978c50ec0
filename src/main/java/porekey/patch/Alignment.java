package porekey.patch;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Pairs the items of two lists, in order, for the highest sum of scores. It costs the product of their lengths. */
final class Alignment {
    static final int NONE = -1;

    /** Longer lists are left unpaired, and so unpatched. */
    private static final int MOST_CELLS = 1 << 21;

    private Alignment() {}

    /**
     * For each item of the first list, its partner in the second, or {@link #NONE}.
     *
     * @param score 0 for two that cannot be partners
     */
    static int[] of(int firstSize, int secondSize, IntBinaryOperator score) {
        int[] partners = new int[firstSize];
        Arrays.fill(partners, NONE);
        if ((long) firstSize * secondSize > MOST_CELLS) {
            return partners;
        }
        int[][] best = new int[firstSize + 1][secondSize + 1];
        for (int i = firstSize - 1; i >= 0; i--) {
            for (int j = secondSize - 1; j >= 0; j--) {
                best[i][j] =
                        Math.max(best[i + 1][j + 1] + score.applyAsInt(i, j), Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        for (int i = 0, j = 0; i < firstSize && j < secondSize; ) {
            int own = score.applyAsInt(i, j);
            if (own > 0 && best[i][j] == best[i + 1][j + 1] + own) {
                partners[i++] = j++;
            } else if (best[i][j] == best[i + 1][j]) {
                i++;
            } else {
                j++;
            }
        }
        return partners;
    }
}
