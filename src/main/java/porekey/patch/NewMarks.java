package porekey.patch;

import static porekey.patch.Alignment.NONE;

import java.util.List;
import java.util.stream.IntStream;
import porekey.patch.Atom.Kind;

/**
 * What was added without a word: a placeholder, a link, a bullet or a ruled line. Its place is sure only at either end of
 * a line, or straight after a mark that it belongs to.
 */
final class NewMarks {
    private final SourceEdit edit;
    // The new atoms lie between these two.
    private final int left;
    private final int right;

    private NewMarks(SourceEdit edit, int left, int right) {
        this.edit = edit;
        this.left = left;
        this.right = right;
    }

    static void patch(SourceEdit edit) {
        for (int left = 0, right; left < edit.after.size() - 1; left = right) {
            right = left + 1;
            while (right < edit.after.size() - 1 && edit.predecessor(right) == NONE && !edit.isCovered(right)) {
                right++;
            }
            if (right > left + 1) {
                new NewMarks(edit, left, right).copy();
            }
        }
    }

    private void copy() {
        if (!canBeCopied() || replacesSomething()) {
            return;
        }
        Atom before = edit.inTranslation(left);
        Atom after = edit.inTranslation(right);
        String text = edit.after.between(left, right);
        boolean hasMark = atoms().stream().anyMatch(Atom::isMark);
        boolean hasLines = atoms().stream().anyMatch(atom -> atom.is(Kind.BREAK));
        if (before != null && before.is(Kind.BREAK) && (hasMark || hasLines || text.endsWith(" "))) {
            edit.insert(before.end(), text, left + 1);
        } else if (before != null
                && hasMark
                && !hasLines
                && !edit.after.get(left).is(Kind.OPENER)) {
            edit.insert(before.end(), text.stripTrailing(), left + 1);
        } else if (after != null && after.is(Kind.BREAK) && (hasMark || hasLines)) {
            edit.insert(after.start(), text, left + 1);
        } else {
            return;
        }
        for (int fresh = left + 1; fresh < right; fresh++) {
            Atom atom = edit.after.get(fresh);
            edit.cover(NONE, fresh, atom.editClass());
            if (atom.is(Kind.NUMBER)) {
                edit.doubt(); // "Level 2" may be "2. Stufe".
            }
        }
    }

    private boolean canBeCopied() {
        return IntStream.range(left + 1, right).allMatch(i -> {
            Atom atom = edit.after.get(i);
            int partner = edit.after.partner(i);
            return !atom.is(Kind.WORD)
                    && !atom.is(Kind.SYNTAX)
                    && partner > left
                    && partner < right
                    && (!atom.isMark() || edit.isWanted(atom) || atom.is(Kind.OPENER));
        });
    }

    /** Whether words of the old source stood here, as where "five" became "5". */
    private boolean replacesSomething() {
        int from = left;
        int to = right;
        while (from > 0 && edit.predecessor(from) == NONE) {
            from--;
        }
        while (to < edit.after.size() - 1 && edit.predecessor(to) == NONE) {
            to++;
        }
        return IntStream.range(edit.predecessor(from) + 1, edit.predecessor(to))
                .anyMatch(old -> !edit.before.get(old).isPairedTag()
                        && !edit.before.get(old).is(Kind.PUNCTUATION));
    }

    private List<Atom> atoms() {
        return IntStream.range(left + 1, right).mapToObj(edit.after::get).toList();
    }
}
