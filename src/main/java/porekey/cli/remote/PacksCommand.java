package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.cli.Destination;
import porekey.cli.ExitCode;

@Command(
        name = "packs",
        sortOptions = false,
        description = {"Lists a project's packs, or prints the receipt of one.", "The token comes from POREKEY_TOKEN."},
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey packs --server URL --project my-game",
            "  porekey packs --server URL --project my-game 3 --strict"
        })
public final class PacksCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ConnectionOptions connection;

    @Parameters(arity = "0..1", paramLabel = "NUMBER", description = "The pack whose receipt is printed.")
    @Nullable
    Integer number;

    @Option(names = "--output", paramLabel = "DIR", description = "Save its files again, as they went out.")
    @Nullable
    Path output;

    @Option(names = "--close", description = "Stop waiting for the rest of it, so that the next pack takes that.")
    boolean close;

    @Option(names = "--strict", description = "Exit 1 if any of it is still out, or fails a check.")
    boolean strict;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (number == null && (output != null || close || strict)) {
            throw new ParameterException(spec.commandLine(), "--output, --close and --strict need a pack's NUMBER.");
        }
        try (ServiceClient server = connection.open()) {
            var packs = new RemotePacks(
                    server, connection.projectPath(), spec.commandLine().getOut());
            if (number == null) {
                packs.printList();
                return ExitCode.DONE;
            }
            String path = connection.projectPath() + "/packs/" + number;
            if (close) {
                server.post(path + "/close", Map.of());
            }
            JsonNode receipt = server.get(path + "/receipt");
            packs.printReceipt(receipt);
            JsonNode pack = receipt.path("pack");
            if (output != null) {
                packs.save(pack, Destination.folder(output).output());
            }
            boolean whole = pack.path("out").asInt() == 0
                    && pack.path("files")
                            .valueStream()
                            .allMatch(file -> file.path("failing").asInt() == 0);
            return strict && !whole ? ExitCode.ATTENTION : ExitCode.DONE;
        }
    }
}
