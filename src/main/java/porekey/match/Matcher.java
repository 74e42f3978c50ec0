package porekey.match;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import porekey.match.pass.Anchors;
import porekey.match.pass.EditMatching;
import porekey.match.pass.KeyMapLinks;
import porekey.match.pass.TwinMatching;
import porekey.match.signal.Group;
import porekey.match.signal.Pairs;
import porekey.match.signal.Scorer;

/**
 * Links an old export to a new one: anchors first, then twins by their context, then edited sources. Candidates come
 * from indexes, so the cost is near linear in the number of entries. The result depends on nothing but the arguments.
 */
public final class Matcher {
    private Matcher() {}

    /** The key map gives, for a new key, the old key that the user knows it had. */
    public static Matching match(Twins oldExport, Twins freshExport, RuleSet rules, Map<String, String> keyMap) {
        List<Unit> fresh = freshExport.units();
        List<Group> groups = Group.all(oldExport, freshExport);
        var pairs = new Pairs(oldExport.units(), fresh, groups);
        var links = new Link[fresh.size()];

        var anchors = new Anchors(pairs, rules, links);
        var stated = new KeyMapLinks(pairs, rules, links, keyMap);
        stated.linkUnchanged();
        anchors.byPosition();
        anchors.byUniqueSource(groups);
        List<Group> twins = groups.stream()
                .filter(group -> !group.isUnique() || !pairs.isLinked(group.fresh()[0]))
                .toList();
        var scorer = new Scorer(pairs, rules);
        anchors.amongTwins(twins, scorer);
        scorer.refresh();

        var twinMatching = new TwinMatching(pairs, scorer, rules, twins, links);
        twinMatching.linkWhatIsSure();
        twinMatching.settleTheRest();
        twinMatching.joinDuplicates();
        var edits = new EditMatching(pairs, scorer, rules, links, twinMatching.spokenFor());
        edits.suggest(IntStream.range(0, fresh.size())
                .filter(entry -> !pairs.isKnown(entry))
                .toArray());
        edits.addHeldBack();
        stated.suggestEdited();

        List<Link> all = Arrays.stream(links)
                .map(link -> link == null ? Link.NONE : link)
                .toList();
        return new Matching(all, scorer.changes(), twinMatching.limitsHit());
    }
}
