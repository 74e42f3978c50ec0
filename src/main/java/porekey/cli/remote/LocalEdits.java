package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import porekey.intake.InputFile;

/** Asks the service whether someone has changed an output on this disk, in the engine or an editor. */
record LocalEdits(ServiceClient server, String projectPath) {

    /** How many finished texts each file has that its strings never had, by its output's path. An unreadable one is left out. */
    Map<String, Integer> count(Map<String, Path> files) throws IOException, InterruptedException {
        var counts = new HashMap<String, Integer>();
        if (files.isEmpty()) {
            return counts;
        }
        try (var form = new UploadForm()) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                form.file("output", InputFile.of(file.getValue()).at(file.getKey()));
            }
            server.post(projectPath + "/new-text-counts", form, "new-text-counts")
                    .path("outputs")
                    .forEachEntry((path, count) -> counts.put(path, count.asInt()));
        }
        return counts;
    }

    /** Those of the project's outputs on this disk that have such texts, each under its output's path. */
    List<InputFile> in(OutputPlaces places) throws IOException, InterruptedException {
        JsonNode latest = server.get(projectPath + "/runs?limit=1&status=done")
                .path("items")
                .path(0);
        if (latest.isMissingNode()) {
            return List.of();
        }
        Map<String, Path> files = places.known(server.get("/runs/" + latest.path("id")));
        files.values().removeIf(file -> !Files.isRegularFile(file));
        Map<String, Integer> counts = count(files);
        return files.entrySet().stream()
                .filter(file -> counts.getOrDefault(file.getKey(), 0) > 0)
                .map(file -> InputFile.of(file.getValue()).at(file.getKey()))
                .toList();
    }
}
