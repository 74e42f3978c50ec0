package porekey.api.queue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.match.Edit;
import porekey.match.Evidence;
import porekey.match.Unit;
import porekey.patch.EditClass;
import porekey.patch.Patch;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.decision.NeighbourEntries;

@Schema(name = "Candidate", description = "An old entry that an item may be.")
public record CandidateView(
        @Schema(description = "What a decision names it by.", examples = "12-0")
        String id,

        @Schema(examples = "HUD,Save") String key,
        @Schema(examples = "Saving the game") String source,
        @Schema(nullable = true) @Nullable String plural,
        List<String> locations,
        List<String> notes,

        @Schema(description = "The sum of the evidence.", examples = "172")
        int score,

        List<Evidence> evidence,

        @Schema(description = "Its forms, by path.", examples = "{\"de/Game.po\": [\"Spiel wird gespeichert\"]}")
        Map<String, List<String>> translations,

        @Schema(description = "By path, its translation with the source's edit carried into it.")
        Map<String, PatchView> patches,

        @Schema(description = "By path, where its translation is only a best reading.")
        Map<String, Translation.Damage> damage,

        @Schema(description = "By path, the file that brought its translation. A person's text has none.")
        Map<String, SenderView> senders,

        EditView edit,
        Neighbours neighbours) {

    @Schema(name = "Patch")
    public record PatchView(
            @Schema(examples = "[\"Spiel wird gespeichert.\"]")
            List<String> forms,

            @Schema(description = "Whether it covers all of the edit.")
            boolean whole,

            @Schema(description = "The classes of edit that it covers.", examples = "[\"punctuation\"]")
            List<String> classes) {
        static PatchView of(Patch patch) {
            return new PatchView(
                    patch.forms(),
                    patch.whole(),
                    patch.classes().stream().map(EditClass::label).toList());
        }
    }

    @Schema(name = "Edit", description = "How the item's source differs from the candidate's.")
    public record EditView(
            @Schema(description = "`none`, `cosmetic`, `wording` or `risky`.", examples = "cosmetic")
            String kind,

            @Schema(examples = "only the final full stop changed")
            String summary) {}

    @Schema(description = "The sources next to an entry, in file order.")
    public record Neighbours(List<String> before, List<String> after) {
        static Neighbours of(NeighbourEntries around) {
            return new Neighbours(
                    around.before().stream().map(Unit::source).toList(),
                    around.after().stream().map(Unit::source).toList());
        }
    }

    static CandidateView of(ItemCandidate candidate, Unit item) {
        var translations = new LinkedHashMap<String, List<String>>();
        var damage = new LinkedHashMap<String, Translation.Damage>();
        candidate.translations().forEach((path, translation) -> {
            translations.put(path, translation.forms());
            if (translation.damage() != null) {
                damage.put(path, translation.damage());
            }
        });
        var senders = new LinkedHashMap<String, SenderView>();
        candidate.offers().forEach((path, offer) -> {
            if (offer.drop() != null) {
                senders.put(path, SenderView.of(offer.drop(), offer.line()));
            }
        });
        var patches = new LinkedHashMap<String, PatchView>();
        candidate.suggestions().forEach((path, suggestion) -> patches.put(path, PatchView.of(suggestion.patch())));
        Unit old = candidate.entry();
        Edit edit = candidate.edit(item);
        return new CandidateView(
                candidate.id(),
                old.key(),
                old.source(),
                old.plural(),
                old.locations(),
                old.notes(),
                candidate.score(),
                candidate.evidence(),
                translations,
                patches,
                damage,
                senders,
                new EditView(edit.kind().label(), edit.summary()),
                Neighbours.of(candidate.surroundings()));
    }
}
