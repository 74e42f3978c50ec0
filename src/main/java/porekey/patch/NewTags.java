package porekey.patch;

import static porekey.patch.Alignment.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.patch.Atom.Kind;

/** Pairs of tags that were put around a whole line, a mark, what other tags hold, or a known term. */
final class NewTags {
    /** The longest ending that a term may have gained, as in a plural. */
    private static final int LONGEST_ENDING = 3;

    private record Stretch(int from, int to) {}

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
        if (occurrences(term, edit.before).size() != 1
                || occurrences(term, after).size() > 1) {
            return null;
        }
        var renderings = new ArrayList<>(terms.translations(term));
        renderings.add(term);
        for (String rendering : renderings) {
            List<Stretch> found = occurrences(rendering, edit.translation());
            if (!found.isEmpty()) {
                return found.size() == 1 && !isInACompound(found.get(0), edit.translation().text()) ? found.get(0) : null;
            }
        }
        return null;
    }

    /** One ideograph beside another is half of a word: 光 is "light", and 光源 "light source". */
    private static boolean isInACompound(Stretch term, String text) {
        return term.to() - term.from() == 1
                && ((term.from() > 0 && Character.isIdeographic(text.codePointBefore(term.from())))
                        || (term.to() < text.length() && Character.isIdeographic(text.codePointAt(term.to()))));
    }

    /** In prose, and as whole words where the script has such. */
    private static List<Stretch> occurrences(String term, Atoms atoms) {
        boolean unspaced = Typography.isUnspaced(term);
        String pattern = unspaced
                ? Pattern.quote(term)
                : "(?iu)(?<!\\p{LC}|\\d)" + Pattern.quote(term) + "\\p{LC}{0,"
                        + (term.length() > LONGEST_ENDING ? LONGEST_ENDING : 0) + "}+(?!\\p{LC}|\\d)";
        var found = new ArrayList<Stretch>();
        for (Matcher match = Pattern.compile(pattern).matcher(atoms.text()); match.find(); ) {
            if (isProse(atoms, match.start(), match.end())) {
                found.add(new Stretch(match.start(), match.end()));
            }
        }
        return found;
    }

    private static boolean isProse(Atoms atoms, int start, int end) {
        for (int i = 0; i < atoms.size(); i++) {
            Atom atom = atoms.get(i);
            boolean prose = atom.is(Kind.WORD) || atom.is(Kind.PUNCTUATION);
            boolean inside = atom.start() >= start && atom.end() <= end && !atom.isPairedTag();
            if (!prose && !inside && atom.start() < end && start < atom.end()) {
                return false;
            }
        }
        return true;
    }

    private static int pastNewTags(SourceEdit edit, int from, int step) {
        int at = from + step;
        while (edit.after.get(at).isPairedTag() && edit.predecessor(at) == NONE) {
            at += step;
        }
        return at;
    }
}
