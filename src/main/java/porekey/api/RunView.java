package porekey.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Warning;
import porekey.intake.Intake;
import porekey.match.Matching;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogCounts;
import porekey.run.Run;
import porekey.run.RunCounts;

@Schema(
        name = "Run",
        description = "What comes from the result is null or empty until the run is done, and in lists of runs.")
public record RunView(
        @Schema(examples = "1") long id,
        @Schema(examples = "my-game") String project,

        @Schema(
                description = "`queued`, `running`, `done`, `failed` or `cancelled`. Expect new values.",
                examples = "done")
        String status,

        @Schema(description = "From 0 to 100.", examples = "100")
        int progress,

        @Schema(description = "Why it failed.", nullable = true) @Nullable
        String error,

        @Schema(description = "Open review items.", examples = "7", nullable = true) @Nullable
        Integer pending,

        @Schema(
                description = "Whether anything is pending, fuzzy, awaiting retranslation or failing a check.",
                nullable = true)
        @Nullable
        Boolean needsAttention,

        List<FileView> files,

        @Schema(
                description =
                        "Empty for one unnamed template. Otherwise each of `files` is a language, in all of these.")
        List<CatalogView> catalogs,

        @Schema(description = "About the template, the key map and skipped files.")
        List<Warning> warnings,

        @Schema(description = "Why drops were refused.") List<Warning> refused,

        @Schema(description = "Renamed folders, assets and key prefixes, and shifted lines.")
        List<Rename> renames,

        @Schema(description = "Null if the run came with rules of its own.", examples = "1", nullable = true) @Nullable
        Integer ruleVersion,

        @Schema(nullable = true) @Nullable String idempotencyKey,
        @Schema(examples = "build") String createdBy,
        Instant createdAt,
        @Schema(nullable = true) @Nullable Instant finishedAt,

        @Schema(
                description = "As they were when the run ended, whatever was decided since. Also in lists of runs.",
                nullable = true)
        @Nullable
        CountsAtEnd countsAtEnd) {

    public record CountsAtEnd(
            @Schema(description = "Open review items.", examples = "7")
            int pending,

            List<FileCounts> files) {
        static CountsAtEnd of(RunCounts counts) {
            return new CountsAtEnd(
                    counts.pending(),
                    counts.files().stream()
                            .map(file -> new FileCounts(file.path(), file.language(), file.counts()))
                            .toList());
        }
    }

    public record FileCounts(
            @Schema(examples = "de/Game.po") String path,

            @Schema(examples = "de", nullable = true) @Nullable
            String language,

            @Schema(examples = "{\"kept\": 3, \"rekeyed\": 18, \"pending\": 7}")
            Map<String, Integer> counts) {}

    @Schema(name = "RunCatalog")
    public record CatalogView(
            @Schema(examples = "Game") String name,
            @Schema(examples = "Game/{language}.po") String output,

            @Schema(
                    description = "The outcomes, summed over the languages.",
                    examples = "{\"kept\": 3, \"rekeyed\": 18, \"pending\": 7}")
            Map<String, Integer> counts) {
        static CatalogView of(CatalogCounts catalog) {
            return new CatalogView(
                    catalog.template().name(), catalog.template().placement().output(), catalog.counts());
        }
    }

    public record Rename(
            @Schema(description = "`key`, `location` or `line`.", examples = "location")
            String field,

            @Schema(examples = "Music/A#") String from,
            @Schema(examples = "Music/Asharp") String to,
            @Schema(examples = "212") int entries,
            String description) {

        static Rename of(Matching.Change change) {
            return new Rename(change.field(), change.from(), change.to(), change.entries(), change.describe());
        }
    }

    static RunView of(Run run) {
        return of(run, null);
    }

    static RunView of(Run run, @Nullable Result result) {
        List<Intake.Refused> refused = result == null ? run.passedOver().refused() : result.refused();
        return new RunView(
                run.id(),
                run.project(),
                run.status().label(),
                run.progress(),
                run.error(),
                result == null ? null : result.pendingCount(),
                result == null
                        ? null
                        : result.files().stream().anyMatch(file -> file.counts().needsAttention()),
                result == null ? List.of() : FileView.all(result, run.options().output()),
                result == null
                        ? List.of()
                        : CatalogCounts.of(result.files()).stream()
                                .map(CatalogView::of)
                                .toList(),
                Stream.concat(
                                run.passedOver().skipped().stream(),
                                result == null ? Stream.empty() : result.warnings().stream())
                        .toList(),
                refused.stream().map(Intake.Refused::problem).toList(),
                result == null
                        ? List.of()
                        : result.changes().stream().map(Rename::of).toList(),
                run.ruleVersion(),
                run.idempotencyKey(),
                run.createdBy(),
                run.createdAt(),
                run.finishedAt(),
                run.counts() == null ? null : CountsAtEnd.of(run.counts()));
    }
}
