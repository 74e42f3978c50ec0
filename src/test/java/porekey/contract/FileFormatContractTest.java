package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import porekey.Commands;

/** The files in formats/ are never rewritten: users keep such files in source control. */
class FileFormatContractTest {
    private static JsonNode report;

    @BeforeAll
    static void rekeyTheExampleWithTheFilesOfTheFirstRelease(@TempDir Path temp) throws IOException {
        var said = new StringWriter();
        int exit = Commands.run(
                new PrintWriter(said),
                new PrintWriter(said),
                "rekey",
                "--template=examples/lantern-keep/template.po",
                "--rules=src/test/resources/formats/1.0.0.rules.json",
                "--decisions=src/test/resources/formats/1.0.0.decisions.json",
                "--output=" + temp.resolve("out"),
                "--report=" + temp.resolve("report.json"),
                "examples/lantern-keep/delivery");
        assertThat(exit).as(said.toString()).isZero();
        report = Snapshot.JSON.readTree(temp.resolve("report.json").toFile());
    }

    @Test
    void releasedDecisionsStillHold() {
        assertThat(report.at("/files/0/entries").findValues("decision"))
                .extracting(decision -> decision.path("action").asText())
                .containsExactlyInAnyOrder("accept", "retranslate", "reject");
    }

    @Test
    void theReportKeepsEveryReleasedField() throws IOException {
        ObjectNode types = Snapshot.JSON.createObjectNode();
        collect("", report, types);

        Snapshot.assertKept("report.json", types);
    }

    private static void collect(String path, JsonNode value, ObjectNode types) {
        if (value.isObject()) {
            value.properties().forEach(field -> collect(path + "." + field.getKey(), field.getValue(), types));
        } else if (value.isArray()) {
            value.forEach(item -> collect(path + "[]", item, types));
        } else if (!value.isNull()) {
            types.put(path, value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
