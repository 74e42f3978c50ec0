package porekey.patch;

import java.util.ArrayList;
import java.util.List;
import porekey.patch.Atom.Kind;

/** A run of characters in a text. */
record Stretch(int from, int to) {
    /** The longest ending that a term may have gained, as in a plural. */
    private static final int LONGEST_ENDING = 3;

    /** Where a term stands in prose, in any case, and as whole words where the script has such. */
    static List<Stretch> allOf(String term, Atoms atoms) {
        String text = atoms.text();
        boolean spaced = !Typography.isUnspaced(term);
        int ending = spaced && term.length() > LONGEST_ENDING ? LONGEST_ENDING : 0;
        var found = new ArrayList<Stretch>();
        for (int from = 0; from < text.length(); from++) {
            if (!text.regionMatches(true, from, term, 0, term.length())) {
                continue;
            }
            int to = from + term.length();
            for (int left = ending; left > 0 && to < text.length() && hasCase(text.charAt(to)); left--) {
                to++;
            }
            var place = new Stretch(from, to);
            if (!(spaced && (isOfAWord(text, from - 1) || isOfAWord(text, to))) && place.isProse(atoms)) {
                found.add(place);
            }
        }
        return found;
    }

    /** One ideograph beside another is half of a word: 光 is "light", and 光源 "light source". */
    boolean isInACompound(String text) {
        return to - from == 1
                && ((from > 0 && Character.isIdeographic(text.codePointBefore(from)))
                        || (to < text.length() && Character.isIdeographic(text.codePointAt(to))));
    }

    private boolean isProse(Atoms atoms) {
        for (int i = 0; i < atoms.size(); i++) {
            Atom atom = atoms.get(i);
            boolean prose = atom.is(Kind.WORD) || atom.is(Kind.PUNCTUATION);
            boolean inside = atom.start() >= from && atom.end() <= to && !atom.isPairedTag();
            if (!prose && !inside && atom.start() < to && from < atom.end()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOfAWord(String text, int at) {
        return at >= 0 && at < text.length() && (hasCase(text.charAt(at)) || Character.isDigit(text.charAt(at)));
    }

    private static boolean hasCase(char c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c);
    }
}
