package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import porekey.cli.ExitCode;
import porekey.cli.Messages;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.AtomicFiles;

@Command(
        name = "pull",
        sortOptions = false,
        description = {
            "Fetches a project's latest export, as reviewed so far.",
            "The token comes from POREKEY_TOKEN; the exit codes are those of rekey."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey pull --server URL --project my-game --output Localization --strict",
            "  porekey pull --server URL --project my-game --decisions decisions.json"
        })
public final class PullCommand implements Callable<Integer> {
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

    @Option(
            names = "--decisions",
            paramLabel = "FILE",
            description = "Save the project's decisions, for 'rekey --decisions'.")
    @Nullable
    Path decisions;

    @Option(names = "--run", paramLabel = "ID", description = "This run, not the latest that is done.")
    @Nullable
    Long run;

    @Mixin
    OutputFetcher fetch;

    @Override
    public Integer call() throws IOException, InterruptedException {
        boolean writesOutputs = output != null || decisions == null || connection.game.isNamed();
        if (output == null && decisions == null && !connection.game.hasFile()) {
            throw new ParameterException(spec.commandLine(), "give --output, --decisions or both.");
        }
        try (ServiceClient server = connection.open()) {
            int code = !writesOutputs
                    ? ExitCode.DONE
                    : fetch.into(
                            OutputPlaces.of(connection.game.game(null, null, output, List.of(), List.of()), output),
                            new LocalEdits(server, connection.projectPath()),
                            run == null ? latestDone(server) : ofThisProject(server, run),
                            List.of(),
                            name -> Stream.empty());
            if (decisions != null) {
                Path file = server.download(connection.projectPath() + "/decisions/export");
                AtomicFiles.replace(decisions, out -> Files.copy(file, out));
                spec.commandLine().getOut().println("The decisions are written to " + decisions + ".");
            }
            return code;
        }
    }

    /** A token may see several projects, and a run's id does not say whose it is. */
    private long ofThisProject(ServiceClient server, long id) throws IOException, InterruptedException {
        String owner = server.get("/runs/" + id).path("project").asText();
        if (!owner.equals(connection.project())) {
            throw new Refusal(
                    "other-project", connection.project(), 0, "run " + id + " belongs to the project " + owner + ".");
        }
        return id;
    }

    private long latestDone(ServiceClient server) throws IOException, InterruptedException {
        String runs = connection.projectPath() + "/runs?limit=1";
        JsonNode done = server.get(runs + "&status=done").path("items").path(0);
        if (done.isMissingNode()) {
            throw new Refusal(
                    "no-run",
                    connection.project(),
                    0,
                    "the project has no run that is done. Make one with 'porekey push'.");
        }
        JsonNode newest = server.get(runs).path("items").path(0);
        if (newest.path("id").asLong() > done.path("id").asLong()) {
            String message = "its newest run, " + newest.path("id") + ", has the status " + newest.path("status")
                    + ". This is the export of run " + done.path("id") + ".";
            new Messages(spec.commandLine().getErr())
                    .warn(List.of(new Warning("newer-run", connection.project(), 0, message)));
        }
        return done.path("id").asLong();
    }
}
