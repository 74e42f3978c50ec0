package porekey.match.text;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * The length of the longest common subsequence, by the bit-parallel method: 64 characters of the first text at a time,
 * carrying from one block to the next.
 */
public final class Subsequence {
    private static final int ASCII = 128;

    private Subsequence() {}

    /** Of the first {@code length} characters of one text and the first {@code otherLength} of the other. */
    public static int longestCommon(char[] one, int length, char[] other, int otherLength) {
        // An edit leaves most of a text's beginning and end alone.
        int shorter = Math.min(length, otherLength);
        int head = 0;
        while (head < shorter && one[head] == other[head]) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && one[length - 1 - tail] == other[otherLength - 1 - tail]) {
            tail++;
        }
        var alphabet = new Int2IntOpenHashMap(0);
        int[] first = symbols(one, head, length - tail, alphabet);
        int[] second = symbols(other, head, otherLength - tail, alphabet);
        return head + tail + longestCommon(first, second, ASCII + alphabet.size());
    }

    /** Numbers the characters beyond ASCII as they come, so that a small array can be indexed by them. */
    private static int[] symbols(char[] text, int from, int to, Int2IntOpenHashMap alphabet) {
        var symbols = new int[to - from];
        for (int i = 0; i < symbols.length; i++) {
            char c = text[from + i];
            if (c >= ASCII) {
                alphabet.putIfAbsent(c, ASCII + alphabet.size());
            }
            symbols[i] = c < ASCII ? c : alphabet.get(c);
        }
        return symbols;
    }

    private static int longestCommon(int[] one, int[] other, int symbols) {
        var carries = new byte[other.length];
        var masks = new long[symbols];
        int common = 0;
        for (int start = 0; start < one.length; start += Long.SIZE) {
            int width = Math.min(Long.SIZE, one.length - start);
            for (int i = 0; i < width; i++) {
                masks[one[start + i]] |= 1L << i;
            }
            long row = -1L;
            for (int j = 0; j < other.length; j++) {
                long matches = row & masks[other[j]];
                long sum = row + matches + carries[j];
                carries[j] = (byte) ((matches | (row & ~sum)) >>> 63);
                row = sum | (row ^ matches);
            }
            common += Long.bitCount(~row & (-1L >>> (Long.SIZE - width)));
            for (int i = 0; i < width; i++) {
                masks[one[start + i]] = 0;
            }
        }
        return common;
    }
}
