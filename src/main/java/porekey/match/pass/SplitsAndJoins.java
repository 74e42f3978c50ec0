package porekey.match.pass;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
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
    private final Map<Integer, List<String>> old = new TreeMap<>();
    private final Map<Integer, List<String>> fresh = new TreeMap<>();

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
            var kept = new HashSet<>(old.values());
            kept.retainAll(new HashSet<>(fresh.values()));
            old.values().removeIf(kept::contains);
            fresh.values().removeIf(kept::contains);
        }
    }

    private void findJoins() {
        PieceIndex index = index(old);
        for (int whole : List.copyOf(fresh.keySet())) {
            List<String> words = Objects.requireNonNull(fresh.get(whole));
            List<PieceIndex.Piece> pieces = standingApart(index.in(words), pairs.fresh(whole));
            if (makeUp(pieces, words, pairs.fresh(whole))) {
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
        PieceIndex index = index(fresh);
        var served = new BitSet();
        old.forEach((whole, words) -> {
            List<PieceIndex.Piece> pieces = standingApart(index.in(words), pairs.old(whole));
            if (makeUp(pieces, words, pairs.old(whole)) || leftAnEditedRest(pieces, whole)) {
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
    private static boolean makeUp(List<PieceIndex.Piece> pieces, List<String> words, Unit whole) {
        if (pieces.stream().map(piece -> piece.entries().get(0)).distinct().count() < 2) {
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
        List<String> rest = fresh.get(pairs.freshOf(whole));
        return rest != null
                && !pieces.isEmpty()
                && hasAPause(pairs.old(whole))
                && pieces.stream().allMatch(piece -> {
                    List<String> words =
                            Objects.requireNonNull(fresh.get(piece.entries().get(0)));
                    return words.size() >= FEWEST_WORDS && Collections.indexOfSubList(rest, words) < 0;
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

    private static PieceIndex index(Map<Integer, List<String>> entries) {
        var index = new PieceIndex();
        entries.forEach(index::add);
        return index;
    }

    private static void read(int[] entries, List<Unit> units, Map<Integer, List<String>> words) {
        List<List<String>> all = Arrays.stream(entries)
                .parallel()
                .mapToObj(entry -> new WordList(units.get(entry).source()).keys())
                .toList();
        for (int i = 0; i < entries.length; i++) {
            words.put(entries[i], all.get(i));
        }
    }
}
