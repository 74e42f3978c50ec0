package porekey.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.rekey.portable.EntryIdentity;
import porekey.rekey.portable.PortableDecision;
import porekey.review.Batch;

@Schema(name = "DecisionBatch", description = "What one person decided at once.")
public record BatchView(
        @Schema(examples = "1") long id,

        @Schema(description = "The run that it was made in, which may be gone.", examples = "1")
        long run,

        @Schema(examples = "lead") String actor,
        Instant at,

        @Schema(description = "How many decisions it has.", examples = "41")
        int size,

        @Schema(description = "In a list of batches, only the first five.")
        List<DecisionView> decisions,

        @Schema(nullable = true) @Nullable String undoneBy,
        @Schema(nullable = true) @Nullable Instant undoneAt) {

    @Schema(name = "Decision")
    public record DecisionView(
            @Schema(examples = "accept") String action,
            DecidedEntry entry,
            @Schema(nullable = true) @Nullable DecidedEntry candidate,

            @Schema(description = "The paths that it was made for.")
            List<String> files,

            Map<String, List<String>> translations,

            @Schema(description = "Who undid it by itself, without the rest of its batch.", nullable = true) @Nullable
            String undoneBy) {

        static DecisionView of(PortableDecision decision, @Nullable String undoneBy) {
            EntryIdentity candidate = decision.candidate();
            return new DecisionView(
                    decision.action().label(),
                    DecidedEntry.of(decision.entry()),
                    candidate == null ? null : DecidedEntry.of(candidate),
                    List.copyOf(decision.files().keySet()),
                    decision.translations(),
                    undoneBy);
        }
    }

    public record DecidedEntry(
            @Schema(examples = "Menu,Open") String key,
            @Schema(examples = "Open") String source,
            List<String> locations) {
        static DecidedEntry of(EntryIdentity entry) {
            return new DecidedEntry(entry.key(), entry.source(), entry.locations());
        }
    }

    static BatchView of(Batch batch) {
        return new BatchView(
                batch.id(),
                batch.runId(),
                batch.actor(),
                batch.at(),
                batch.size(),
                IntStream.range(0, batch.decisions().size())
                        .mapToObj(i -> DecisionView.of(
                                batch.decisions().get(i), batch.undoneAlone().get(i + 1)))
                        .toList(),
                batch.undoneBy(),
                batch.undoneAt());
    }
}
