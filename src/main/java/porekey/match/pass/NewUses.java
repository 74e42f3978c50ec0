package porekey.match.pass;

import java.util.ArrayList;
import java.util.List;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.RuleSet;
import porekey.match.signal.Pairs;
import porekey.match.signal.Replacements;
import porekey.match.signal.Scorer;
import porekey.match.signal.TwinGroup;

/** Finds the entries that have an old source and perhaps a new meaning, and has a person asked about them. */
final class NewUses {
    private static final Evidence NEW_CONTEXT =
            new Evidence(Evidence.MEANING, 0, "its translation was not made for this msgctxt");
    private static final Evidence REPLACED =
            new Evidence(Evidence.MEANING, 0, "its key or place changed, while those of other entries held");

    private final Pairs pairs;
    private final Scorer scorer;
    private final RuleSet rules;
    private final List<TwinGroup> groups;
    private final Links links;
    private final AddedContexts contexts;
    private final Replacements replacements;

    NewUses(Pairs pairs, Scorer scorer, RuleSet rules, List<TwinGroup> groups, Links links) {
        this.pairs = pairs;
        this.scorer = scorer;
        this.rules = rules;
        this.groups = groups;
        this.links = links;
        contexts = new AddedContexts(scorer.keys(), groups);
        replacements = new Replacements(pairs, rules, scorer);
    }

    void find() {
        groups.parallelStream().forEach(group -> {
            for (int fresh : group.fresh()) {
                if (!links.isStated(fresh)) {
                    examine(fresh, group);
                }
            }
        });
    }

    /** Makes the new uses in one set of links exactly those of another. */
    static void copy(Links from, Links to) {
        for (int fresh = 0; fresh < to.size(); fresh++) {
            boolean newUse = from.get(fresh).verdict() == Link.Verdict.NEW_USE;
            if (newUse != (to.get(fresh).verdict() == Link.Verdict.NEW_USE)) {
                to.set(fresh, LinkBuilder.as(newUse ? Link.Verdict.NEW_USE : Link.Verdict.OPEN, to.get(fresh)));
            }
        }
    }

    private void examine(int fresh, TwinGroup group) {
        Link link = links.get(fresh);
        if (contexts.isNewMeaning(fresh, link.candidates().get(0).old())) {
            doubt(fresh, Link.Verdict.NEW_USE, NEW_CONTEXT);
        } else if (link.verdict() != Link.Verdict.NEW_USE && replacesAll(fresh, link)) {
            if (rules.isShort(pairs.fresh(fresh).source())) {
                doubt(fresh, Link.Verdict.NEW_USE, REPLACED);
            } else if (group.old().length > 1) {
                // A long source keeps its meaning, but which twin's translation fits it is open.
                doubt(fresh, Link.Verdict.OPEN, REPLACED);
            }
        }
    }

    private boolean replacesAll(int fresh, Link link) {
        int possible = link.verdict() == Link.Verdict.LINKED
                ? link.contenders()
                : link.candidates().size();
        for (int i = 0; i < possible; i++) {
            if (!replacements.isReplacement(fresh, link.candidates().get(i).old())) {
                return false;
            }
        }
        return true;
    }

    private void doubt(int fresh, Link.Verdict verdict, Evidence reason) {
        var candidates = new ArrayList<Candidate>(links.get(fresh).candidates());
        // A unique source was linked without a score, and a person will want to see one.
        Candidate first =
                pairs.isUnique(fresh) ? scorer.score(fresh, candidates.get(0).old()) : candidates.get(0);
        candidates.set(0, first.with(reason));
        links.set(fresh, LinkBuilder.of(verdict, candidates.subList(0, 1), candidates, candidates.size()));
    }
}
