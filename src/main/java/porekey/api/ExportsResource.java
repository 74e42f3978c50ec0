package porekey.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.rekey.Result;
import porekey.rekey.output.OutputOptions;
import porekey.report.ReportFormat;
import porekey.report.VendorPack;
import porekey.report.WordCounts;
import porekey.request.QueryWords;
import porekey.review.Exports;
import porekey.review.Reviews;

@Path("/api/v1/runs/{id}")
@Tag(name = "Exports")
public class ExportsResource {
    private final Exports exports;
    private final Reviews reviews;

    ExportsResource(Exports exports, Reviews reviews) {
        this.exports = exports;
        this.reviews = reviews;
    }

    public record FileWords(
            @Schema(examples = "de/Game.po") String path,

            @Schema(examples = "de", nullable = true) @Nullable
            String language,

            @Schema(description = "The entries in its vendor pack.", examples = "4")
            int entries,

            @Schema(examples = "{\"new\": 21, \"edited\": 7, \"saved\": 88, \"waiting\": 12}")
            Map<String, Long> words,

            @Schema(
                    description = "Of the new and edited words, those in an entry whose source an earlier one has.",
                    examples = "3")
            long repeated) {}

    public record WordCountsView(List<FileWords> files) {}

    @GET
    @Path("export")
    @Operation(
            summary = "Download the outputs",
            description = "Under the decisions now in force. 409 until the run is done.")
    @APIResponse(
            responseCode = "200",
            description = "A ZIP with the drops' paths; with `file`, that file",
            content = {@Content(mediaType = Exports.ZIP), @Content(mediaType = Exports.PO)})
    public Response downloadOutputs(
            long id,
            @RestQuery @Nullable String file,
            @Parameter(
                            description =
                                    "`omit` leaves pending entries empty; `fuzzy` writes the best candidate flagged, and `patched` its patch.",
                            example = "omit")
                    @RestQuery
                    @Nullable
                    String pending,
            @Parameter(description = "`false` leaves out the obsolete entries.", example = "true") @RestQuery @Nullable
                    String obsolete) {
        return exports.outputs(
                        id,
                        file,
                        QueryWords.choice("pending", pending, OutputOptions.Pending.class),
                        (obsolete == null || obsolete.isEmpty()) ? null : QueryWords.flag("obsolete", obsolete, true))
                .toResponse();
    }

    @GET
    @Path("report")
    @Operation(summary = "Download a report", description = "The same as `porekey rekey --report` writes.")
    @APIResponse(responseCode = "200", description = "The report", content = @Content(mediaType = "*/*"))
    public Response downloadReport(
            long id,
            @Parameter(
                            description = "`json` (the default), `html`, `xlsx`, or `csv` for the key map.",
                            example = "xlsx")
                    @RestQuery
                    @Nullable
                    String format) {
        return exports.report(id, QueryWords.choice("format", format, ReportFormat.JSON))
                .toResponse();
    }

    @GET
    @Path("key-map")
    @Operation(
            summary = "Download the key map",
            description = "The old key of each new key, as `keyMap` and `--key-map` read it.")
    @APIResponse(responseCode = "200", description = "The key map", content = @Content(mediaType = "text/csv"))
    public Response downloadKeyMap(long id) {
        return exports.report(id, ReportFormat.CSV).toResponse();
    }

    @GET
    @Path("vendor-pack")
    @Operation(
            summary = "Download the vendor pack",
            description = "For each output, only what needs a translator. Upload the translated pack with `useStored`.")
    @APIResponse(
            responseCode = "200",
            description = "A ZIP with the word counts; with `file`, that output's pack",
            content = {@Content(mediaType = Exports.ZIP), @Content(mediaType = Exports.PO)})
    public Response downloadVendorPack(long id, @RestQuery @Nullable String file) {
        return exports.vendorPack(id, file).toResponse();
    }

    @GET
    @Path("word-counts")
    @Operation(
            summary = "Count the words",
            description =
                    "Source words for each output: new, edited, saved from retranslation, and waiting for review.")
    public WordCountsView countWords(long id) {
        Result result = reviews.open(id, Role.VIEWER).result();
        return new WordCountsView(result.files().stream()
                .map(file -> new FileWords(
                        file.path(),
                        file.language(),
                        VendorPack.size(result, file),
                        WordCounts.of(result, file).asMap(),
                        VendorPack.repeatedWords(result, file)))
                .toList());
    }
}
