package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.rekey.Sheet.po;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
    @TempDir
    Path folder;

    private Call evaluate(String old, String fresh, Object... more) throws IOException {
        Path before = Files.writeString(folder.resolve("old.po"), po("de", old));
        Path after = Files.writeString(folder.resolve("new.po"), po("de", fresh));
        Call call = Call.of(Stream.concat(Stream.of("evaluate", before, after), Stream.of(more))
                .toArray());
        return new Call(call.exit(), call.out().replaceAll(" +", " "), call.err());
    }

    @Test
    void theKeysAreReallyHidden() throws IOException {
        Call call = evaluate(
                "a | Bow | Bug\nb | Bow | Bogen\nc | Sail | Segel", "a | Bow | Bug\nb | Bow | Bogen\nc | Sail | Segel");

        assertThat(call.out()).contains("default 1/3 (33.33%) 0 2 -", "No entry got another's translation.");
    }

    @Test
    void eachWrongLinkIsListedAndARuleSetIsCompared() throws IOException {
        Path rules = Files.writeString(folder.resolve("r.json"), "{\"format\":1,\"weights\":{\"location\":0}}");

        Call call = evaluate(
                "a | Bow | Bug | /A.x\nb | Bow | Bogen | /B.y", "a | Bow | | /B.y\nb | Bow | | /A.x", "--rules", rules);

        assertThat(call.out())
                .contains("default 0/2 (0.00%) 2 0", "r.json 0/2 (0.00%) 0 2")
                .contains(
                        "wrong (default): \"a\" \"Bow\" got \"Bogen\" (\"b\", line 13) instead of \"Bug\" (\"a\", line 8)");
    }

    @Test
    void revisionsWithoutACommonKeyAreRefused() throws IOException {
        Call call = evaluate("a | Bow | Bug", "b | Bow");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("no key in common");
    }
}
