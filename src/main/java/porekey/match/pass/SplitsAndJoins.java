package porekey.match.pass;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.markup.WordList;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.RuleSet;
import porekey.match.Unit;
import porekey.match.signal.Pairs;
import porekey.match.signal.Scorer;
import porekey.match.signal.SourceSignal;

/**
 * Finds a source that is gone and lives on in several new entries, and the reverse. Such a piece reads too little like
 * the whole for {@link EditMatching}, which also gives an old entry to one new entry only. These are suggestions too.
 */
final class SplitsAndJoins {
    /** Percent of the whole's words that its pieces must have between them, if it has a pause. */
    private static final int LEAST_COVERED = 60;
    /** Fewer words stand in a longer text by chance. */
    private static final int FEWEST_WORDS = 4;

    private static final Pattern PAUSE = Pattern.compile("[\\n,;:.!?|•、，；：。！？]|<(?:br|/?li|/?p)\\b");

    private final Pairs pairs;
    private final Scorer scorer;
    private final Links links;
    private final int points;
    private final Map<Integer, PieceIndex.Words> old = new TreeMap<>();
    private final Map<Integer, PieceIndex.Words> fresh = new TreeMap<>();

    private record Whole(int entry, List<PieceIndex.Piece> pieces, boolean isMadeUp) {}

    private SplitsAndJoins(Pairs pairs, Scorer scorer, RuleSet rules, Links links) {
        this.pairs = pairs;
        this.scorer = scorer;
        this.links = links;
        points = rules.get(SourceSignal.WEIGHT);
    }

    /** Call it once the edits are linked. */
    static void suggest(Pairs pairs, Scorer scorer, RuleSet rules, Links links, BitSet spokenFor) {
        var finder = new SplitsAndJoins(pairs, scorer, rules, links);
        finder.collect(spokenFor);
        if (!finder.old.isEmpty() && !finder.fresh.isEmpty()) {
            finder.findJoins();
            finder.findSplits();
        }
    }

    /** The entries of each side whose words the other side has in no one entry. */
    private void collect(BitSet spokenFor) {
        int[] unknown = IntStream.range(0, pairs.fresh().size())
                .filter(entry -> !pairs.isKnown(entry) && pairs.fresh(entry).plural() == null)
                .toArray();
        int[] gone = IntStream.range(0, unknown.length == 0 ? 0 : pairs.old().size())
                .filter(entry -> pairs.isTaken(entry) ? !pairs.isKnown(pairs.freshOf(entry)) : !spokenFor.get(entry))
                .filter(entry -> pairs.old(entry).plural() == null)
                .toArray();
        if (gone.length > 0) {
            read(unknown, pairs.fresh(), fresh);
            read(gone, pairs.old(), old);
            LongSet kept = hashes(old);
            kept.retainAll(hashes(fresh));
            old.values().removeIf(words -> kept.contains(words.ofAll()));
            fresh.values().removeIf(words -> kept.contains(words.ofAll()));
        }
    }

    private void findJoins() {
        for (Whole found : wholes(fresh, old, pairs.fresh())) {
            int whole = found.entry();
            List<PieceIndex.Piece> pieces = found.pieces();
            if (found.isMadeUp()) {
                var evidence = new Evidence(Evidence.JOINED, points, pieces.size() + " old entries were joined");
                List<Candidate> members = pieces.stream()
                        .map(PieceIndex.Piece::entries)
                        .distinct()
                        .map(twins -> twins.stream()
                                .limit(LinkBuilder.SHOWN)
                                .map(entry -> candidate(whole, entry, evidence))
                                .min(TwinCandidates.BEST_FIRST)
                                .orElseThrow())
                        .toList();
                link(whole, members);
                fresh.remove(whole);
            }
        }
    }

    private void findSplits() {
        var served = new BitSet();
        wholes(old, fresh, pairs.old()).forEach(found -> {
            int whole = found.entry();
            List<PieceIndex.Piece> pieces = found.pieces();
            if (found.isMadeUp() || leftAnEditedRest(pieces, whole)) {
                var evidence = new Evidence(Evidence.SPLIT, points, "it is a part of the old source, which was split");
                for (PieceIndex.Piece piece : pieces) {
                    // Pieces share their lists, so one that a first whole has served is not read again.
                    if (!served.get(piece.entries().get(0))) {
                        served.set(piece.entries().get(0));
                        piece.entries().forEach(part -> offer(part, candidate(part, whole, evidence)));
                    }
                }
            }
        });
    }

    /** A short piece counts where each of its ends meets a pause, or the next piece with at most an "and" between. */
    private static List<PieceIndex.Piece> standingApart(List<PieceIndex.Piece> pieces, Unit whole) {
        if (pieces.size() < 2 || pieces.stream().allMatch(piece -> piece.words() >= FEWEST_WORDS)) {
            return pieces;
        }
        var words = new WordList(whole.source());
        IntPredicate pausesBefore =
                word -> word == 0 || word == words.size() || pausesBetween(whole, words.get(word - 1), words.get(word));
        IntPredicate meetsTheNext = i -> i >= 0
                && i + 1 < pieces.size()
                && pieces.get(i + 1).start() - pieces.get(i).end() <= 1;
        return IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).words() >= FEWEST_WORDS
                        || ((meetsTheNext.test(i - 1)
                                        || pausesBefore.test(pieces.get(i).start()))
                                && (meetsTheNext.test(i)
                                        || pausesBefore.test(pieces.get(i).end()))))
                .mapToObj(pieces::get)
                .toList();
    }

    /** A text without a pause is mostly a name, whose words are others' too. It must be long, and nothing but pieces. */
    private static boolean makeUp(List<PieceIndex.Piece> pieces, PieceIndex.Words words, Unit whole) {
        if (pieces.size() < 2
                || pieces.stream()
                                .map(piece -> piece.entries().get(0))
                                .distinct()
                                .count()
                        < 2) {
            return false;
        }
        long covered = pieces.stream().mapToInt(PieceIndex.Piece::words).sum();
        return hasAPause(whole)
                ? covered * 100 >= (long) words.size() * LEAST_COVERED
                : covered == words.size() && covered > FEWEST_WORDS;
    }

    private static boolean hasAPause(Unit whole) {
        var words = new WordList(whole.source());
        return pausesBetween(whole, words.get(0), words.get(words.size() - 1));
    }

    private static boolean pausesBetween(Unit whole, WordList.Word left, WordList.Word right) {
        return left.end() < right.start()
                && PAUSE.matcher(whole.source().substring(left.end(), right.start()))
                        .find();
    }

    /** Whether the whole was edited into another entry, which lost these pieces. */
    private boolean leftAnEditedRest(List<PieceIndex.Piece> pieces, int whole) {
        PieceIndex.Words rest = fresh.get(pairs.freshOf(whole));
        return rest != null
                && !pieces.isEmpty()
                && hasAPause(pairs.old(whole))
                && pieces.stream().allMatch(piece -> {
                    PieceIndex.Words words =
                            Objects.requireNonNull(fresh.get(piece.entries().get(0)));
                    return words.size() >= FEWEST_WORDS
                            && Collections.indexOfSubList(rest.hashes(), words.hashes()) < 0;
                });
    }

    /** An edit that scores higher keeps its place. */
    private void offer(int part, Candidate whole) {
        List<Candidate> others = links.get(part).candidates();
        if (others.stream().allMatch(other -> other.old() == whole.old() || other.score() <= whole.score())) {
            link(part, List.of(whole));
        }
    }

    /** What the entry was taken to be an edit of stays a candidate, and is marked: its text is the unpatched one. */
    private void link(int entry, List<Candidate> contenders) {
        Link before = links.get(entry);
        var candidates = new LinkedHashMap<Integer, Candidate>();
        contenders.forEach(each -> candidates.put(each.old(), each));
        for (int i = 0; i < before.candidates().size(); i++) {
            Candidate known = before.candidates().get(i);
            Candidate now = candidates.getOrDefault(known.old(), known);
            boolean edited = known.has(Evidence.EDITED) || (i < before.contenders() && !known.has(Evidence.SPLIT));
            candidates.put(known.old(), edited && !now.has(Evidence.EDITED) ? now.with(asAnEdit(known, now)) : now);
        }
        List<Candidate> all = List.copyOf(candidates.values());
        int count = contenders.size();
        links.set(
                entry, LinkBuilder.of(Link.Verdict.EDITED, all.subList(0, count), all, count + LinkBuilder.SHOWN - 1));
    }

    /** A member keeps the points for its likeness, so that it leads the others. */
    private static Evidence asAnEdit(Candidate before, Candidate now) {
        int likeness = now.has(Evidence.JOINED) ? before.points(SourceSignal.WEIGHT.field()) : 0;
        return new Evidence(Evidence.EDITED, likeness, "as it stands, it is the likeliest to have been edited");
    }

    /** The evidence takes the place of the sources' likeness. */
    private Candidate candidate(int freshEntry, int oldEntry, Evidence evidence) {
        Stream<Evidence> context = scorer.score(freshEntry, oldEntry).evidence().stream()
                .filter(each -> !each.signal().equals(SourceSignal.WEIGHT.field()));
        return new Candidate(
                oldEntry, Stream.concat(Stream.of(evidence), context).toList());
    }

    /** The entries of one side in which pieces of the other side stand, in their order. */
    private static List<Whole> wholes(
            Map<Integer, PieceIndex.Words> side, Map<Integer, PieceIndex.Words> other, List<Unit> units) {
        var index = new PieceIndex();
        other.forEach(index::add);
        return List.copyOf(side.entrySet()).parallelStream()
                .map(each -> {
                    Unit whole = units.get(each.getKey());
                    List<PieceIndex.Piece> pieces = standingApart(index.in(each.getValue()), whole);
                    return new Whole(each.getKey(), pieces, makeUp(pieces, each.getValue(), whole));
                })
                .filter(whole -> !whole.pieces().isEmpty())
                .toList();
    }

    private static LongSet hashes(Map<Integer, PieceIndex.Words> entries) {
        return LongOpenHashSet.toSet(entries.values().stream().mapToLong(PieceIndex.Words::ofAll));
    }

    private static void read(int[] entries, List<Unit> units, Map<Integer, PieceIndex.Words> words) {
        List<PieceIndex.Words> all = Arrays.stream(entries)
                .parallel()
                .mapToObj(entry -> PieceIndex.Words.of(units.get(entry).source()))
                .toList();
        for (int i = 0; i < entries.length; i++) {
            words.put(entries[i], all.get(i));
        }
    }
}
