package porekey.rekey.merge;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Link;
import porekey.match.RuleSet;
import porekey.match.Twins;
import porekey.match.pass.Matcher;
import porekey.rekey.input.GettextId;

/** Which entry of a branch each entry of the base has become. No entry is paired twice. */
final class EntryPairing {
    static final int NONE = -1;

    private final MergeSide base;
    private final MergeSide branch;
    private final Twins baseTwins;
    private final List<Link> links;
    private final int[] baseOf;
    private final int[] branchOf;

    /** Sure links come first, since a key that was numbered anew may now be another string's. */
    EntryPairing(MergeSide base, MergeSide branch, EntryIds ids, RuleSet rules) {
        this.base = base;
        this.branch = branch;
        baseTwins = base.twins();
        links = Matcher.match(baseTwins, branch.twins(), rules, Map.of()).links();
        baseOf = new int[branch.live().size()];
        branchOf = new int[base.live().size()];
        Arrays.fill(baseOf, NONE);
        Arrays.fill(branchOf, NONE);
        pairOnlyContenders(Link.Verdict.LINKED);
        pairEqualIds(ids);
        pairOnlyContenders(Link.Verdict.EDITED);
    }

    /** The position in the base of the branch's entry, or {@link #NONE} for a new one. */
    int baseOf(int entry) {
        return baseOf[entry];
    }

    /** Null if the branch has removed that entry of the base. */
    @Nullable
    EntryVariant successor(int old) {
        return branchOf[old] == NONE ? null : branch.live().get(branchOf[old]);
    }

    boolean keepsOrder() {
        int[] order = Arrays.stream(baseOf).filter(old -> old != NONE).toArray();
        return IntStream.range(1, order.length).allMatch(i -> order[i - 1] < order[i]);
    }

    /** Twins that nothing tells apart are paired in order, where the other branch has one text for all of them. */
    void pairAlikeTwins(EntryPairing other) {
        var free = new HashMap<String, Deque<Integer>>();
        for (int entry = 0; entry < baseOf.length; entry++) {
            Link.Verdict verdict = links.get(entry).verdict();
            if (baseOf[entry] == NONE && (verdict == Link.Verdict.LINKED || verdict == Link.Verdict.OPEN)) {
                Integer old = free.computeIfAbsent(
                                branch.live().get(entry).unit().text(), text -> freeTwins(text, other))
                        .poll();
                if (old != null) {
                    pair(old, entry);
                }
            }
        }
    }

    private Deque<Integer> freeTwins(String source, EntryPairing other) {
        int[] twins = baseTwins.of(source);
        var free = new ArrayDeque<Integer>();
        for (int twin : twins) {
            EntryVariant before = base.live().get(twin);
            EntryVariant after = other.successor(twin);
            EntryVariant first = other.successor(twins[0]);
            if (after == null
                    || first == null
                    || !after.sameSource(before)
                    || !after.sameText(first)
                    || !before.sameText(base.live().get(twins[0]))) {
                return new ArrayDeque<>();
            } else if (branchOf[twin] == NONE) {
                free.add(twin);
            }
        }
        return free;
    }

    private void pairOnlyContenders(Link.Verdict verdict) {
        for (int entry = 0; entry < baseOf.length; entry++) {
            Link link = links.get(entry);
            if (link.verdict() == verdict && link.contenders() == 1) {
                pair(link.candidates().get(0).old(), entry);
            }
        }
    }

    private void pairEqualIds(EntryIds ids) {
        var free = new HashMap<GettextId, Deque<Integer>>();
        for (int old = 0; old < branchOf.length; old++) {
            if (branchOf[old] == NONE) {
                free.computeIfAbsent(ids.of(base.live().get(old)), id -> new ArrayDeque<>())
                        .add(old);
            }
        }
        for (int entry = 0; entry < baseOf.length; entry++) {
            Deque<Integer> same = free.get(ids.of(branch.live().get(entry)));
            if (baseOf[entry] == NONE && same != null && !same.isEmpty()) {
                pair(same.remove(), entry);
            }
        }
    }

    private void pair(int old, int entry) {
        if (baseOf[entry] == NONE && branchOf[old] == NONE) {
            baseOf[entry] = old;
            branchOf[old] = entry;
        }
    }
}
