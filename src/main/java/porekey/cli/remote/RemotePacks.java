package porekey.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.cli.TerminalTable;
import porekey.formats.po.Quote;
import porekey.intake.AtomicFiles;

/** Prints and saves what the service says of packs. */
final class RemotePacks {
    private final ServiceClient server;
    private final String packs;
    private final PrintWriter out;

    RemotePacks(ServiceClient server, String projectPath, PrintWriter out) {
        this.server = server;
        this.packs = projectPath + "/packs";
        this.out = out;
    }

    void save(JsonNode pack, Path folder) throws IOException, InterruptedException {
        for (JsonNode file : pack.path("files")) {
            String name = file.path("name").asText();
            Path saved = server.download(packs + "/" + pack.path("number") + "/download?name="
                    + URLEncoder.encode(name, StandardCharsets.UTF_8));
            Path place = OutputPlaces.inside(folder, name);
            // A vendor's file comes back under the name that it went out with.
            if (Files.isRegularFile(place) && Files.mismatch(place, saved) >= 0) {
                out.println(place + " was changed, so it is kept as "
                        + AtomicFiles.backUp(place).getFileName() + ".");
            }
            AtomicFiles.replace(place, stream -> Files.copy(saved, stream));
        }
        out.println("Pack " + pack.path("number") + " is written to " + folder + ".");
    }

    void printWords(JsonNode pack) {
        var table = new TerminalTable(1, List.of("file", "entries", "new words", "edited words", "repeated words"));
        pack.path("files")
                .forEach(file ->
                        table.add(cells(file, "/name", "/entries", "/words/new", "/words/edited", "/words/repeated")));
        table.print(out);
        out.println();
    }

    void printList() throws IOException, InterruptedException {
        var table = new TerminalTable(5, List.of("pack", "status", "format", "made", "by", "entries", "out"));
        String query = "";
        for (boolean more = true; more; ) {
            JsonNode page = server.get(packs + query);
            for (JsonNode pack : page.path("items")) {
                List<String> row = new ArrayList<>(
                        cells(pack, "/number", "/status", "/format", "/createdAt", "/createdBy", "/entries", "/out"));
                row.set(3, row.get(3).replaceFirst("T.*", ""));
                table.add(row);
            }
            more = page.hasNonNull("next");
            query = "?cursor=" + page.path("next").asText();
        }
        table.print(out);
    }

    void printReceipt(JsonNode receipt) {
        JsonNode pack = receipt.path("pack");
        out.println("Pack " + pack.path("number") + ": " + pack.path("status").asText());
        var table = new TerminalTable(1, List.of("file", "entries", "back", "missing", "failing", "changed"));
        pack.path("files")
                .forEach(file ->
                        table.add(cells(file, "/name", "/entries", "/back", "/missing", "/failing", "/changed")));
        table.print(out);
        // Of a file that has not come back at all, the table says enough.
        Set<String> begun = pack.path("files")
                .valueStream()
                .filter(file -> file.path("back").asInt() > 0)
                .map(file -> file.path("path").asText())
                .collect(Collectors.toSet());
        for (JsonNode line : receipt.path("entries")) {
            String start = line.path("path").asText() + ": "
                    + Quote.of(line.path("source").asText());
            if (line.path("status").asText().equals("missing")
                    && begun.contains(line.path("path").asText())) {
                out.println(start + " is missing.");
            }
            line.path("faults").forEach(fault -> out.println(start + ": its translation " + fault.asText() + "."));
            if (line.hasNonNull("newSource")) {
                out.println(start + " has since become "
                        + Quote.of(line.path("newSource").asText()) + ".");
            } else if (line.path("removed").asBoolean()) {
                out.println(start + " has since been removed.");
            }
        }
    }

    private static List<String> cells(JsonNode node, String... pointers) {
        return Stream.of(pointers).map(pointer -> node.at(pointer).asText()).toList();
    }
}
