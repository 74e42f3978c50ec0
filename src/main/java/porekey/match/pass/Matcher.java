package porekey.match.pass;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
        RuleSet standardMargin = reset(rules, setting -> setting == Setting.MARGIN);
        RuleSet standardWeights = reset(standardMargin, setting -> setting.group() == Setting.Group.WEIGHTS);
        var matcher = new Matcher(oldExport, freshExport, standardMargin, keyMap);
        if (!standardWeights.settings().equals(standardMargin.settings())) {
            // Weights choose among twins. Were they to say what is a new use too, silencing a signal would finish it.
            NewUses.copy(new Matcher(oldExport, freshExport, standardWeights, keyMap).links, matcher.links);
        }
        return matcher.finish(rules);
    }

    /** Gives a verdict on each entry whose source the old export has. */
    private Matcher(Twins oldExport, Twins freshExport, RuleSet rules, Map<String, String> keyMap) {
        List<TwinGroup> groups = TwinGroup.all(oldExport, freshExport);
        pairs = new Pairs(oldExport.units(), freshExport.units(), groups);
        links = new Links(pairs);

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

    private Matching finish(RuleSet rules) {
        Margin.apply(rules.get(Setting.MARGIN), links);
        twinMatching.joinDuplicates();
        var edits = new EditMatching(pairs, scorer, rules, links, twinMatching.spokenFor());
        edits.suggest(IntStream.range(0, pairs.fresh().size())
                .filter(entry -> !pairs.isKnown(entry))
                .toArray());
        SplitsAndJoins.suggest(pairs, scorer, rules, links, twinMatching.spokenFor());
        edits.addHeldBack();
        stated.suggestEdited();
        EmptySources.settle(pairs, links);
        return new Matching(links.all(), scorer.changes(), twinMatching.limitsHit());
    }

    /** The same rules, with these settings at their defaults. */
    private static RuleSet reset(RuleSet rules, Predicate<Setting> which) {
        var settings = new EnumMap<>(rules.settings());
        settings.keySet().removeIf(which);
        return new RuleSet(settings, rules.rewrites());
    }
}
