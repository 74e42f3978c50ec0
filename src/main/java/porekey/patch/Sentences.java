package porekey.patch;

import java.util.ArrayList;
import java.util.List;
import porekey.patch.Atom.Kind;

/** Where sentences end. An abbreviation can mislead it, so its users want the same count in a source and its translation. */
final class Sentences {
    private Sentences() {}

    /** The last atom of each sentence. A line's end is one too. */
    static List<Integer> ends(Atoms atoms) {
        var ends = new ArrayList<Integer>();
        for (int i = 1; i < atoms.size() - 1; i++) {
            if (!atoms.get(i).is(Kind.BREAK) && (atoms.get(i + 1).is(Kind.BREAK) || endsWithinALine(atoms, i))) {
                ends.add(i);
            }
        }
        return ends;
    }

    /** How many sentences each line has. */
    static List<Integer> shape(Atoms atoms) {
        var counts = new ArrayList<Integer>();
        int count = 0;
        for (int end : ends(atoms)) {
            count++;
            if (atoms.get(end + 1).is(Kind.BREAK)) {
                counts.add(count);
                count = 0;
            }
        }
        return counts;
    }

    private static boolean endsWithinALine(Atoms atoms, int index) {
        Atom atom = atoms.get(index);
        Atom next = atoms.get(index + 1);
        if (!atom.is(Kind.PUNCTUATION) || next.is(Kind.CLOSER)) {
            return false;
        }
        return "。！？".contains(atom.text())
                ? !next.is(Kind.PUNCTUATION) || "「『（“".contains(next.text())
                : ".!?؟।".contains(atom.text())
                        && next.start() > atom.end()
                        && !Character.isLowerCase(next.text().codePointAt(0));
    }
}
