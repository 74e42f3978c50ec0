package porekey.patch;

import static porekey.patch.Alignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import porekey.patch.Atom.Kind;

/**
 * One edit while it is being carried over: which atom of the old source became which of the new, where the old ones are
 * in the translation, what is to change there, and how much of the edit that covers.
 */
final class SourceEdit {
    private record Splice(int start, int end, String text, int order) {}

    final Atoms before;
    final Atoms after;
    private final String translationText;

    private final int[] successors;
    private final int[] predecessors;

    private final BitSet coveredBefore = new BitSet();
    private final BitSet coveredAfter = new BitSet();
    private final Set<EditClass> classes;
    private final List<Splice> splices = new ArrayList<>();
    private final List<BooleanSupplier> doubts = new ArrayList<>();
    private boolean inDoubt;
    // Most edits only reword, and never look into the translation.
    private @Nullable Atoms translation;
    private int @Nullable [] counterparts;

    /** Adds the class of each change that is covered to the given set. */
    SourceEdit(Texts texts, Set<EditClass> classes) {
        this.classes = classes;
        before = texts.before();
        after = texts.after();
        translationText = texts.translation();
        successors = Successors.of(before, after);
        predecessors = new int[after.size()];
        Arrays.fill(predecessors, NONE);
        for (int old = 0; old < before.size(); old++) {
            int fresh = successors[old];
            if (fresh != NONE) {
                predecessors[fresh] = old;
                coverIfUnchanged(old, fresh);
            }
        }
    }

    Atoms translation() {
        if (translation == null) {
            translation = before.of(translationText);
        }
        return translation;
    }

    /** What an atom of the old source became, or {@link Alignment#NONE}. */
    int successor(int old) {
        return successors[old];
    }

    int predecessor(int fresh) {
        return predecessors[fresh];
    }

    /** Where a mark, a closer or a break of the old source is in the translation, or {@link Alignment#NONE}. */
    int counterpart(int old) {
        if (counterparts == null) {
            counterparts = Counterparts.of(before, translation(), this::successorText);
        }
        return old == NONE ? NONE : counterparts[old];
    }

    /** The translation's mark, closer or break for an atom of the new source, if the old source had it too. */
    @Nullable
    Atom inTranslation(int fresh) {
        int own = counterpart(predecessors[fresh]);
        return own == NONE ? null : translation().get(own);
    }

    /** How many more marks with this key the new source has than the old. A mark that only moved is left alone. */
    int gain(String key) {
        return after.excess(key, before);
    }

    /** Whether the new source has more of such a mark than both the old one and the translation. */
    boolean isWanted(Atom mark) {
        return gain(mark.key()) > 0 && after.excess(mark.key(), translation()) > 0;
    }

    /** Whether no change so far overlaps this stretch of the translation. */
    boolean isFree(int from, int to) {
        return splices.stream().noneMatch(other -> other.start() < to && from < other.end());
    }

    void replace(int from, int to, String text) {
        inDoubt |= !isFree(from, to);
        if (isFree(from, to)) {
            splices.add(new Splice(from, to, text, Integer.MAX_VALUE));
        }
    }

    void replace(Atom inTranslation, String text) {
        replace(inTranslation.start(), inTranslation.end(), text);
    }

    /** Texts that go to one place keep the order of their atoms in the new source. */
    void insert(int place, String text, int fresh) {
        inDoubt |= !isFree(place, place);
        if (isFree(place, place)) {
            splices.add(new Splice(place, place, text, fresh));
        }
    }

    /** Notes that the translation now follows the edit at these atoms, of which one may be {@link Alignment#NONE}. */
    void cover(int old, int fresh, EditClass kind) {
        classes.add(kind);
        if (old != NONE) {
            coveredBefore.set(old);
        }
        if (fresh != NONE) {
            coveredAfter.set(fresh);
        }
    }

    boolean isCovered(int fresh) {
        return coveredAfter.get(fresh);
    }

    /** Notes that a translator must look, though the atoms are covered. */
    void doubt() {
        inDoubt = true;
    }

    /** A doubt that is costly to settle, and can wait until someone asks whether the patch is whole. */
    void doubtIf(BooleanSupplier doubt) {
        doubts.add(doubt);
    }

    List<BooleanSupplier> doubts() {
        return doubts;
    }

    boolean isCovered() {
        return !inDoubt && coveredBefore.cardinality() == before.size() && coveredAfter.cardinality() == after.size();
    }

    boolean changesNothing() {
        return splices.isEmpty();
    }

    /** The translation, with all changes made. */
    String result() {
        splices.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::order));
        var result = new StringBuilder();
        int at = 0;
        for (Splice splice : splices) {
            result.append(translationText, at, Math.max(at, splice.start())).append(splice.text());
            at = Math.max(at, splice.end());
        }
        return result.append(translationText.substring(at)).toString();
    }

    private void coverIfUnchanged(int old, int fresh) {
        Atom one = before.get(old);
        if (one.text().equals(after.get(fresh).text())) {
            coveredBefore.set(old);
            coveredAfter.set(fresh);
        } else if (one.is(Kind.WORD)) {
            cover(old, fresh, EditClass.CASE);
        }
        if (one.is(Kind.OPENER)) {
            inDoubt |= !before.wording(old, before.partner(old)).equals(after.wording(fresh, after.partner(fresh)));
        }
    }

    private String successorText(int old) {
        return successors[old] == NONE ? "" : after.get(successors[old]).text();
    }
}
