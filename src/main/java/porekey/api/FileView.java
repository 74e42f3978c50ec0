package porekey.api;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Warning;
import porekey.intake.Intake;
import porekey.layout.LanguageFolders;
import porekey.rekey.Result;
import porekey.rekey.output.Counts;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OutputOptions;

@Schema(name = "RunFile", description = "One output, or a drop that was refused.")
public record FileView(
        @Schema(examples = "de/Game.po") String path,

        @Schema(description = "What `{language}` stands for in a catalog's `output`.", examples = "de")
        String folder,

        @Schema(description = "A BCP 47 tag, if the header or the path tells.", examples = "de", nullable = true)
        @Nullable
        String language,

        @Schema(
                description = "Each outcome, and `orphaned`, `fuzzy`, `retranslate`, `identical` and `findings`.",
                examples = "{\"kept\": 3, \"rekeyed\": 18, \"pending\": 7}")
        Map<String, Integer> counts,

        @Schema(description = "Notices about decisions are among them, as `decision-notice`.")
        List<Warning> warnings,

        @Schema(description = "The first 20; `/runs/{id}/findings` has all.")
        List<FindingView> findings,

        @Schema(description = "Why this path has no output; null if it has one.", nullable = true) @Nullable
        Warning refused) {

    private static final int FINDINGS_SHOWN = 20;
    private static final Counts NOTHING = new Counts(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** One for each path. Where a merged path has an output all the same, its refused part is a warning. */
    static List<FileView> all(Result result, OutputOptions options) {
        var files = new TreeMap<String, FileView>();
        for (FileResult file : result.files()) {
            List<FindingView> findings = file.counts().findings() == 0
                    ? List.of()
                    : FindingView.all(result, file).limit(FINDINGS_SHOWN).toList();
            files.put(
                    file.path(),
                    new FileView(
                            file.path(),
                            LanguageFolders.nameOf(file.path()),
                            file.language(),
                            file.counts().asMap(),
                            file.warnings(options),
                            findings,
                            null));
        }
        for (Intake.Refused drop : result.refused()) {
            files.merge(
                    drop.path(),
                    new FileView(drop.path(), "", null, NOTHING.asMap(), List.of(), List.of(), drop.problem()),
                    (first, unused) -> first.warnedOf(drop.problem()));
        }
        return List.copyOf(files.values());
    }

    private FileView warnedOf(Warning more) {
        return new FileView(
                path,
                folder,
                language,
                counts,
                Stream.concat(warnings.stream(), Stream.of(more)).toList(),
                findings,
                refused);
    }
}
