package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import porekey.cli.Destination;
import porekey.cli.Messages;
import porekey.cli.OutputFlags;
import porekey.cli.Summary;
import porekey.intake.AtomicFiles;
import porekey.po.Warning;
import porekey.rekey.Quote;
import porekey.rekey.output.OutputOptions;

/** The half that push and pull share, with its options: writes a run's outputs and tells of them as rekey does. */
final class Fetch {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Mixin
    OutputFlags flags;

    /** Gives the exit code. */
    int into(Destination destination, Server server, long runId) throws IOException, InterruptedException {
        Path folder = destination.output();
        OutputOptions layout = flags.layout();
        JsonNode run = server.get("/runs/" + runId);
        unpack(
                server.download("/runs/" + runId + "/export?pending="
                        + layout.pending().name().toLowerCase(Locale.ROOT) + "&obsolete=" + layout.obsolete()),
                folder);

        var messages = new Messages(spec.commandLine().getErr());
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

        PrintWriter out = spec.commandLine().getOut();
        Summary.table(rows, out);
        out.println();
        out.println("Run " + runId + " is written to " + folder + ".");
        out.println("Review queue (" + run.path("pending").asInt() + " open): "
                + server.page("/runs/" + runId + "/review"));
        return flags.exitCode(
                run.path("needsAttention").asBoolean(), !run.path("refused").isEmpty(), messages);
    }

    /** Nothing is written until the whole ZIP is here and each of its paths is known to stay in the folder. */
    private static void unpack(Path archive, Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        try (var zip = new ZipFile(archive.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            for (ZipEntry entry : entries) {
                if (!root.resolve(entry.getName()).normalize().startsWith(root)) {
                    throw new IOException(
                            "the server sent " + Quote.of(entry.getName()) + ", which is outside " + folder + ".");
                }
            }
            for (ZipEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    AtomicFiles.replace(root.resolve(entry.getName()).normalize(), in::transferTo);
                }
            }
        }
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
