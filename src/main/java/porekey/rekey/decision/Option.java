package porekey.rekey.decision;

import java.util.List;
import java.util.Map;
import porekey.match.Evidence;
import porekey.match.Unit;
import porekey.po.Translation;

/**
 * A candidate as a reviewer sees it: one old entry, with its translation in each output whose drops have it.
 *
 * @param id names it within the run; {@link #TEMPLATE} for the template's own translation
 * @param evidence empty for an entry that the matcher did not propose
 * @param translations by path, only where there is text; a damaged one has its raw lines
 */
public record Option(
        String id,
        Unit entry,
        List<Evidence> evidence,
        Map<String, Translation> translations,
        Surroundings surroundings) {
    public static final String TEMPLATE = "template";

    /** Its text for one output; an empty list for none. */
    public List<String> forms(String path) {
        Translation translation = translations.get(path);
        return translation == null ? List.of() : translation.forms();
    }

    /** Whether its translation for one output carries a fuzzy flag, which accepting it clears. */
    public boolean fuzzy(String path) {
        Translation translation = translations.get(path);
        return translation != null && translation.fuzzy();
    }

    public int score() {
        return evidence.stream().mapToInt(Evidence::points).sum();
    }
}
