package porekey.web.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which characters of two texts differ: by word, and by character in scripts that have no spaces.
 *
 * @param related whether the texts have a word in common
 */
record TextDiff(BitSet removed, BitSet added, boolean related) {
    private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}ー";
    private static final Pattern TOKEN =
            Pattern.compile("[\\p{L}\\p{N}\\p{M}&&[^" + UNSPACED + "]]+|\\r\\n|.\\p{M}*", Pattern.DOTALL);

    /** The work grows with the square of this. Past it, all between the first and last difference is marked. */
    private static final int MOST_TOKENS = 1500;

    static TextDiff of(String before, String after) {
        List<String> old = tokens(before);
        List<String> fresh = tokens(after);
        int shorter = Math.min(old.size(), fresh.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(fresh.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.get(old.size() - tail - 1).equals(fresh.get(fresh.size() - tail - 1))) {
            tail++;
        }
        var gone = new BitSet();
        var come = new BitSet();
        if (old.size() + fresh.size() - 2 * (head + tail) > MOST_TOKENS) {
            gone.set(head, old.size() - tail);
            come.set(head, fresh.size() - tail);
        } else {
            for (AbstractDelta<String> delta : DiffUtils.diff(
                            old.subList(head, old.size() - tail), fresh.subList(head, fresh.size() - tail))
                    .getDeltas()) {
                mark(gone, head, delta.getSource());
                mark(come, head, delta.getTarget());
            }
        }
        boolean related = IntStream.range(0, old.size())
                .anyMatch(i ->
                        !gone.get(i) && Character.isLetterOrDigit(old.get(i).codePointAt(0)));
        return new TextDiff(characters(old, gone), characters(fresh, come), related);
    }

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    private static void mark(BitSet tokens, int offset, Chunk<String> chunk) {
        tokens.set(offset + chunk.getPosition(), offset + chunk.getPosition() + chunk.size());
    }

    /** A space between two changed words joins them, which reads better than a row of separate marks. */
    private static BitSet characters(List<String> tokens, BitSet changed) {
        var marked = new BitSet();
        int at = 0;
        for (int i = 0; i < tokens.size(); i++) {
            boolean joins = i > 0 && tokens.get(i).equals(" ") && changed.get(i - 1) && changed.get(i + 1);
            marked.set(at, at + tokens.get(i).length(), changed.get(i) || joins);
            at += tokens.get(i).length();
        }
        return marked;
    }
}
