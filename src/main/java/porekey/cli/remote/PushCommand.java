package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import porekey.cli.ExitCode;
import porekey.cli.GameFolder;
import porekey.cli.Messages;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;

@Command(
        name = "push",
        sortOptions = false,
        description = {
            "Uploads an export and its drops, waits for the run, and writes its outputs.",
            "The token comes from POREKEY_TOKEN; the exit codes are those of rekey."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey push --server URL --project my-game --template en/Game.po \\",
            "    --output out delivery.zip",
            "  porekey push --server URL --project my-game --template en/Game.po \\",
            "    --output out --use-stored"
        })
public final class PushCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ConnectionOptions connection;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "The folder for the outputs, or a path with {catalog} and {language}.")
    @Nullable
    Path output;

    @Mixin
    PushedFiles pushed;

    @Mixin
    OutputFetcher fetch;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        Optional<GameFolder> game = pushed.game(connection.game, output);
        OutputPlaces folder = OutputPlaces.of(game, output);
        try (ServiceClient server = connection.open();
                var form = new UploadForm()) {
            List<Warning> refused = pushed.fill(form, folder);
            var edits = new LocalEdits(server, connection.projectPath());
            for (InputFile edited : pushed.useStored ? edits.in(folder) : List.<InputFile>of()) {
                if (!pushed.sent(edited)) {
                    err.println("Someone has changed " + edited.name() + ". Its new texts go up as a delivery.");
                    form.file("editedOutput", edited);
                }
            }
            String key = idempotencyKey(server, form);
            err.println("Uploading to " + connection.project() + "...");
            JsonNode run = server.post(connection.projectPath() + "/runs", form, key);
            await(server, run, err);
            int code = fetch.into(folder, edits, run.path("id").asLong(), refused, pushed::filesNamed);
            refused.forEach(drop -> new Messages(err).error(drop.describe()));
            return refused.isEmpty() ? code : Math.max(code, ExitCode.ATTENTION);
        }
    }

    /**
     * A new key, which this call's own retries repeat. A build step that is run again gets its earlier key, but only
     * while that run is sound and still the latest, and nothing that it was made from can have changed.
     */
    private String idempotencyKey(ServiceClient server, UploadForm form) throws IOException, InterruptedException {
        String rules =
                server.get(connection.projectPath() + "/rules?resolved=true").toString();
        String prefix = "push-" + form.digestWith(rules) + "-";
        JsonNode latest = server.get(connection.projectPath() + "/runs?limit=1")
                .path("items")
                .path(0);
        String earlier = latest.path("idempotencyKey").asText("");
        return earlier.startsWith(prefix) && !pushed.useStored && !gaveUp(latest)
                ? earlier
                : prefix + UUID.randomUUID();
    }

    private static void await(ServiceClient server, JsonNode started, PrintWriter err)
            throws IOException, InterruptedException {
        String name = "Run " + started.path("id");
        String shown = "";
        JsonNode run = started;
        for (long pause = 50; !run.path("status").asText().equals("done"); pause = Math.min(pause * 2, 1000)) {
            if (gaveUp(run)) {
                throw new IOException(name
                        + (run.hasNonNull("error")
                                ? " failed: " + run.path("error").asText()
                                : " was cancelled."));
            }
            String state = name + ": " + run.path("status").asText() + ", " + run.path("progress") + "%";
            if (!state.equals(shown)) {
                err.println(state);
                shown = state;
            }
            Thread.sleep(pause);
            run = server.get("/runs/" + started.path("id"));
        }
    }

    private static boolean gaveUp(JsonNode run) {
        return run.hasNonNull("finishedAt") && !run.path("status").asText().equals("done");
    }
}
