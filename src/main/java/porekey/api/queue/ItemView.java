package porekey.api.queue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import porekey.rekey.decision.Item;

@Schema(name = "Item", description = "One template entry, for all languages at once.")
public record ItemView(
        @Schema(examples = "12") int id,

        @Schema(description = "The id that its string has in every run of the project.", examples = "12")
        int string,

        @Schema(description = "Why it is pending, by path.", examples = "{\"de/Game.po\": \"edited\"}")
        Map<String, String> files,

        SourceView entry,
        @Schema(description = "Best first.") List<CandidateView> candidates,
        CandidateView.Neighbours neighbours) {

    static ItemView of(Item item) {
        var reasons = new LinkedHashMap<String, String>();
        item.pending().forEach((path, reason) -> reasons.put(path, reason.label()));
        return new ItemView(
                item.id(),
                item.string(),
                reasons,
                SourceView.of(item.entry()),
                item.candidates().stream()
                        .map(option -> CandidateView.of(option, item.entry()))
                        .toList(),
                CandidateView.Neighbours.of(item.surroundings()));
    }
}
