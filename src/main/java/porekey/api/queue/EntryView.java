package porekey.api.queue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.history.Decision;
import porekey.history.OfferedText;
import porekey.history.state.Outcome;
import porekey.match.Evidence;
import porekey.queue.Lookups;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;

@Schema(name = "Entry", description = "An item, with what became of it in each output.")
public record EntryView(
        ItemView item, @Schema(description = "By path.") Map<String, Written> outputs) {

    @Schema(description = "What one output holds for an entry, and why.")
    public record Written(
            @Schema(examples = "rekeyed") String outcome,

            @Schema(description = "Empty if nothing is written.", examples = "[\"Spiel wird gespeichert\"]")
            List<String> translation,

            boolean fuzzy,
            boolean retranslate,

            @Schema(description = "Whether it is a patch that the rule set accepted.")
            boolean patchedByRule,

            @Schema(description = "While it is untranslated, a near copy's translation.", nullable = true) @Nullable
            Hint hint,

            @Schema(description = "Where the translation is from; while pending, the best candidate.", nullable = true)
            @Nullable
            Origin origin,

            @Schema(description = "The id of the batch that decided it.", examples = "1", nullable = true) @Nullable
            Long decision,

            @Schema(description = "Why a decision is no longer wholly in force.", nullable = true) @Nullable
            String notice,

            List<TextFindingView> findings) {}

    public record Hint(SourceView entry, CandidateView.PatchView patch) {
        static @Nullable Hint of(@Nullable Suggestion hint) {
            return hint == null
                    ? null
                    : new Hint(SourceView.of(hint.offer().entry()), CandidateView.PatchView.of(hint.patch()));
        }
    }

    public record Origin(
            @Schema(description = "Null for the template.", examples = "de/Game.po", nullable = true) @Nullable
            String file,

            @Schema(examples = "48") int line,
            SourceView entry,
            List<Evidence> evidence) {}

    static EntryView of(Result result, int item) {
        ItemView view = ItemView.of(Lookups.item(result, item));
        var outputs = new LinkedHashMap<String, Written>();
        result.files().forEach(file -> outputs.put(file.path(), written(file, item)));
        return new EntryView(view, outputs);
    }

    private static Written written(FileResult file, int item) {
        Cell cell = file.cell(item);
        OfferedText origin = cell.origin();
        Decision decision = cell.decision();
        return new Written(
                cell.outcome().label(),
                cell.forms(),
                cell.fuzzy(),
                cell.retranslate(),
                cell.patchedByRule(),
                cell.outcome() == Outcome.UNTRANSLATED ? Hint.of(file.hint(item)) : null,
                origin == null
                        ? null
                        : new Origin(origin.file(), origin.line(), SourceView.of(origin.entry()), file.evidence(item)),
                decision == null ? null : decision.id(),
                cell.notice(),
                TextFindingView.of(cell.findings()));
    }
}
