package porekey.patch;

import static porekey.patch.Alignment.NONE;

import java.util.List;
import java.util.stream.IntStream;
import porekey.patch.Atom.Kind;

/** Line breaks, and the space at either end. Spaces within a line are each language's own matter. */
final class Spacing {
    private Spacing() {}

    static void patch(SourceEdit edit) {
        for (int fresh : edit.after.all(Kind.BREAK)) {
            if (edit.predecessor(fresh) == NONE && !edit.isCovered(fresh)) {
                breakBetweenSentences(edit, fresh);
            }
        }
        // Around a line that awaits its translation, the old breaks may still be the right ones.
        boolean newLines = edit.after.all(Kind.BREAK).stream()
                .anyMatch(fresh -> edit.predecessor(fresh) == NONE && !edit.isCovered(fresh));
        for (int old : edit.before.all(Kind.BREAK)) {
            int fresh = edit.successor(old);
            boolean stayed = fresh != NONE
                    && edit.after.get(fresh).text().equals(edit.before.get(old).text());
            if (newLines || stayed || edit.counterpart(old) == NONE) {
                continue;
            }
            Atom own = edit.translation().get(edit.counterpart(old));
            if (fresh != NONE && followsTheSource(edit, old, own)) {
                edit.replace(own, "");
                edit.insert(own.start(), edit.after.get(fresh).text(), fresh);
                edit.cover(old, fresh, EditClass.SPACING);
            } else if (fresh == NONE && joinsLines(edit, old)) {
                edit.replace(own, Typography.isUnspaced(edit.translation().text()) ? "" : " ");
                edit.cover(old, NONE, EditClass.SPACING);
            }
        }
        coverSpaces(edit);
    }

    /** A translator who spaced this place otherwise than either source did so on purpose. */
    private static boolean followsTheSource(SourceEdit edit, int old, Atom own) {
        return own.text().equals(edit.before.get(old).text())
                || own.text().equals(edit.after.get(edit.successor(old)).text());
    }

    private static boolean joinsLines(SourceEdit edit, int old) {
        int left = edit.successor(old - 1);
        return left != NONE && edit.successor(old + 1) == left + 1;
    }

    private static void breakBetweenSentences(SourceEdit edit, int fresh) {
        int old = fresh == 0 ? NONE : edit.predecessor(fresh - 1);
        if (old == NONE || fresh == edit.after.size() - 1 || edit.successor(old + 1) != fresh + 1) {
            return;
        }
        List<Integer> ends = Sentences.ends(edit.before);
        List<Integer> ownEnds = Sentences.ends(edit.translation());
        if (ends.contains(old) && Sentences.shape(edit.before).equals(Sentences.shape(edit.translation()))) {
            int own = ownEnds.get(ends.indexOf(old));
            edit.replace(
                    edit.translation().get(own).end(),
                    edit.translation().get(own + 1).start(),
                    edit.after.get(fresh).text());
            edit.cover(NONE, fresh, EditClass.SPACING);
        }
    }

    /** They need no change, but are a class of edit. */
    private static void coverSpaces(SourceEdit edit) {
        boolean changed = IntStream.range(1, edit.before.size()).anyMatch(old -> {
            int left = edit.successor(old - 1);
            return left != NONE
                    && edit.successor(old) == left + 1
                    && !edit.before.between(old - 1, old).equals(edit.after.between(left, left + 1));
        });
        if (changed) {
            edit.cover(NONE, NONE, EditClass.SPACING);
        }
    }
}
