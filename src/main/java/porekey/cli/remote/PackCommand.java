package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import porekey.cli.Destination;
import porekey.cli.ExitCode;
import porekey.cli.PackFlags;

@Command(
        name = "pack",
        sortOptions = false,
        description = {
            "Makes a project's next pack for a vendor, without what is already out.",
            "The token comes from POREKEY_TOKEN."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  porekey pack --server URL --project my-game --pack-format xliff --output out"})
public final class PackCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ConnectionOptions connection;

    @Option(names = "--output", required = true, paramLabel = "DIR", description = "The folder for the pack's files.")
    Path output;

    @Mixin
    PackFlags flags;

    @Option(names = "--include-out", description = "Also take what earlier packs still have out.")
    boolean includeOut;

    @Override
    public Integer call() throws IOException, InterruptedException {
        // First, so that no pack is recorded that cannot be saved.
        Files.createDirectories(Destination.folder(output).output());
        var request = new HashMap<String, @Nullable Object>();
        request.put("format", flags.format == null ? null : flags.format.label());
        request.put("languages", flags.languages);
        request.put("reference", flags.reference);
        request.put("sourceLanguage", flags.sourceLanguage);
        request.put("includeOut", includeOut);
        try (ServiceClient server = connection.open()) {
            JsonNode pack = server.post(connection.projectPath() + "/packs", request);
            var packs = new RemotePacks(
                    server, connection.projectPath(), spec.commandLine().getOut());
            packs.printWords(pack);
            packs.save(pack, output);
        }
        return ExitCode.DONE;
    }
}
