package porekey.match.pass;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import porekey.match.Link;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.match.Twins;
import porekey.match.signal.Pairs;
import porekey.match.signal.Scorer;
import porekey.match.signal.TwinGroup;

/**
 * Links an old export to a new one: anchors first, then twins by their context, then edited sources. Candidates come
 * from indexes, so the cost is near linear in the number of entries. The result depends on nothing but the arguments.
 */
public final class Matcher {
    private final Pairs pairs;
    private final Links links;
    private final KeyMapLinks stated;
    private final Scorer scorer;
    private final TwinMatching twinMatching;

    /** The key map gives, for a new key, the old key that the user knows it had. */
    public static Matching match(Twins oldExport, Twins freshExport, RuleSet rules, Map<String, String> keyMap) {
        return withVerdicts(oldExport, freshExport, rules, keyMap, List.of()).finish(rules, entry -> true, true);
    }

    /**
     * Goes on from links that were made elsewhere.
     *
     * @param anchors a sure link, or none, for each new entry
     * @param mayBeEdited the new entries to find an edit's origin for
     */
    static Matching matchTheRest(
            Twins oldExport,
            Twins freshExport,
            RuleSet rules,
            Map<String, String> keyMap,
            List<Link> anchors,
            IntPredicate mayBeEdited) {
        return withVerdicts(oldExport, freshExport, rules, keyMap, anchors).finish(rules, mayBeEdited, false);
    }

    private static Matcher withVerdicts(
            Twins oldExport, Twins freshExport, RuleSet rules, Map<String, String> keyMap, List<Link> anchors) {
        RuleSet standardMargin = reset(rules, setting -> setting == Setting.MARGIN);
        RuleSet standardWeights = reset(standardMargin, setting -> setting.group() == Setting.Group.WEIGHTS);
        var matcher = new Matcher(oldExport, freshExport, standardMargin, keyMap, anchors);
        if (!standardWeights.settings().equals(standardMargin.settings())) {
            // Weights choose among twins. Were they to say what is a new use too, silencing a signal would finish it.
            NewUses.copy(new Matcher(oldExport, freshExport, standardWeights, keyMap, anchors).links, matcher.links);
        }
        return matcher;
    }

    /** Gives a verdict on each entry whose source the old export has. */
    private Matcher(Twins oldExport, Twins freshExport, RuleSet rules, Map<String, String> keyMap, List<Link> given) {
        List<TwinGroup> groups = TwinGroup.all(oldExport, freshExport);
        pairs = new Pairs(oldExport.units(), freshExport.units(), groups);
        links = new Links(pairs);

        for (int entry = 0; entry < given.size(); entry++) {
            if (given.get(entry).verdict() == Link.Verdict.LINKED) {
                links.state(entry, given.get(entry));
            }
        }
        var anchors = new Anchors(pairs, rules, links);
        stated = new KeyMapLinks(pairs, rules, links, keyMap);
        stated.linkUnchanged();
        anchors.byPosition();
        anchors.byUniqueSource(groups);
        List<TwinGroup> twins = groups.stream()
                .filter(group -> !group.isUnique() || !pairs.isLinked(group.fresh()[0]))
                .toList();
        var learned = new Scorer(pairs, rules);
        scorer = learned.doubting(anchors.amongTwins(twins, learned));

        twinMatching = new TwinMatching(pairs, scorer, rules, twins, links);
        twinMatching.linkWhatIsSure();
        twinMatching.settleTheRest();
        new NewUses(pairs, scorer, rules, groups, links).find();
    }

    private Matching finish(RuleSet rules, IntPredicate mayBeEdited, boolean withinOneCatalog) {
        Margin.apply(rules.get(Setting.MARGIN), links);
        twinMatching.joinDuplicates();
        var edits = new EditMatching(pairs, scorer, rules, links, twinMatching.spokenFor());
        edits.suggest(IntStream.range(0, pairs.fresh().size())
                .filter(entry -> !pairs.isKnown(entry) && mayBeEdited.test(entry))
                .toArray());
        if (withinOneCatalog) {
            SplitsAndJoins.suggest(pairs, scorer, rules, links, twinMatching.spokenFor());
            edits.addHeldBack();
        }
        stated.suggestEdited();
        EmptySources.settle(pairs, links);
        return new Matching(links.all(), scorer.changes(), twinMatching.limitsHit());
    }

    /** The same rules, with these settings at their defaults. */
    private static RuleSet reset(RuleSet rules, Predicate<Setting> which) {
        var settings = new HashMap<>(rules.settings());
        settings.keySet().removeIf(which);
        return new RuleSet(settings, rules.rewrites());
    }
}
