package porekey.patch;

import static porekey.patch.Alignment.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import porekey.patch.Atom.Kind;

/** Finds a source's marks and line breaks in its translation. Of equal marks, a language may put either first. */
final class Counterparts {
    private final Atoms source;
    private final Atoms translation;
    private final IntFunction<String> fate;
    private final int[] found;

    private Counterparts(Atoms source, Atoms translation, IntFunction<String> fate) {
        this.source = source;
        this.translation = translation;
        this.fate = fate;
        found = new int[source.size()];
        Arrays.fill(found, NONE);
    }

    /**
     * For each atom of the source, its place in the translation, or {@link Alignment#NONE}.
     *
     * @param fate what the edit makes of a mark; equal marks with one fate need not be told apart
     */
    static int[] of(Atoms source, Atoms translation, IntFunction<String> fate) {
        return new Counterparts(source, translation, fate).find();
    }

    private int[] find() {
        List<Integer> breaks = source.all(Kind.BREAK);
        List<Integer> ownBreaks = translation.all(Kind.BREAK);
        boolean sameLines = breaks.size() == ownBreaks.size();
        found[0] = 0;
        found[source.size() - 1] = translation.size() - 1;
        for (int line = 1; sameLines && line < breaks.size(); line++) {
            found[breaks.get(line)] = ownBreaks.get(line);
            findMarks(breaks.get(line - 1), breaks.get(line), ownBreaks.get(line - 1), ownBreaks.get(line));
        }
        findMarks(0, source.size(), 0, translation.size());
        return found;
    }

    private void findMarks(int from, int to, int ownFrom, int ownTo) {
        for (int at = from; at < to; at++) {
            Atom mark = source.get(at);
            if (!mark.isMark() || found[at] != NONE) {
                continue;
            }
            List<Integer> equals = within(source.marks(mark.key()), from, to);
            List<Integer> own = within(translation.marks(mark.key()), ownFrom, ownTo);
            if (equals.get(0) == at && equals.size() == own.size() && (isFilledInTurn(mark) || shareAFate(equals))) {
                for (int i = 0; i < own.size(); i++) {
                    pair(equals.get(i), own.get(i));
                }
            }
        }
    }

    private void pair(int mark, int own) {
        if (source.get(mark).kind() == translation.get(own).kind()) {
            found[mark] = own;
            found[source.partner(mark)] = translation.partner(own);
        }
    }

    private boolean shareAFate(List<Integer> marks) {
        return marks.stream().map(fate::apply).distinct().count() == 1;
    }

    private static boolean isFilledInTurn(Atom mark) {
        return mark.is(Kind.PLACEHOLDER) && mark.text().matches("\\{}|%[.\\d]*l*[a-z]");
    }

    private static List<Integer> within(List<Integer> places, int from, int to) {
        return places.stream().filter(place -> place >= from && place < to).toList();
    }
}
