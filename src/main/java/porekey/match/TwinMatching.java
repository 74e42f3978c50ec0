package porekey.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells twins apart by their context. Each link is a new anchor, so it goes round until a round brings none. */
final class TwinMatching {
    private static final int MOST_ROUNDS = 12;
    /** A location that this few entries share is one place, not a table or a file. */
    private static final int ONE_PLACE = 3;

    private final Pairs pairs;
    private final Scorer scorer;
    private final RuleSet rules;
    private final List<Group> groups;
    private final @Nullable Link[] links;
    private final Evidence taken;
    private final AtomicInteger cutShort = new AtomicInteger();

    private record Found(int fresh, Link link) {}

    TwinMatching(Pairs pairs, Scorer scorer, RuleSet rules, List<Group> groups, @Nullable Link[] links) {
        this.pairs = pairs;
        this.scorer = scorer;
        this.rules = rules;
        this.groups = groups;
        this.links = links;
        taken = Links.taken(rules.get(Setting.MARGIN));
    }

    void linkWhatIsSure() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // All groups read the same links and only then add theirs, so the number of threads cannot show.
            List<Found> found = groups.parallelStream()
                    .filter(this::isContested)
                    .flatMap(this::sureLinks)
                    .toList();
            if (found.isEmpty()) {
                return;
            }
            for (Found each : found) {
                links[each.fresh()] = each.link();
                pairs.link(each.fresh(), each.link().candidates().get(0).old());
            }
            scorer.refresh();
        }
    }

    /** Gives a verdict on each twin that is still without a link. */
    void settleTheRest() {
        groups.parallelStream()
                .filter(group -> Arrays.stream(group.fresh()).anyMatch(fresh -> !pairs.isLinked(fresh)))
                .forEach(this::settle);
    }

    /** Old twins without a link of their own, whose group has a new entry for each of them. */
    BitSet spokenFor() {
        var spokenFor = new BitSet();
        for (Group group : groups) {
            int[] free = Arrays.stream(group.old())
                    .filter(old -> !pairs.isTaken(old))
                    .toArray();
            if (Arrays.stream(group.fresh())
                            .filter(fresh -> !pairs.isLinked(fresh))
                            .count()
                    >= free.length) {
                Arrays.stream(free).forEach(spokenFor::set);
            }
        }
        return spokenFor;
    }

    List<String> limitsHit() {
        if (cutShort.get() == 0) {
            return List.of();
        }
        return List.of(cutShort.get() + " entries each have more than " + rules.get(Setting.WORK_LIMIT) + " twins, and"
                + " were compared only with those that share some context. Where the twins' translations differ, they"
                + " wait for review. The threshold workLimit sets this number.");
    }

    private boolean isContested(Group group) {
        return Arrays.stream(group.fresh()).anyMatch(fresh -> !pairs.isLinked(fresh))
                && Arrays.stream(group.old()).anyMatch(old -> !pairs.isTaken(old));
    }

    private Stream<Found> sureLinks(Group group) {
        var contest = new Contest(pairs, scorer, rules, group);
        return IntStream.range(0, contest.size())
                .filter(contest::isSure)
                .mapToObj(row -> new Found(
                        contest.entry(row), Links.sure(contest.candidates(row).get(0), contest.candidates(row))));
    }

    private void settle(Group group) {
        var contest = new Contest(pairs, scorer, rules, group);
        int[] linked = Arrays.stream(group.old()).filter(pairs::isTaken).toArray();
        var elsewhere = new Rivals(scorer, linked, rules.get(Setting.WORK_LIMIT));
        for (int row = 0; row < contest.size(); row++) {
            int fresh = contest.entry(row);
            var all = new ArrayList<>(contest.candidates(row));
            elsewhere.of(fresh).forEach(candidate -> all.add(candidate.with(taken)));
            all.sort(Rivals.BEST_FIRST);
            Set<Integer> contenders = contest.contenders(row);
            if (!contenders.isEmpty() && contenders.size() < group.old().length) {
                List<Candidate> among = contenders.stream()
                        .map(old -> scorer.score(fresh, old))
                        .sorted(Rivals.BEST_FIRST)
                        .toList();
                links[fresh] = Links.of(Link.Verdict.LINKED, among, all, Links.SHOWN);
            } else {
                boolean newUse = contest.candidates(row).isEmpty() && isNewUse(fresh, all);
                links[fresh] = Links.of(
                        newUse ? Link.Verdict.NEW_USE : Link.Verdict.OPEN, all.subList(0, 1), all, Links.SHOWN);
                cutShort.addAndGet(contest.limited() ? 1 : 0);
            }
        }
    }

    private boolean isNewUse(int fresh, List<Candidate> twins) {
        return rules.isShort(pairs.fresh(fresh).source())
                && twins.stream()
                        .map(twin -> scorer.location().company(fresh, twin.old()))
                        .noneMatch(company -> company > 0 && company <= ONE_PLACE);
    }
}
