package porekey.history.record;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import porekey.history.Export;
import porekey.history.KnownEntry;
import porekey.history.StringLink;
import porekey.match.Candidate;
import porekey.match.Link;

/** Turns the matcher's links, which count positions in the old side, into links between a history's entries. Safe to share. */
final class LinkTranslator {
    private final List<KnownEntry> old;
    private final Export oldExport;
    private final int comparison;
    private final Map<String, List<KnownEntry>> pools = new ConcurrentHashMap<>();

    LinkTranslator(List<KnownEntry> old, Export oldExport, int comparison) {
        this.old = old;
        this.oldExport = oldExport;
        this.comparison = comparison;
    }

    static boolean isSure(Link link) {
        return link.verdict() == Link.Verdict.LINKED && link.contenders() == 1;
    }

    /** An edit with one likely origin, which is then the same string. */
    static boolean isClearEdit(Link link) {
        return link.verdict() == Link.Verdict.EDITED && link.contenders() == 1;
    }

    static int best(Link link) {
        return link.candidates().get(0).old();
    }

    StringLink translate(KnownEntry entry, Link link) {
        var candidates = new Candidate[link.candidates().size()];
        for (int i = 0; i < candidates.length; i++) {
            Candidate candidate = link.candidates().get(i);
            candidates[i] = new Candidate(old.get(candidate.old()).id(), candidate.evidence());
        }
        boolean amongTwins =
                !isSure(link) && link.verdict() != Link.Verdict.EDITED && link.verdict() != Link.Verdict.NONE;
        return new StringLink(
                comparison,
                entry.version(),
                new Link(link.verdict(), List.of(candidates), link.contenders()),
                amongTwins ? pools.computeIfAbsent(entry.unit().text(), this::twins) : List.of());
    }

    /** Obsolete twins count only where there is no live one. */
    private List<KnownEntry> twins(String text) {
        int[] all = oldExport.twins().of(text);
        int[] live = Arrays.stream(all)
                .filter(each -> !oldExport.unit(each).obsolete())
                .toArray();
        return Arrays.stream(live.length > 0 ? live : all).mapToObj(old::get).toList();
    }
}
