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
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import porekey.cli.Destination;
import porekey.cli.KeptFiles;
import porekey.cli.Messages;
import porekey.cli.OutputFlags;
import porekey.cli.Summary;
import porekey.intake.AtomicFiles;
import porekey.po.Quote;
import porekey.po.Warning;
import porekey.rekey.output.OutputOptions;

/** The half that push and pull share, with its options: writes a run's outputs and tells of them as rekey does. */
final class Fetch {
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
            Destination destination,
            LocalEdits edits,
            long runId,
            List<Warning> refusedHere,
            Function<String, Stream<Path>> drops)
            throws IOException, InterruptedException {
        Server server = edits.server();
        Path folder = destination.output();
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
            notWritten = unpack(archive, folder, place -> kept.whyNot(place, drops), edits, messages);
        } finally {
            Files.deleteIfExists(archive);
        }
        messages.warn(warnings(run.path("warnings")));
        var rows = new ArrayList<Summary.Row>();
        for (JsonNode file : run.path("files")) {
            if (!file.path("refused").isObject()) {
                messages.warn(warnings(file.path("warnings")));
                messages.warn(
                        file.path("findings").valueStream().map(Fetch::finding).toList());
                rows.add(row(file));
            }
        }
        warnings(run.path("refused")).forEach(refused -> messages.error(refused.describe()));

        notWritten.forEach(messages::error);
        PrintWriter out = spec.commandLine().getOut();
        Summary.table(rows, out);
        out.println();
        out.println("Run " + runId + " is written to " + folder + ".");
        out.println("Review queue (" + run.path("pending").asInt() + " open): "
                + server.page("/runs/" + runId + "/review"));
        return flags.exitCode(
                run.path("needsAttention").asBoolean(),
                !run.path("refused").isEmpty() || !notWritten.isEmpty(),
                messages);
    }

    /** Nothing is written until the whole ZIP is here and each of its paths is known to stay in the folder. Says what was not. */
    private static List<String> unpack(
            Path archive, Path folder, Function<Path, Optional<String>> whyNot, LocalEdits edits, Messages messages)
            throws IOException, InterruptedException {
        var notWritten = new ArrayList<String>();
        try (var zip = new ZipFile(archive.toFile())) {
            var places = new LinkedHashMap<ZipEntry, Path>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                places.put(entry, inside(folder, entry.getName()));
            }
            for (Map.Entry<ZipEntry, Path> each : places.entrySet()) {
                Path place = each.getValue();
                Optional<String> reason = whyNot.apply(place);
                if (reason.isPresent()) {
                    notWritten.add(reason.get());
                    continue;
                }
                byte[] bytes;
                try (InputStream in = zip.getInputStream(each.getKey())) {
                    bytes = in.readAllBytes();
                }
                if (Files.isRegularFile(place)
                        && Files.size(place) > 0
                        && !Arrays.equals(bytes, Files.readAllBytes(place))) {
                    keepIfChanged(place, edits.count(place, each.getKey().getName()), messages);
                }
                AtomicFiles.replace(place, out -> out.write(bytes));
            }
        }
        return notWritten;
    }

    private static void keepIfChanged(Path file, OptionalInt newTexts, Messages messages) throws IOException {
        if (newTexts.orElse(1) > 0) {
            String why = newTexts.isEmpty()
                    ? "it could not be read"
                    : newTexts.getAsInt() + " of its texts are unknown to the project";
            String message = why + ", so it is kept as "
                    + AtomicFiles.backUp(file).getFileName() + "."
                    + (newTexts.isEmpty() ? "" : " To deliver them, put it back and call 'porekey push --use-stored'.");
            messages.warn(List.of(new Warning("output-was-changed", file.toString(), 0, message)));
        }
    }

    /** Throws if a path from the server leads out of the folder. */
    static Path inside(Path folder, String path) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        if (!root.resolve(path).normalize().startsWith(root)) {
            throw new IOException("the server sent " + Quote.of(path) + ", which is outside " + folder + ".");
        }
        return folder.resolve(path).normalize();
    }

    private static Summary.Row row(JsonNode file) {
        var counts = new LinkedHashMap<String, Integer>();
        file.path("counts").forEachEntry((name, count) -> counts.put(name, count.asInt()));
        return new Summary.Row(file.path("path").asText(), file.path("language").textValue(), counts);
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
