package porekey.patch;

import static porekey.patch.Alignment.NONE;

import java.util.stream.IntStream;
import porekey.patch.Atom.Kind;

/** Works out which atom of a new source each atom of the old one became. */
final class Successors {
    private final Atoms before;
    private final Atoms after;

    private Successors(Atoms before, Atoms after) {
        this.before = before;
        this.after = after;
    }

    /** {@link Alignment#NONE} for an atom that is gone, or that moved. */
    static int[] of(Atoms before, Atoms after) {
        var finder = new Successors(before, after);
        int[] successors =
                finder.differInMarksAlone() ? IntStream.range(0, before.size()).toArray() : finder.align();
        for (int opener : before.all(Kind.OPENER)) {
            successors[before.partner(opener)] = successors[opener] == NONE ? NONE : after.partner(successors[opener]);
        }
        return successors;
    }

    /** Most edits are small, so what stands unchanged at either end is paired without a search. */
    private int[] align() {
        int most = Math.min(before.size(), after.size()) - 1;
        int head = 0;
        while (head < most && isUnchanged(head, head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && isUnchanged(before.size() - 1 - tail, after.size() - 1 - tail)) {
            tail++;
        }
        int skipped = head;
        int[] middle = Alignment.of(
                before.size() - head - tail,
                after.size() - head - tail,
                (old, fresh) -> likeness(skipped + old, skipped + fresh));
        int[] all = new int[before.size()];
        for (int old = 0; old < all.length; old++) {
            int inMiddle = old - head;
            if (inMiddle >= 0 && inMiddle < middle.length) {
                all[old] = middle[inMiddle] == NONE ? NONE : head + middle[inMiddle];
            } else {
                all[old] = old < head ? old : old + after.size() - before.size();
            }
        }
        return all;
    }

    private boolean isUnchanged(int old, int fresh) {
        Atom one = before.get(old);
        return one.text().equals(after.get(fresh).text())
                && (one.is(Kind.CLOSER) ? after.get(fresh).is(Kind.CLOSER) : likeness(old, fresh) > 0);
    }

    /** Then each mark became the one in its place, even if that one is not new: "{1} of {2}" is now "{0} of {1}". */
    private boolean differInMarksAlone() {
        return before.size() == after.size()
                && IntStream.range(0, before.size()).allMatch(i -> {
                    Atom one = before.get(i);
                    return one.is(after.get(i).kind())
                            && before.partner(i) == after.partner(i)
                            && (one.isMark()
                                    || one.is(Kind.CLOSER)
                                    || one.key().equals(after.get(i).key()));
                });
    }

    /** The ends of the texts always pair, and equal marks hold more than words do. Closers follow their openers. */
    private int likeness(int old, int fresh) {
        Atom one = before.get(old);
        Atom other = after.get(fresh);
        if (one.kind() != other.kind() || one.is(Kind.CLOSER)) {
            return 0;
        } else if (one.is(Kind.BREAK)) {
            int oldEnd = old == 0 ? -1 : old == before.size() - 1 ? 1 : 0;
            int freshEnd = fresh == 0 ? -1 : fresh == after.size() - 1 ? 1 : 0;
            return oldEnd != freshEnd ? 0 : oldEnd != 0 ? 1000 : one.text().equals(other.text()) ? 5 : 4;
        } else if (one.key().equals(other.key())) {
            return one.isMark() ? 6 : one.is(Kind.WORD) ? 4 : 1;
        }
        return one.isMark()
                        && one.isLink() == other.isLink()
                        && before.excess(one.key(), after) > 0
                        && after.excess(other.key(), before) > 0
                ? 3
                : 0;
    }
}
