package porekey.history.state;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import porekey.history.DeliveredText;
import porekey.history.KnownEntry;
import porekey.history.Reason;
import porekey.history.StringLink;

/** What the strings of earlier builds offer to those that may be them. Each is worked out once. Safe to share. */
final class OlderStrings {
    private final States states;
    private final OutputScope scope;
    private final Set<Integer> consulted;
    private final Map<Integer, CandidateText> candidates = new ConcurrentHashMap<>();
    private final Map<List<KnownEntry>, TwinPool> pools = Collections.synchronizedMap(new IdentityHashMap<>());

    /** @param consulted gets each version whose state was asked for */
    OlderStrings(States states, OutputScope scope, Set<Integer> consulted) {
        this.states = states;
        this.scope = scope;
        this.consulted = consulted;
    }

    CandidateText text(int version) {
        CandidateText known = candidates.get(version);
        return known == null ? settle(version) : known;
    }

    TwinPool twins(StringLink link) {
        TwinPool pool = link.twins().size() < 2 ? null : pools.get(link.twins());
        if (pool == null) {
            pool = TwinPool.of(
                    link.twins().stream().map(twin -> twinText(link, twin)).toList());
            if (link.twins().size() > 1) {
                pools.put(link.twins(), pool);
            }
        }
        return pool;
    }

    /** Oldest first and without recursion: twins that change their keys every night make a chain as long. */
    private CandidateText settle(int version) {
        var waiting = new ArrayDeque<Integer>();
        waiting.push(version);
        Set<List<KnownEntry>> poolsSeen = Collections.newSetFromMap(new IdentityHashMap<>(2));
        while (!waiting.isEmpty()) {
            int next = waiting.element();
            if (candidates.containsKey(next)) {
                waiting.pop();
            } else if (!pushUnsettledCandidates(next, waiting, poolsSeen)) {
                consulted.add(next);
                candidates.put(next, CandidateText.of(states.of(next)));
            }
        }
        return Objects.requireNonNull(candidates.get(version));
    }

    /** Whether there were any. */
    private boolean pushUnsettledCandidates(int reader, Deque<Integer> waiting, Set<List<KnownEntry>> poolsSeen) {
        int before = waiting.size();
        Consumer<KnownEntry> push = entry -> {
            if (entry.version() < reader && !candidates.containsKey(entry.version())) {
                waiting.push(entry.version());
            }
        };
        for (StringLink link : hasOwnText(reader) ? List.<StringLink>of() : scope.linksBetweenBuilds(reader)) {
            link.link().candidates().forEach(each -> push.accept(scope.history().entry(each.old())));
            if (poolsSeen.add(link.twins()) && !pools.containsKey(link.twins())) {
                link.twins().forEach(push);
            }
        }
        return waiting.size() > before;
    }

    /** Whether a drop in sight has changed it. Then it seldom reads its candidates. */
    private boolean hasOwnText(int version) {
        DeliveredText latest = scope.output().latest(version);
        return latest != null
                && scope.sees(latest.drop())
                && latest.drop().isDelivery()
                && latest.translation().finished()
                && !ArrivedText.of(latest).baseHas(latest.offer());
    }

    /** A twin that a partial drop lacks may well have another text, so it agrees with none. */
    private CandidateText twinText(StringLink link, KnownEntry twin) {
        CandidateText text = states.candidate(link, twin.version());
        boolean lacking = text.offer() == null
                && !scope.isBetweenBuilds(link)
                && !scope.hasIn(scope.history().comparison(link).oldExport(), twin.version())
                && scope.leftEmpty(twin.version()) == null;
        return lacking ? new CandidateText(null, Reason.AMBIGUOUS, false) : text;
    }
}
