package porekey.rekey.decision;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.match.Edit;
import porekey.match.Evidence;
import porekey.match.Unit;
import porekey.rekey.output.Suggestion;

/**
 * A candidate as a reviewer sees it: one old entry, with its text in each output that has one.
 *
 * @param id names it within the run; {@link #TEMPLATE} for the template's own translation
 * @param evidence empty for an entry that the matcher did not propose
 * @param suggestions what its text gives the item, by path
 */
public record ItemCandidate(
        String id,
        KnownEntry known,
        List<Evidence> evidence,
        Map<String, Suggestion> suggestions,
        NeighbourEntries surroundings) {
    public static final String TEMPLATE = "template";

    public Unit entry() {
        return known.unit();
    }

    /** The old entry's own texts, by path. */
    public Map<String, OfferedText> offers() {
        var offers = new LinkedHashMap<String, OfferedText>();
        suggestions.forEach((path, suggestion) -> offers.put(path, suggestion.offer()));
        return offers;
    }

    public @Nullable OfferedText offer(String path) {
        Suggestion suggestion = suggestions.get(path);
        return suggestion == null ? null : suggestion.offer();
    }

    public Suggestion.Kind kind() {
        return suggestions.values().stream().map(Suggestion::kind).findFirst().orElse(Suggestion.Kind.SUCCESSOR);
    }

    /** How the item's source differs from this one's. */
    public Edit edit(Unit item) {
        return switch (kind()) {
            case SPLIT -> new Edit(Edit.Kind.RISKY, "the source was split into several entries");
            case JOINED -> new Edit(Edit.Kind.RISKY, "several entries were joined");
            case SUCCESSOR, NEAR_COPY -> Edit.between(entry(), item);
        };
    }

    /** By path; a damaged one has its raw lines. */
    public Map<String, Translation> translations() {
        var translations = new LinkedHashMap<String, Translation>();
        suggestions.forEach((path, suggestion) -> translations.put(path, suggestion.translation()));
        return translations;
    }

    /** Its text for one output; an empty list for none. */
    public List<String> forms(String path) {
        Suggestion suggestion = suggestions.get(path);
        return suggestion == null ? List.of() : suggestion.translation().forms();
    }

    /** Whether its translation for one output carries a fuzzy flag, which accepting it clears. */
    public boolean fuzzy(String path) {
        Suggestion suggestion = suggestions.get(path);
        return suggestion != null && suggestion.translation().fuzzy();
    }

    public int score() {
        return evidence.stream().mapToInt(Evidence::points).sum();
    }
}
