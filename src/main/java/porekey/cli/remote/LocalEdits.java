package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import porekey.intake.InputFile;
import porekey.po.Refusal;

/** Asks the service whether someone has changed an output on this disk, in the engine or an editor. */
record LocalEdits(Server server, String projectPath) {

    /** How many finished texts the file has that its strings never had; none if it cannot be read as a catalog. */
    OptionalInt count(Path file, String outputPath) throws IOException, InterruptedException {
        try (var form = new Form()) {
            form.file("output", at(file, outputPath));
            return OptionalInt.of(server.post(projectPath + "/new-texts?limit=1", form, "new-texts")
                    .path("total")
                    .asInt());
        } catch (Refusal unreadable) {
            return OptionalInt.empty();
        }
    }

    /** Those of the project's outputs in a folder that have such texts, each under its output's path. */
    List<InputFile> in(Path folder) throws IOException, InterruptedException {
        var edited = new ArrayList<InputFile>();
        JsonNode latest = server.get(projectPath + "/runs?limit=1&status=done")
                .path("items")
                .path(0);
        for (JsonNode output : latest.at("/countsAtEnd/files")) {
            String path = output.path("path").asText();
            Path file = Fetch.inside(folder, path);
            if (Files.isRegularFile(file) && count(file, path).orElse(0) > 0) {
                edited.add(at(file, path));
            }
        }
        return edited;
    }

    private static InputFile at(Path file, String outputPath) {
        InputFile read = InputFile.of(file);
        return new InputFile(outputPath, read.name(), read.size(), read.content());
    }
}
