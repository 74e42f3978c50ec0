package porekey.history.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import porekey.history.Export;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.Unit;

/** A damaged entry that lost its source is no twin to the matcher, so another may have looked unique. */
final class SourcelessEntries {
    private static final List<Evidence> EVIDENCE =
            List.of(new Evidence("drop", 0, "a damaged entry has this key or location"));

    private SourcelessEntries() {}

    /** The links, with such an entry as the candidate wherever it has the key or the place. */
    static List<Link> linked(List<Link> links, Export drop, Export fresh, BitSet sourceless) {
        var byKey = new HashMap<String, Integer>();
        var byPlace = new HashMap<List<String>, Integer>();
        sourceless.stream().forEach(old -> {
            byKey.putIfAbsent(drop.unit(old).key(), old);
            byPlace.putIfAbsent(drop.unit(old).locations(), old);
        });
        byPlace.remove(List.of());
        var linked = new ArrayList<>(links);
        for (int item = 0; item < links.size(); item++) {
            Link link = links.get(item);
            Unit entry = fresh.unit(item);
            boolean placed = link.verdict() == Link.Verdict.LINKED
                    && drop.unit(LinkTranslator.best(link)).locations().equals(entry.locations());
            Integer old = byKey.get(entry.key());
            old = old != null || placed || link.verdict() == Link.Verdict.NONE ? old : byPlace.get(entry.locations());
            if (old != null) {
                var candidates = new ArrayList<>(List.of(new Candidate(old, EVIDENCE)));
                candidates.addAll(link.candidates());
                linked.set(item, new Link(Link.Verdict.EDITED, candidates, 1));
            }
        }
        return linked;
    }
}
