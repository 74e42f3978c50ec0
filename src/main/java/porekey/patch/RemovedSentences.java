package porekey.patch;

import static porekey.patch.Alignment.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import porekey.patch.Atom.Kind;

/** Takes the sentences and lines that were only removed out of the translation, and out of the old source. */
final class RemovedSentences {
    /** The share of their words, in hundredths, from which a sentence is another's edit. */
    private static final int ALIKE = 60;

    /** The atoms from {@code first} to {@code last}. */
    private record Sentence(int first, int last, int line, Set<String> words) {}

    private RemovedSentences() {}

    static Texts patch(Texts texts, Set<EditClass> classes) {
        Atoms before = texts.before();
        if (texts.after().text().length() >= before.text().length()
                || Sentences.ends(before).size() < 2) {
            return texts;
        }
        List<Sentence> old = sentences(before);
        List<Sentence> fresh = sentences(texts.after());
        int[] successors = Alignment.of(old.size(), fresh.size(), (i, j) -> likeness(old.get(i), fresh.get(j)));
        for (int from = 0, to; from < old.size(); from = to + 1) {
            to = from;
            while (to < old.size() && successors[to] == NONE) {
                to++;
            }
            int left = from == 0 ? -1 : successors[from - 1];
            int right = to == old.size() ? fresh.size() : successors[to];
            if (from < to && right == left + 1 && to - from < old.size() && !wasMoved(old, from, to, fresh)) {
                Texts shorter = without(texts, before, before.of(texts.translation()), old, from, to - 1);
                if (!shorter.equals(texts)) {
                    classes.add(EditClass.REMOVAL);
                    return patch(shorter, classes);
                }
            }
        }
        return texts;
    }

    /** Whether other sentences gained words of theirs. */
    private static boolean wasMoved(List<Sentence> old, int from, int to, List<Sentence> fresh) {
        Set<String> gained = words(fresh, 0, fresh.size());
        gained.removeAll(words(old, 0, from));
        gained.removeAll(words(old, to, old.size()));
        gained.retainAll(words(old, from, to));
        return gained.size() * 4 > words(old, from, to).size();
    }

    private static Texts without(
            Texts texts, Atoms before, Atoms translation, List<Sentence> old, int first, int last) {
        List<Sentence> own = sentences(translation);
        List<Integer> shape = Sentences.shape(before);
        List<Integer> ownShape = Sentences.shape(translation);
        if (shape.size() != ownShape.size()) {
            return texts;
        }
        int ownFirst = counterpart(old, first, own, -1, before);
        int ownLast = counterpart(old, last, own, 1, before);
        if (ownFirst == NONE
                || ownLast == NONE
                || cutsATag(before, old.get(first).first(), old.get(last).last())
                || cutsATag(
                        translation, own.get(ownFirst).first(), own.get(ownLast).last())) {
            return texts;
        }
        return new Texts(
                before.of(cut(before, old, first, last)), texts.after(), cut(translation, own, ownFirst, ownLast));
    }

    /** The translation's sentence that starts (-1) or ends (1) where this one does. */
    private static int counterpart(List<Sentence> old, int index, List<Sentence> own, int side, Atoms before) {
        Sentence sentence = old.get(index);
        List<Integer> line = inLine(old, sentence.line());
        List<Integer> ownLine = inLine(own, sentence.line());
        if (before.get((side < 0 ? sentence.first() : sentence.last()) + side).is(Kind.BREAK)) {
            return ownLine.get(side < 0 ? 0 : ownLine.size() - 1);
        }
        return line.size() == ownLine.size() ? ownLine.get(line.indexOf(index)) : NONE;
    }

    /** The space before them goes too, unless it parts lines and the one after them parts only sentences. */
    private static String cut(Atoms atoms, List<Sentence> sentences, int first, int last) {
        int start = atoms.get(sentences.get(first).first()).start();
        int end = atoms.get(sentences.get(last).last()).end();
        boolean startsLine = first == 0
                || sentences.get(first - 1).line() != sentences.get(first).line();
        boolean lineGoesOn = last + 1 < sentences.size()
                && sentences.get(last + 1).line() == sentences.get(last).line();
        if (last + 1 < sentences.size() && (first == 0 || (startsLine && lineGoesOn))) {
            end = atoms.get(sentences.get(last + 1).first()).start();
        } else if (first > 0) {
            start = atoms.get(sentences.get(first - 1).last()).end();
        }
        return atoms.text().substring(0, start) + atoms.text().substring(end);
    }

    private static boolean cutsATag(Atoms atoms, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .anyMatch(i -> atoms.partner(i) < first
                        || atoms.partner(i) > last
                        || atoms.get(i).is(Kind.SYNTAX));
    }

    private static List<Sentence> sentences(Atoms atoms) {
        var sentences = new ArrayList<Sentence>();
        int first = 1;
        int line = 0;
        for (int last : Sentences.ends(atoms)) {
            Set<String> words = IntStream.rangeClosed(first, last)
                    .mapToObj(atoms::get)
                    .filter(atom -> !atom.isPairedTag())
                    .map(Atom::key)
                    .collect(Collectors.toSet());
            sentences.add(new Sentence(first, last, line, words));
            boolean endsLine = atoms.get(last + 1).is(Kind.BREAK);
            first = last + (endsLine ? 2 : 1);
            line += endsLine ? 1 : 0;
        }
        return sentences;
    }

    private static int likeness(Sentence one, Sentence other) {
        long shared = one.words().stream().filter(other.words()::contains).count();
        int likeness = (int)
                (200 * shared / Math.max(1, one.words().size() + other.words().size()));
        return likeness >= ALIKE ? likeness : 0;
    }

    private static Set<String> words(List<Sentence> sentences, int from, int to) {
        var words = new HashSet<String>();
        sentences.subList(from, to).forEach(each -> words.addAll(each.words()));
        return words;
    }

    private static List<Integer> inLine(List<Sentence> sentences, int line) {
        return IntStream.range(0, sentences.size())
                .filter(i -> sentences.get(i).line() == line)
                .boxed()
                .toList();
    }
}
