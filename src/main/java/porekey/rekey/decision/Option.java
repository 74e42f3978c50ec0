package porekey.rekey.decision;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import porekey.history.KnownEntry;
import porekey.history.Offer;
import porekey.match.Evidence;
import porekey.match.Unit;
import porekey.po.Translation;

/**
 * A candidate as a reviewer sees it: one old entry, with its text in each output that has one.
 *
 * @param id names it within the run; {@link #TEMPLATE} for the template's own translation
 * @param evidence empty for an entry that the matcher did not propose
 * @param offers by path
 */
public record Option(
        String id, KnownEntry known, List<Evidence> evidence, Map<String, Offer> offers, Surroundings surroundings) {
    public static final String TEMPLATE = "template";

    public Unit entry() {
        return known.unit();
    }

    /** By path; a damaged one has its raw lines. */
    public Map<String, Translation> translations() {
        var translations = new LinkedHashMap<String, Translation>();
        offers.forEach((path, offer) -> translations.put(path, offer.translation()));
        return translations;
    }

    /** Its text for one output; an empty list for none. */
    public List<String> forms(String path) {
        Offer offer = offers.get(path);
        return offer == null ? List.of() : offer.translation().forms();
    }

    /** Whether its translation for one output carries a fuzzy flag, which accepting it clears. */
    public boolean fuzzy(String path) {
        Offer offer = offers.get(path);
        return offer != null && offer.translation().fuzzy();
    }

    public int score() {
        return evidence.stream().mapToInt(Evidence::points).sum();
    }
}
