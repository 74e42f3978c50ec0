package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import porekey.cli.KeptFiles;
import porekey.cli.Messages;
import porekey.cli.OutputFlags;
import porekey.cli.Summary;
import porekey.formats.po.Quote;
import porekey.formats.po.Warning;
import porekey.intake.AtomicFiles;
import porekey.rekey.output.OutputOptions;

/** The half that push and pull share, with its options: writes a run's outputs and tells of them as rekey does. */
final class OutputFetcher {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Mixin
    OutputFlags flags;

    /**
     * Gives the exit code.
     *
     * @param refusedHere drops that were never sent
     * @param drops gives the files on this disk that a message may mean by a drop's name
     */
    int into(
            OutputPlaces places,
            LocalEdits edits,
            long runId,
            List<Warning> refusedHere,
            Function<String, Stream<Path>> drops)
            throws IOException, InterruptedException {
        ServiceClient server = edits.server();
        Path folder = places.folder();
        OutputOptions layout = flags.layout();
        JsonNode run = server.get("/runs/" + runId);
        var messages = new Messages(spec.commandLine().getErr());
        var kept = new KeptFiles(
                Stream.concat(refusedHere.stream(), warnings(run.path("refused")).stream())
                        .toList(),
                run.path("files")
                        .valueStream()
                        .flatMap(file -> warnings(file.path("warnings")).stream())
                        .toList());
        Path archive = Files.createTempFile("porekey-export", null);
        List<String> notWritten;
        try {
            String query =
                    "?pending=" + layout.pending().name().toLowerCase(Locale.ROOT) + "&obsolete=" + layout.obsolete();
            Files.copy(
                    server.download("/runs/" + runId + "/export" + query),
                    archive,
                    StandardCopyOption.REPLACE_EXISTING);
            notWritten = unpack(archive, places, run, place -> kept.whyNot(place, drops), edits, messages);
        } finally {
            Files.deleteIfExists(archive);
        }
        var warnings = new ArrayList<>(warnings(run.path("warnings")));
        var rows = new ArrayList<Summary.Row>();
        for (JsonNode file : run.path("files")) {
            if (!file.path("refused").isObject()) {
                warnings.addAll(warnings(file.path("warnings")));
                file.path("findings").valueStream().map(OutputFetcher::finding).forEach(warnings::add);
                int more = file.at("/counts/findings").asInt()
                        - file.path("findings").size();
                if (more > 0) {
                    warnings.add(new Warning(
                            "more-findings",
                            file.path("path").asText(),
                            0,
                            "at least " + more + " more entries fail a check; the run's page lists all."));
                }

                rows.add(row(file, "path"));
            }
        }
        messages.warnFolded(warnings, flags.allWarnings);
        warnings(run.path("refused")).forEach(refused -> messages.error(refused.describe()));

        notWritten.forEach(messages::error);
        PrintWriter out = spec.commandLine().getOut();
        Summary.tables(
                rows,
                run.path("catalogs")
                        .valueStream()
                        .map(catalog -> row(catalog, "name"))
                        .toList(),
                out);
        out.println();
        out.println("Run " + runId + " is written to " + (folder.toString().isEmpty() ? "this folder" : folder) + ".");
        out.println("Review queue (" + run.path("pending").asInt() + " open): "
                + server.page("/runs/" + runId + "/review"));
        return flags.exitCode(
                run.path("needsAttention").asBoolean(),
                !run.path("refused").isEmpty() || !notWritten.isEmpty(),
                messages);
    }

    /** Nothing is written until the whole ZIP is here and each of its paths is known to stay in the folder. Says what was not. */
    private static List<String> unpack(
            Path archive,
            OutputPlaces outputs,
            JsonNode run,
            Function<Path, Optional<String>> whyNot,
            LocalEdits edits,
            Messages messages)
            throws IOException, InterruptedException {
        var notWritten = new ArrayList<String>();
        try (var zip = new ZipFile(archive.toFile())) {
            Map<String, Path> places =
                    outputs.of(zip.stream().map(ZipEntry::getName).toList(), run);
            var changed = new LinkedHashMap<String, Path>();
            for (String path : List.copyOf(places.keySet())) {
                Path place = Objects.requireNonNull(places.get(path));
                Optional<String> reason = whyNot.apply(place);
                if (reason.isPresent()) {
                    notWritten.add(reason.get());
                    places.remove(path);
                } else if (Files.isRegularFile(place)
                        && Files.size(place) > 0
                        && !Arrays.equals(bytes(zip, path), Files.readAllBytes(place))) {
                    changed.put(path, place);
                }
            }
            Map<String, Integer> newTexts = edits.count(changed);
            for (Map.Entry<String, Path> each : places.entrySet()) {
                if (changed.containsKey(each.getKey())) {
                    keepIfChanged(each.getValue(), Optional.ofNullable(newTexts.get(each.getKey())), messages);
                }
                AtomicFiles.replace(each.getValue(), out -> out.write(bytes(zip, each.getKey())));
            }
        }
        return notWritten;
    }

    private static byte[] bytes(ZipFile zip, String path) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry(path))) {
            return in.readAllBytes();
        }
    }

    private static void keepIfChanged(Path file, Optional<Integer> newTexts, Messages messages) throws IOException {
        if (newTexts.orElse(1) > 0) {
            String why = newTexts.isEmpty()
                    ? "it could not be read"
                    : newTexts.get() + " of its texts are unknown to the project";
            String message = why + ", so it is kept as "
                    + AtomicFiles.backUp(file).getFileName() + "."
                    + (newTexts.isEmpty() ? "" : " To deliver them, put it back and call 'porekey push --use-stored'.");
            messages.warn(List.of(new Warning("output-was-changed", file.toString(), 0, message)));
        }
    }

    private static Summary.Row row(JsonNode file, String field) {
        var counts = new LinkedHashMap<String, Integer>();
        file.path("counts").forEachEntry((name, count) -> counts.put(name, count.asInt()));
        return new Summary.Row(file.path(field).asText(), file.path("language").textValue(), counts);
    }

    private static Warning finding(JsonNode finding) {
        return new Warning(
                finding.path("code").asText(),
                finding.path("path").asText(),
                0,
                Quote.of(finding.path("key").asText()) + ": "
                        + finding.path("message").asText());
    }

    private static List<Warning> warnings(JsonNode list) {
        return list.valueStream()
                .map(each -> new Warning(
                        each.path("code").asText(),
                        each.path("file").asText(),
                        each.path("line").asInt(),
                        each.path("message").asText()))
                .toList();
    }
}
