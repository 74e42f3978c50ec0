package porekey.match.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Link;
import porekey.match.Matching;
import porekey.match.RuleSet;
import porekey.match.Twins;
import porekey.match.Unit;
import porekey.match.signal.SourceSignal;

/**
 * Links exports that span several catalogs. Each catalog is matched with its own old entries first, since keys and
 * their habits are a catalog's own. What that leaves is matched across all, with the first links as anchors.
 */
public final class CatalogMatcher {
    private final List<Unit> old;
    private final List<Unit> fresh;
    private final RuleSet rules;
    private final Map<String, String> keyMap;
    private final Link[] links;

    private CatalogMatcher(Twins old, Twins fresh, RuleSet rules, Map<String, String> keyMap) {
        this.old = old.units();
        this.fresh = fresh.units();
        this.rules = rules;
        this.keyMap = keyMap;
        links = new Link[this.fresh.size()];
        Arrays.fill(links, Link.NONE);
    }

    /** As {@link Matcher#match}, which is all there is to do where a side names no catalogs. */
    public static Matching match(Twins old, Twins fresh, RuleSet rules, Map<String, String> keyMap) {
        if (namesNoCatalog(old) || namesNoCatalog(fresh)) {
            return Matcher.match(old, fresh, rules, keyMap);
        }
        var matcher = new CatalogMatcher(old, fresh, rules, keyMap);
        Map<String, List<Integer>> oldByCatalog = byCatalog(old, MovedTwins.of(old, fresh));
        BitSet moved = MovedTwins.of(fresh, old);
        Map<String, List<Integer>> freshByCatalog = byCatalog(fresh, moved);
        var matchings = new ArrayList<>(List.copyOf(freshByCatalog.entrySet()).parallelStream()
                .filter(catalog -> oldByCatalog.containsKey(catalog.getKey()))
                .map(catalog ->
                        matcher.within(Objects.requireNonNull(oldByCatalog.get(catalog.getKey())), catalog.getValue()))
                .toList());
        boolean oneCatalog = moved.isEmpty()
                && freshByCatalog.size() == 1
                && oldByCatalog.keySet().equals(freshByCatalog.keySet());
        if (!oneCatalog && !Arrays.stream(matcher.links).allMatch(matcher::hasStayed)) {
            matchings.add(matcher.across(old, fresh));
        }
        return new Matching(
                List.of(matcher.links),
                matchings.stream().flatMap(each -> each.changes().stream()).toList(),
                matchings.stream()
                        .flatMap(each -> each.limitsHit().stream())
                        .distinct()
                        .toList());
    }

    private Matching within(List<Integer> oldPart, List<Integer> freshPart) {
        Matching matching = Matcher.match(
                new Twins(oldPart.stream().map(old::get).toList()),
                new Twins(freshPart.stream().map(fresh::get).toList()),
                rules,
                keyMap);
        for (int i = 0; i < freshPart.size(); i++) {
            links[freshPart.get(i)] =
                    changed(matching.links().get(i), each -> new Candidate(oldPart.get(each.old()), each.evidence()));
        }
        return matching;
    }

    private Matching across(Twins oldExport, Twins freshExport) {
        var anchors = new Link[links.length];
        var edited = new BitSet();
        for (int entry = 0; entry < links.length; entry++) {
            Link own = links[entry];
            anchors[entry] = hasStayed(own) && own.contenders() == 1 ? own : Link.NONE;
            if (own.verdict() == Link.Verdict.EDITED) {
                edited.set(best(own).old());
            }
        }
        Matching matching = Matcher.matchTheRest(
                oldExport, freshExport, rules, keyMap, List.of(anchors), entry -> links[entry].equals(Link.NONE));
        for (int entry = 0; entry < links.length; entry++) {
            Link found = matching.links().get(entry);
            if (!hasStayed(links[entry]) && outranks(found, entry, edited)) {
                String catalog = fresh.get(entry).catalog();
                links[entry] = changed(found, each -> namingItsCatalog(each, catalog));
            }
        }
        return matching;
    }

    /** Whether what was found across catalogs tells more of an entry than its own catalog did. */
    private boolean outranks(Link found, int entry, BitSet editedWithin) {
        Link.Verdict own = links[entry].verdict();
        boolean sourceIsNew = own == Link.Verdict.EDITED || own == Link.Verdict.NONE;
        return switch (found.verdict()) {
            case NONE -> false;
            case LINKED -> sourceIsNew || (hasStayed(found) && isFromAnother(best(found), entry));
            case OPEN, NEW_USE -> sourceIsNew;
            // Keys repeat from catalog to catalog, so here it takes the words to tell an edit.
            case EDITED ->
                own == Link.Verdict.NONE
                        && isFromAnother(best(found), entry)
                        && !editedWithin.get(best(found).old())
                        && best(found).points(SourceSignal.WEIGHT.field()) > 0;
        };
    }

    private boolean hasStayed(Link link) {
        return link.verdict() == Link.Verdict.LINKED
                && !old.get(best(link).old()).obsolete();
    }

    private boolean isFromAnother(Candidate candidate, int entry) {
        return !old.get(candidate.old()).catalog().equals(fresh.get(entry).catalog());
    }

    private Candidate namingItsCatalog(Candidate candidate, String own) {
        String catalog = old.get(candidate.old()).catalog();
        return catalog.isEmpty() || catalog.equals(own)
                ? candidate
                : candidate.with(new Evidence(Evidence.CATALOG, 0, "it was in the catalog `" + catalog + "`"));
    }

    private static Candidate best(Link link) {
        return link.candidates().get(0);
    }

    private static Link changed(Link link, UnaryOperator<Candidate> change) {
        var candidates = new ArrayList<>(link.candidates());
        candidates.replaceAll(change);
        return new Link(link.verdict(), List.copyOf(candidates), link.contenders());
    }

    private static boolean namesNoCatalog(Twins export) {
        return export.units().stream().allMatch(unit -> unit.catalog().isEmpty());
    }

    private static Map<String, List<Integer>> byCatalog(Twins export, BitSet without) {
        var positions = new LinkedHashMap<String, List<Integer>>();
        for (int i = without.nextClearBit(0); i < export.units().size(); i = without.nextClearBit(i + 1)) {
            positions
                    .computeIfAbsent(export.units().get(i).catalog(), catalog -> new ArrayList<>())
                    .add(i);
        }
        return positions;
    }
}
