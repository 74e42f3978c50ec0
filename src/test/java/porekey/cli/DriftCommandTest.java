package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Po;

class DriftCommandTest {
    @TempDir
    Path folder;

    /** An entry is {@code key source location}, and - leaves a part out. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a new key            | A Oil a.c:1              | Z Oil a.c:1              | A>Z
            and a new line       | A Oil a.c:1              | Z Oil a.c:9              | A>Z
            with no locations    | A Oil -                  | Z Oil -                  | A>Z
            the same key         | A Oil a.c:1              | A Oil a.c:9              | ''
            an edit              | A Oil a.c:1              | Z Oils a.c:1             | ''
            a move               | A Oil a.c:1              | Z Oil b.c:1              | ''
            a twin is added      | A Oil a.c:1              | Z Oil a.c:1; A Oil a.c:2 | ''
            a context is added   | - Oil a.c:1              | Z Oil a.c:1              | ''
            twins, by their lines| A Oil a.c:1; B Oil a.c:2 | Y Oil a.c:4; Z Oil a.c:3 | A>Z B>Y
            keys numbered anew   | 1 Oil a.c:1; 2 Map a.c:2 | 2 Oil a.c:1; 3 Map a.c:2 | 1>2 2>3
            """)
    void listsKeysThatChangedForNoReason(String name, String old, String fresh, String drifted) throws IOException {
        Call call = drift("--max", 0, template("old.pot", old), template("new.pot", fresh));
        assertThat(String.join(
                        " ",
                        report().path("items")
                                .valueStream()
                                .map(each -> each.path("oldKey").asText() + ">"
                                        + each.path("newKey").asText())
                                .toList()))
                .isEqualTo(drifted);
        assertThat(call.exit()).isEqualTo(drifted.isEmpty() ? 0 : 1);
    }

    @Test
    void groupsAllCatalogsByAssetOrFolder() throws IOException {
        template(
                "old/ui/t.pot",
                "A Lamp_oil /Game/UI/Hud.Hud_C:A; B Map /Game/UI/Hud.Hud_C:B; C Quit /Game/UI/Menu.Menu_C:C");
        template(
                "new/ui/t.pot",
                "X Lamp_oil /Game/UI/Hud.Hud_C:A; Y Map /Game/UI/Hud.Hud_C:B; Z Quit /Game/UI/Menu.Menu_C:C");
        template("old/code/t.pot", "D Go src/a.cpp(4); E Stop src/a.cpp(5)");
        template("new/code/t.pot", "W Go src/a.cpp(6); E Stop src/a.cpp(7)");
        Path old = folder.resolve("old/{catalog}/t.pot");
        Path fresh = folder.resolve("new/{catalog}/t.pot");

        assertThat(drift(old, fresh).out())
                .containsIgnoringWhitespaces("/Game/UI/Hud 2 3 /Game/UI/Menu 1 1 src/a.cpp 1 1", "4 of 5 strings");
        assertThat(drift("--by", "folder", old, fresh).out()).containsIgnoringWhitespaces("/Game/UI 3 4 src 1 1");
        assertThat(report().path("words").asInt()).isEqualTo(5);
        assertThat(drift("--max", 4, old, fresh).exit()).isZero();
        assertThat(drift("--max", 3, old, fresh).exit()).isEqualTo(1);
    }

    @Test
    void findsKeysThatAreMsgids() throws IOException {
        String file = Po.header("en", "UTF-8") + "msgid \"%s\"\nmsgstr \"Open the gate\"\n";
        drift(
                Files.writeString(folder.resolve("a.po"), file.formatted("gate.open")),
                Files.writeString(folder.resolve("b.po"), file.formatted("gate.k7")));
        assertThat(report().path("words").asInt()).isEqualTo(3);
    }

    @Test
    void aCheckThatCouldNeverFailSaysSo() throws IOException {
        Path plain = template("plain.pot", "- Oil a.c:1");
        assertThat(drift(plain, plain).err()).contains("none can drift");
        Call call = drift(folder.resolve("none/{catalog}.pot"), plain);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("no file fits");
    }

    private Call drift(Object... args) {
        return Call.of(Stream.concat(Stream.of("drift", "--report", folder.resolve("drift.json")), Stream.of(args))
                .toArray());
    }

    private JsonNode report() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("drift.json").toFile());
    }

    private Path template(String path, String entries) throws IOException {
        var text = new StringBuilder(Po.header("en", "UTF-8"));
        for (String entry : entries.split("; ")) {
            String[] parts = entry.split(" ");
            text.append(parts[2].equals("-") ? "" : "#: " + parts[2] + "\n")
                    .append(parts[0].equals("-") ? "" : "msgctxt \"" + parts[0] + "\"\n")
                    .append("msgid \"" + parts[1].replace('_', ' ') + "\"\nmsgstr \"\"\n\n");
        }
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text);
    }
}
