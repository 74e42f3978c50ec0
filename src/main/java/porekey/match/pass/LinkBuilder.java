package porekey.match.pass;

import java.util.ArrayList;
import java.util.List;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;

/** Builds links, keeping as many candidates as a person would read. */
final class LinkBuilder {
    /** Fewer for a sure link, of which a large catalog stores very many. */
    private static final int SHOWN_IF_SURE = 3;

    /** Candidates for an entry that may be asked about. */
    static final int SHOWN = 5;

    private LinkBuilder() {}

    /** The runners-up stay, so that a person who overrules the link has something to choose from. */
    static Link sure(Candidate chosen, List<Candidate> rivals) {
        return of(Link.Verdict.LINKED, List.of(chosen), rivals, SHOWN_IF_SURE);
    }

    static Link of(Link.Verdict verdict, List<Candidate> contenders, List<Candidate> others, int shown) {
        var candidates = new ArrayList<Candidate>();
        contenders.forEach(candidate -> add(candidates, candidate));
        for (int i = 0; i < others.size() && candidates.size() < shown; i++) {
            add(candidates, others.get(i));
        }
        return new Link(verdict, List.copyOf(candidates), contenders.size());
    }

    static Evidence taken(int penalty) {
        return new Evidence("assignment", -penalty, "the old entry is already linked to another");
    }

    /** The same link, with further candidates after its own. */
    static Link extended(Link link, List<Candidate> more) {
        var candidates = new ArrayList<>(link.candidates());
        more.forEach(candidate -> add(candidates, candidate));
        return new Link(link.verdict(), List.copyOf(candidates), link.contenders());
    }

    /** The same candidates under another verdict. */
    static Link as(Link.Verdict verdict, Link link) {
        return new Link(verdict, link.candidates(), 1);
    }

    private static void add(List<Candidate> candidates, Candidate candidate) {
        for (Candidate present : candidates) {
            if (present.old() == candidate.old()) {
                return;
            }
        }
        candidates.add(new Candidate(candidate.old(), List.copyOf(candidate.evidence())));
    }
}
