package porekey.match.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.bulk.Hashes;
import porekey.match.signal.Pairs;
import porekey.match.signal.Scorer;
import porekey.match.signal.TwinGroup;

/** Tells twins apart by their context. Each link is a new anchor, so it goes round until a round brings none. */
final class TwinMatching {
    /** Bounds the time for a chain of twins in which each link only frees the next. */
    private static final int MOST_ROUNDS = 12;

    private final Pairs pairs;
    private final Scorer scorer;
    private final RuleSet rules;
    private final List<TwinGroup> groups;
    private final Links links;
    private final Evidence taken;
    private final AtomicInteger cutShort = new AtomicInteger();

    TwinMatching(Pairs pairs, Scorer scorer, RuleSet rules, List<TwinGroup> groups, Links links) {
        this.pairs = pairs;
        this.scorer = scorer;
        this.rules = rules;
        this.groups = groups;
        this.links = links;
        taken = LinkBuilder.taken(rules.get(Setting.MARGIN));
    }

    void linkWhatIsSure() {
        var heard = new long[groups.size()];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // All groups read the same links and only then add theirs, so the number of threads cannot show.
            List<SureLink> found = IntStream.range(0, groups.size())
                    .parallel()
                    .filter(group -> isUnsettled(groups.get(group)) && hasNews(group, heard))
                    .mapToObj(groups::get)
                    .flatMap(this::sureLinks)
                    .toList();
            if (found.isEmpty()) {
                return;
            }
            found.forEach(each -> links.pair(each.fresh(), each.link(), each.lead()));
            links.publish();
        }
    }

    /** Gives a verdict on each twin that is still without a link. */
    void settleTheRest() {
        groups.parallelStream()
                .filter(group -> Arrays.stream(group.fresh()).anyMatch(fresh -> !pairs.isLinked(fresh)))
                .forEach(this::settle);
    }

    /**
     * Old entries with one key and one source are one entry, written twice. Where a copy stands says nothing of which
     * is right, unless the template has the copies too.
     */
    void joinDuplicates() {
        for (TwinGroup group : groups) {
            var copies = new HashMap<String, List<Integer>>();
            Arrays.stream(group.old())
                    .filter(old -> !pairs.isObsolete(old))
                    .forEach(old -> copies.computeIfAbsent(pairs.old(old).key(), key -> new ArrayList<>(1))
                            .add(old));
            copies.values().removeIf(each -> each.size() == 1);
            if (!copies.isEmpty()) {
                Map<String, Long> freshCopies = Arrays.stream(group.fresh())
                        .mapToObj(fresh -> pairs.fresh(fresh).key())
                        .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
                copies.entrySet()
                        .removeIf(each -> freshCopies.getOrDefault(each.getKey(), 0L)
                                == each.getValue().size());
                Arrays.stream(group.fresh()).forEach(fresh -> join(fresh, copies));
            }
        }
    }

    private void join(int fresh, Map<String, List<Integer>> copies) {
        Link link = links.get(fresh);
        if (link.verdict() != Link.Verdict.LINKED) {
            return;
        }
        var contenders = new LinkedHashSet<Integer>();
        for (Candidate candidate : link.candidates().subList(0, link.contenders())) {
            contenders.add(candidate.old());
            copies.getOrDefault(pairs.old(candidate.old()).key(), List.of()).stream()
                    .limit(TwinRound.MOST_CONTENDERS + 1)
                    .forEach(contenders::add);
        }
        if (contenders.size() > TwinRound.MOST_CONTENDERS) {
            links.set(fresh, new Link(Link.Verdict.OPEN, link.candidates(), 1));
        } else if (contenders.size() > link.contenders()) {
            links.set(
                    fresh,
                    LinkBuilder.of(
                            Link.Verdict.LINKED, scored(fresh, contenders), link.candidates(), LinkBuilder.SHOWN));
        }
    }

    private List<Candidate> scored(int fresh, Set<Integer> old) {
        return old.stream()
                .map(each -> scorer.score(fresh, each))
                .sorted(TwinCandidates.BEST_FIRST)
                .toList();
    }

    /** Old twins without a link of their own, whose group has a new entry for each of them. */
    BitSet spokenFor() {
        var spokenFor = new BitSet();
        for (TwinGroup group : groups) {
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

    private boolean isUnsettled(TwinGroup group) {
        return Arrays.stream(group.fresh()).anyMatch(fresh -> !pairs.isLinked(fresh))
                && Arrays.stream(group.old()).anyMatch(old -> !pairs.isTaken(old));
    }

    /** Whether a group lost an entry to a link, or one of its entries has new anchors, since its last round. */
    private boolean hasNews(int group, long[] heard) {
        long state = 1;
        for (int fresh : groups.get(group).fresh()) {
            state = Hashes.mix(state, pairs.isLinked(fresh) ? 0 : scorer.situation(fresh));
        }
        boolean news = heard[group] != state;
        heard[group] = state;
        return news;
    }

    private Stream<SureLink> sureLinks(TwinGroup group) {
        var round = new TwinRound(pairs, scorer, rules, group);
        return IntStream.range(0, round.size())
                .filter(round::isSure)
                .mapToObj(row -> new SureLink(
                        round.entry(row),
                        LinkBuilder.sure(round.candidates(row).get(0), round.candidates(row)),
                        round.lead(row)));
    }

    private void settle(TwinGroup group) {
        var round = new TwinRound(pairs, scorer, rules, group);
        int[] linked = Arrays.stream(group.old()).filter(pairs::isTaken).toArray();
        var elsewhere = new TwinCandidates(scorer, linked, rules.get(Setting.WORK_LIMIT));
        for (int row = 0; row < round.size(); row++) {
            int fresh = round.entry(row);
            var all = new ArrayList<>(round.candidates(row));
            elsewhere.of(fresh).forEach(candidate -> all.add(candidate.with(taken)));
            all.sort(TwinCandidates.BEST_FIRST);
            Set<Integer> contenders = round.contenders(row);
            Link link;
            if (!contenders.isEmpty() && contenders.size() < group.old().length) {
                link = LinkBuilder.of(Link.Verdict.LINKED, scored(fresh, contenders), all, LinkBuilder.SHOWN);
            } else {
                boolean newUse = round.isLeftOver(row) && isNewUse(fresh, all);
                Link.Verdict verdict = newUse ? Link.Verdict.NEW_USE : Link.Verdict.OPEN;
                link = LinkBuilder.of(verdict, all.subList(0, 1), all, LinkBuilder.SHOWN);
                cutShort.addAndGet(round.limited() ? 1 : 0);
            }
            // A taken twin may rank above the best free one, which is the one that has the lead.
            links.set(fresh, link, pairs.isTaken(link.candidates().get(0).old()) ? 0 : round.lead(row));
        }
    }

    private boolean isNewUse(int fresh, List<Candidate> twins) {
        return rules.isShort(pairs.fresh(fresh).source())
                && twins.stream().noneMatch(twin -> scorer.location().isOnePlace(fresh, twin.old()));
    }
}
