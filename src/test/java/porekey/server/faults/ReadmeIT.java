package porekey.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the README and of the reference pages as they are written, through the launcher. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It drives the shell launcher")
class ReadmeIT {
    @TempDir
    Path folder;

    private static List<String> blocks(String page, String kind) throws IOException {
        return Pattern.compile("(?ms)^```" + kind + "\\n(.*?)^```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1).replace("\\\n", " ").strip())
                .toList();
    }

    @Test
    void everyCommandWorksAndPrintsWhatIsShown() throws Exception {
        Path examples = Files.createSymbolicLink(
                folder.resolve("examples"), Path.of("examples").toAbsolutePath());
        Program program = Program.in(folder);
        var printed = new StringBuilder();
        var commands = new ArrayList<>(blocks("README.md", "sh"));
        for (String page : List.of("command-line", "files", "reports", "matching")) {
            commands.addAll(blocks("docs/" + page + ".md", "sh"));
        }
        // This test is part of that one.
        assertThat(commands.remove("mvn verify")).isTrue();

        for (String command : commands) {
            assertThat(command).startsWith("./porekey ");
            if (command.equals("./porekey serve")) {
                try (Served service = program.serve()) {
                    assertThat(service.client().get("/").expect(200).text()).contains("Try the example");
                }
            } else {
                printed.append(program.run(command.substring("./porekey ".length())
                                .replace("'", "")
                                .split(" +"))
                        .succeeded());
            }
        }

        Files.delete(examples);
        assertThat(printed).contains(blocks("README.md", "text"));
        var json = new ObjectMapper();
        assertThat(json.readTree(folder.resolve("report.json").toFile()).at("/review/0/candidates/0/evidence"))
                .as("the score that the manual works through")
                .isEqualTo(json.readTree(blocks("docs/matching.md", "json").get(0)));
    }
}
