package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.cli.Destination;
import porekey.cli.GameFolder;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.intake.PathPattern;

/** Where a run's files go on this disk: below a folder as the service names them, or by the call's own patterns. */
record OutputPlaces(Path folder, @Nullable GameFolder game) {
    static OutputPlaces of(Optional<GameFolder> game, @Nullable Path output) {
        return game.map(found -> new OutputPlaces(found.outputRoot(), found))
                .orElseGet(() -> new OutputPlaces(
                        Destination.folder(Objects.requireNonNull(output)).output(), null));
    }

    /** By the path that each has in the service, less those of catalogs that the call's patterns have no place for. */
    Map<String, Path> known(JsonNode run) throws IOException {
        var places = new LinkedHashMap<String, Path>();
        for (JsonNode file : run.path("files")) {
            if (file.path("refused").isObject()) {
                continue;
            }
            String language = file.path("folder").asText();
            if (run.path("catalogs").isEmpty()) {
                add(places, file.path("path").asText(), "", language);
            }
            for (JsonNode catalog : run.path("catalogs")) {
                add(
                        places,
                        catalog.path("output").asText().replace(PathPattern.LANGUAGE, language),
                        catalog.path("name").asText(),
                        language);
            }
        }
        return places;
    }

    /** The places of these outputs of a run. Throws if one has none or would lead elsewhere, or two would be one. */
    Map<String, Path> of(List<String> paths, JsonNode run) throws IOException {
        Map<String, Path> known = game == null ? Map.of() : known(run);
        var places = new LinkedHashMap<String, Path>();
        for (String path : paths) {
            Path place = game == null ? inside(folder, path) : known.get(path);
            if (place == null) {
                throw new Refusal(
                        "unknown-catalog",
                        path,
                        0,
                        "no pattern gives this output a place. Push the game first, or give a folder as --output.");
            }
            places.put(path, place);
        }
        if (new HashSet<>(places.values()).size() < places.size()) {
            throw new Refusal(
                    "duplicate-path",
                    folder.toString(),
                    0,
                    "two outputs would have one path. It needs {catalog} and {language} to tell them apart.");
        }
        return places;
    }

    private void add(Map<String, Path> places, String path, String catalog, String language) throws IOException {
        if (game == null) {
            places.put(path, inside(folder, path));
            return;
        }
        Optional<String> own = game.layout().output(catalog, language, path);
        if (own.isPresent()) {
            places.put(path, game.place(own.get()));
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
}
