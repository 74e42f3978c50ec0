package porekey.patch;

import static porekey.patch.Alignment.NONE;

import porekey.patch.Atom.Kind;

/** A full stop, a colon or the like that came, went or changed at the end of a line. */
final class FinalPunctuation {
    private FinalPunctuation() {}

    static void patch(SourceEdit edit, Typography typography) {
        for (int lineEnd : edit.before.all(Kind.BREAK)) {
            if (lineEnd > 0 && edit.successor(lineEnd) != NONE) {
                patchLine(edit, lineEnd, typography);
            }
        }
    }

    private static void patchLine(SourceEdit edit, int lineEnd, Typography typography) {
        int old = edit.before.pastTags(lineEnd, -1);
        int fresh = edit.after.pastTags(edit.successor(lineEnd), -1);

        String was = typography.sign(edit.before.get(old));
        String wanted = typography.sign(edit.after.get(fresh));

        int oldLast = was.isEmpty() ? old : edit.before.pastTags(old, -1);
        int freshLast = wanted.isEmpty() ? fresh : edit.after.pastTags(fresh, -1);

        if (was.equals(wanted) || !endTheSameSentence(edit, oldLast, freshLast) || edit.counterpart(lineEnd) == NONE) {
            return;
        }
        int own = edit.translation().pastTags(edit.counterpart(lineEnd), -1);
        String has = typography.sign(edit.translation().get(own));
        if (has.equals(was) && typography.canChange(was, wanted)) {
            String sign = wanted.equals("…")
                    ? edit.after.get(fresh).text()
                    : typography.written(wanted, edit.translation().text());
            if (!has.isEmpty()) {
                edit.replace(
                        edit.translation().get(own - 1).end(),
                        edit.translation().get(own).end(),
                        sign);
            } else {
                boolean outermost = fresh + 1 == edit.successor(lineEnd);
                Atom last = edit.translation().get(outermost ? edit.counterpart(lineEnd) - 1 : own);
                edit.insert(last.end(), sign, fresh);
            }
        } else if (!has.equals(wanted)) {
            return;
        }
        edit.cover(was.isEmpty() ? NONE : old, wanted.isEmpty() ? NONE : fresh, EditClass.PUNCTUATION);
    }

    /** The last words may be new, but the sign of a sentence that came or went is that sentence's own. */
    private static boolean endTheSameSentence(SourceEdit edit, int oldLast, int freshLast) {
        if (edit.successor(oldLast) == freshLast) {
            return true;
        }
        int kept = oldLast;
        while (edit.successor(kept) == NONE) {
            kept--;
        }
        return edit.before.get(kept).is(Kind.WORD)
                && endsInWords(edit.before, kept, oldLast)
                && endsInWords(edit.after, edit.successor(kept), freshLast);
    }

    private static boolean endsInWords(Atoms atoms, int from, int last) {
        return atoms.get(last).is(Kind.WORD)
                && Sentences.ends(atoms).stream().noneMatch(end -> end >= from && end < last);
    }
}
