package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.match.Edit;
import porekey.match.Unit;
import porekey.rekey.decision.Item;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Suggestion;
import porekey.web.text.MarkedChange;

/**
 * One candidate, set against the new entry.
 *
 * @param number from 1, and the key that picks it
 * @param gloss its translation in the reference language
 */
public record CandidateColumn(
        int number,
        ItemCandidate candidate,
        Edit edit,
        MarkedChange source,
        MarkedChange key,
        MarkedChange locations,
        MarkedChange notes,
        @Nullable RawString gloss,
        List<Neighbour> neighbours,
        List<EvidenceBar> bars) {

    static CandidateColumn of(
            int number, ItemCandidate candidate, Item item, ReferenceReader reader, List<EvidenceBar> bars) {
        Unit old = candidate.entry();
        Unit fresh = item.entry();
        return new CandidateColumn(
                number,
                candidate,
                candidate.edit(fresh),
                MarkedChange.ofSources(candidate, fresh),
                MarkedChange.ofNames(keyOf(old), keyOf(fresh)),
                MarkedChange.ofNames(old.locations(), fresh.locations()),
                MarkedChange.ofNames(old.notes(), fresh.notes()),
                reader.gloss(item.id(), candidate),
                Neighbour.around(candidate.surroundings(), List.of(item.surroundings()), reader),
                bars);
    }

    public String origin() {
        if (candidate.id().equals(ItemCandidate.TEMPLATE)) {
            return "In the template";
        }
        if (candidate.kind() == Suggestion.Kind.JOINED) {
            return "Old entries, joined";
        }
        return candidate.entry().obsolete() ? "Obsolete entry" : "Old entry";
    }

    static List<String> keyOf(Unit entry) {
        return entry.hasOwnKey() ? List.of(entry.key()) : List.of();
    }
}
