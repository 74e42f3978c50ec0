package porekey.rekey.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.po.Translation;
import porekey.rekey.Frozen;
import porekey.rekey.input.Export;
import porekey.rekey.outcome.LinkedDrop;
import porekey.rekey.outcome.Offer;
import porekey.rekey.outcome.Target;

/** Gathers an item's candidates from the matchings of its outputs, showing an old entry once for all exports. */
public final class Shortlist {
    private static final List<Evidence> UNLISTED =
            List.of(new Evidence("drop", 0, "the drop holds it for this source"));
    private static final Pattern ID = Pattern.compile("(\\d{1,9})-(\\d{1,9})(?:\\.\\d{1,9})?");

    /**
     * A candidate, with what it stands for in each output.
     *
     * @param identity null for the template's own translation
     * @param offers by path
     */
    public record Pick(Option option, @Nullable Identity identity, Map<String, Offer> offers) {}

    private final Frozen run;

    public Shortlist(Frozen run) {
        this.run = run;
    }

    public static String id(int pairing, int old) {
        return pairing + "-" + old;
    }

    /** Best first. The outputs that asked the question decide which matchings are heard. */
    public List<Pick> of(int item, List<Target> asking) {
        record Proposal(int pairing, Candidate candidate, boolean first) {}
        var proposals = new ArrayList<Proposal>();
        asking.stream()
                .flatMap(target -> target.drops().stream())
                .map(LinkedDrop::pairing)
                .distinct()
                .forEach(pairing -> {
                    List<Candidate> candidates =
                            run.matchings().get(pairing).links().get(item).candidates();
                    for (int i = 0; i < candidates.size(); i++) {
                        proposals.add(new Proposal(pairing, candidates.get(i), i == 0));
                    }
                });
        // A drop may offer one that the matching does not list: one of very many twins, or one that was held back.
        for (Target target : asking) {
            for (LinkedDrop drop : target.drops()) {
                Offer origin = drop.judge(item).origin();
                if (origin != null) {
                    proposals.add(new Proposal(drop.pairing(), new Candidate(origin.index(), UNLISTED), false));
                }
            }
        }
        proposals.sort(Comparator.comparingInt(proposal -> -proposal.candidate().score()));

        var picks = new ArrayList<Pick>();
        var shown = new HashSet<String>();
        for (Proposal proposal : proposals) {
            if (!shown.contains(id(proposal.pairing(), proposal.candidate().old()))) {
                variants(proposal.pairing(), proposal.candidate(), shown).stream()
                        .filter(pick -> proposal.first() || !pick.offers().isEmpty())
                        .forEach(picks::add);
            }
        }
        own(item, picks);
        return picks;
    }

    /** Any old entry by its id, such as an orphan that a person found. */
    public Optional<Pick> unproposed(String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int pairing = Integer.parseInt(parts.group(1));
        int old = Integer.parseInt(parts.group(2));
        if (pairing >= run.matchings().size()
                || old >= run.inputs().oldExport(pairing).size()) {
            return Optional.empty();
        }
        return variants(pairing, new Candidate(old, List.of()), new HashSet<>()).stream()
                .filter(pick -> pick.option().id().equals(id))
                .findFirst();
    }

    /** One pick, and one more for each further text that the drops of one output have for this entry. */
    private List<Pick> variants(int pairing, Candidate candidate, Set<String> shown) {
        Export export = run.inputs().oldExport(pairing);
        Identity identity = export.finder().identify(candidate.old());
        for (int other = 0; other < run.matchings().size(); other++) {
            OptionalInt found = run.inputs().oldExport(other).finder().find(identity);
            if (found.isPresent()) {
                shown.add(id(other, found.getAsInt()));
            }
        }
        var variants = new ArrayList<Map<String, Offer>>(List.of(new LinkedHashMap<>()));
        for (Target target : run.targets()) {
            var distinct = new ArrayList<Offer>();
            for (Offer offer : target.offers(identity)) {
                if (offer.worthALook() && distinct.stream().noneMatch(offer::sameText)) {
                    if (variants.size() == distinct.size()) {
                        variants.add(new LinkedHashMap<>());
                    }
                    variants.get(distinct.size()).put(target.path(), offer);
                    distinct.add(offer);
                }
            }
        }
        return IntStream.range(0, variants.size())
                .mapToObj(i -> {
                    String id = id(pairing, candidate.old()) + (i == 0 ? "" : "." + (i + 1));
                    Option option = option(id, export, candidate.old(), candidate.evidence(), variants.get(i));
                    return new Pick(option, identity, variants.get(i));
                })
                .toList();
    }

    /** Ties with the best: of a template's text and a drop's, either may be the newer. */
    private void own(int item, List<Pick> picks) {
        var offers = new LinkedHashMap<String, Offer>();
        for (Target target : run.targets()) {
            Offer own = target.own(item);
            Offer best = picks.isEmpty() ? null : picks.get(0).offers().get(target.path());
            if (own != null && !Target.repeatsSource(own) && (best == null || !best.sameText(own))) {
                offers.put(target.path(), own);
            }
        }
        if (!offers.isEmpty()) {
            int points = picks.isEmpty() ? 0 : picks.get(0).option().score();
            var evidence = new Evidence(Option.TEMPLATE, points, "the template's own translation of this very entry");
            Option option = option(Option.TEMPLATE, run.template().export(), item, List.of(evidence), offers);
            picks.add(Math.min(1, picks.size()), new Pick(option, null, offers));
        }
    }

    private static Option option(
            String id, Export export, int index, List<Evidence> evidence, Map<String, Offer> offers) {
        var translations = new LinkedHashMap<String, Translation>();
        offers.forEach((path, offer) -> translations.put(path, offer.translation()));
        return new Option(
                id,
                export.unit(index),
                evidence,
                Collections.unmodifiableMap(translations),
                Surroundings.of(export.units(), index));
    }
}
