package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What was promised at the last release. More may be offered and the wording may change; nothing else may. */
final class Snapshot {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<String> WORDING = Set.of("description", "summary", "example", "examples", "title", "tags");

    private Snapshot() {}

    /** With -Dsnapshots=rewrite, today's state becomes the promise. */
    static void assertKept(String name, JsonNode today) throws IOException {
        Path file = Path.of("src/test/resources/snapshots", name);
        if ("rewrite".equals(System.getProperty("snapshots"))) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, today.toPrettyString().replace("\r\n", "\n") + "\n");
        }
        assertThat(breaks(JSON.readTree(file.toFile()), today))
                .as("changes that would break users of " + file)
                .isEmpty();
    }

    static List<String> breaks(JsonNode promised, JsonNode today) {
        var found = new ArrayList<String>();
        compare("", promised, today, found);
        return found;
    }

    private static void compare(String at, JsonNode promised, JsonNode today, List<String> found) {
        if (asksForLess(at, promised, today)) {
            return;
        } else if (today.isMissingNode()) {
            found.add(at + " is gone");
        } else if (promised.isObject()) {
            for (var field : promised.properties()) {
                // Under "properties" these words are the names of fields, not wording.
                if (at.endsWith("/properties") || !WORDING.contains(field.getKey())) {
                    compare(at + "/" + field.getKey(), field.getValue(), today.path(field.getKey()), found);
                }
            }
            today.properties().stream()
                    .filter(field -> !promised.has(field.getKey()) && demands(field.getKey(), field.getValue()))
                    .forEach(field -> found.add(at + "/" + field.getKey() + " is a new demand"));
        } else if (promised.isArray()) {
            promised.valueStream()
                    .filter(item -> today.valueStream()
                            .noneMatch(other -> breaks(item, other).isEmpty()))
                    .forEach(item -> found.add(at + " has lost or changed " + item));
            today.valueStream()
                    .filter(item -> at.endsWith("/required") || isRequired(item))
                    .filter(item -> promised.valueStream()
                            .noneMatch(other -> breaks(other, item).isEmpty()))
                    .forEach(item -> found.add(at + " newly demands " + item));
        } else if (!promised.equals(today)) {
            found.add(at + " was " + promised + " and is " + today);
        }
    }

    /** What a caller had to give may become optional. */
    private static boolean asksForLess(String at, JsonNode promised, JsonNode today) {
        return (at.endsWith("/required") && promised.isBoolean() && !today.asBoolean())
                || (at.endsWith("/arity")
                        && promised.asText().equals("1..*")
                        && today.asText().equals("0..*"));
    }

    private static boolean demands(String name, JsonNode value) {
        return name.equals("required")
                ? value.isArray() || value.asBoolean()
                : isRequired(value) || (value.isArray() && value.valueStream().anyMatch(Snapshot::isRequired));
    }

    private static boolean isRequired(JsonNode item) {
        return item.path("required").asBoolean();
    }
}
