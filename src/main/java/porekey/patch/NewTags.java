package porekey.patch;

import static porekey.patch.Alignment.NONE;

import org.jspecify.annotations.Nullable;
import porekey.patch.Atom.Kind;

/** Pairs of tags that were put around a whole line, a mark, what other tags hold, or a known term. */
final class NewTags {

    private NewTags() {}

    static void patch(SourceEdit edit, Terms terms) {
        for (int opener : edit.after.all(Kind.OPENER)) {
            if (edit.predecessor(opener) != NONE || !edit.isWanted(edit.after.get(opener))) {
                continue;
            }
            int closer = edit.after.partner(opener);
            Stretch place = byMarks(edit, opener, closer);
            place = place == null ? byTerm(edit, opener, closer, terms) : place;
            if (place != null && edit.isFree(place.from(), place.from()) && edit.isFree(place.to(), place.to())) {
                edit.insert(place.from(), edit.after.get(opener).text(), opener);
                edit.insert(place.to(), edit.after.get(closer).text(), closer);
                edit.cover(NONE, opener, EditClass.MARKUP);
                edit.cover(NONE, closer, EditClass.MARKUP);
            }
        }
    }

    private static @Nullable Stretch byMarks(SourceEdit edit, int opener, int closer) {
        Atoms after = edit.after;
        int first = pastNewTags(edit, opener, 1);
        int last = pastNewTags(edit, closer, -1);
        if (first <= last && after.partner(first) == last && after.get(first).isMark()) {
            Atom start = edit.inTranslation(first);
            Atom end = edit.inTranslation(last);
            return start == null || end == null || hasEquals(edit, first)
                    ? null
                    : new Stretch(start.start(), end.end());
        }
        int left = pastNewTags(edit, opener, -1);
        int right = pastNewTags(edit, closer, 1);
        boolean lines = after.get(left).is(Kind.BREAK) && after.get(right).is(Kind.BREAK);
        boolean inner = after.get(left).is(Kind.OPENER) && after.partner(left) == right && !hasEquals(edit, left);
        Atom start = edit.inTranslation(left);
        Atom end = edit.inTranslation(right);
        return (lines || inner) && start != null && end != null ? new Stretch(start.end(), end.start()) : null;
    }

    /** Whether the translation's mark may be that of another, equal one, which is not wrapped alike. */
    private static boolean hasEquals(SourceEdit edit, int mark) {
        Atoms after = edit.after;
        return after.marks(after.get(mark).key()).stream()
                .anyMatch(other -> after.get(other - 1).isPairedTag()
                        != after.get(mark - 1).isPairedTag());
    }

    private static @Nullable Stretch byTerm(SourceEdit edit, int opener, int closer, Terms terms) {
        Atoms after = edit.after;
        int first = after.pastTags(opener, 1);
        int last = after.pastTags(closer, -1);
        if (first > last) {
            return null;
        }
        String term =
                after.text().substring(after.get(first).start(), after.get(last).end());
        return Stretch.allOf(term, edit.before).size() == 1
                        && Stretch.allOf(term, after).size() <= 1
                ? terms.find(term, edit.translation())
                : null;
    }

    private static int pastNewTags(SourceEdit edit, int from, int step) {
        int at = from + step;
        while (edit.after.get(at).isPairedTag() && edit.predecessor(at) == NONE) {
            at += step;
        }
        return at;
    }
}
