package porekey.patch;

import static porekey.patch.Alignment.NONE;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import porekey.patch.Atom.Kind;

/** Numbers, placeholders, tags, links and inline code that became others, or are gone. */
final class ChangedMarks {
    private static final Pattern LABEL = Pattern.compile(":[^`]++`(\\p{L}++ [^<]+) <");

    private ChangedMarks() {}

    static void patch(SourceEdit edit, Typography typography) {
        for (int old = 0; old < edit.before.size(); old++) {
            Atom mark = edit.before.get(old);
            int fresh = edit.successor(old);
            boolean stayed =
                    fresh != NONE && mark.text().equals(edit.after.get(fresh).text());
            if (!mark.isMark() || stayed || edit.counterpart(old) == NONE) {
                continue;
            }
            if (fresh == NONE && edit.gain(mark.key()) < 0) {
                remove(edit, old);
            } else if (fresh != NONE && tookItsPlace(edit, old, fresh) && !gainedALabel(mark, edit.after.get(fresh))) {
                change(edit, old, fresh, typography);
            }
        }
    }

    /** Among new words, another number or name is part of another statement. */
    private static boolean tookItsPlace(SourceEdit edit, int old, int fresh) {
        Atom mark = edit.before.get(old);
        if (mark.is(Kind.NUMBER) && endsAWord(edit.before, old)) {
            return edit.successor(old - 1) == fresh - 1; // "A4" that became "B5" is not "A5".
        }
        return (!mark.is(Kind.NUMBER) && !mark.is(Kind.VERBATIM))
                || edit.successor(edit.before.pastTags(old, -1)) == edit.after.pastTags(fresh, -1)
                || edit.successor(edit.before.pastTags(old, 1)) == edit.after.pastTags(fresh, 1);
    }

    /** A cross-reference such as {@code :ref:`the first tide <tides>`} shows words that are to be translated. */
    private static boolean gainedALabel(Atom old, Atom fresh) {
        Matcher label = LABEL.matcher(fresh.text());
        return label.lookingAt() && !old.text().contains(label.group(1));
    }

    private static void change(SourceEdit edit, int old, int fresh, Typography typography) {
        Atom was = edit.before.get(old);
        Atom own = edit.translation().get(edit.counterpart(old));
        String text = edit.after.get(fresh).text();
        if (was.is(Kind.NUMBER)) {
            String number = text;
            edit.doubtIf(() -> !typography.takeTheSameNoun(was.text(), number));
            text = typography.number(text, was.text(), own.text());
        }
        edit.replace(own, text);
        edit.cover(old, fresh, was.editClass());
        if (was.is(Kind.OPENER)) {
            int closer = edit.before.partner(old);
            edit.replace(
                    edit.translation().get(edit.counterpart(closer)),
                    edit.after.get(edit.successor(closer)).text());
            edit.cover(closer, edit.successor(closer), EditClass.MARKUP);
        }
    }

    /** A number or a link that went with its words stays with theirs. A placeholder would be printed as it stands. */
    private static void remove(SourceEdit edit, int old) {
        Atom mark = edit.before.get(old);
        Atom own = edit.translation().get(edit.counterpart(old));
        if (mark.is(Kind.OPENER)) {
            int closer = edit.before.partner(old);
            edit.replace(own, "");
            edit.replace(edit.translation().get(edit.counterpart(closer)), "");
            edit.cover(closer, NONE, EditClass.MARKUP);
        } else if (mark.is(Kind.PLACEHOLDER) || mark.is(Kind.LONE_TAG) || wentAlone(edit, old)) {
            removeWithASpace(edit, edit.counterpart(old));
            if (!mark.is(Kind.LONE_TAG) && !isAtALinesEnd(edit.before, old)) {
                edit.doubt(); // The words around it may have depended on it.
            }
        } else {
            return;
        }
        edit.cover(old, NONE, mark.editClass());
    }

    private static void removeWithASpace(SourceEdit edit, int index) {
        Atom own = edit.translation().get(index);
        Atom left = edit.translation().get(index - 1);
        Atom right = edit.translation().get(index + 1);
        boolean spaceAfter = right.start() > own.end();
        if (left.is(Kind.BREAK)) {
            edit.replace(own.start(), right.start(), "");
        } else if ((spaceAfter || right.is(Kind.BREAK) || right.is(Kind.PUNCTUATION))
                && edit.isFree(left.end(), own.start())) {
            edit.replace(left.end(), own.end(), "");
        } else {
            edit.replace(own, "");
        }
    }

    private static boolean isAtALinesEnd(Atoms atoms, int index) {
        return atoms.get(atoms.pastTags(index, -1)).is(Kind.BREAK)
                || atoms.get(atoms.pastTags(index, 1)).is(Kind.BREAK);
    }

    /** Whether its neighbours now stand together, and it was no part of a word, as in "MP3". */
    private static boolean wentAlone(SourceEdit edit, int old) {
        int left = edit.successor(old - 1);
        return left != NONE && edit.successor(old + 1) == left + 1 && !endsAWord(edit.before, old);
    }

    private static boolean endsAWord(Atoms atoms, int index) {
        return atoms.get(index - 1).is(Kind.WORD)
                && atoms.between(index - 1, index).isEmpty();
    }
}
