package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WarningCodesTest {
    private static final Pattern CODE = Pattern.compile("(?:new Warning| warn)\\(\\s*\"([a-z-]+)\",");

    @Test
    void theManualListsEveryWarning() throws IOException {
        var codes = new TreeSet<String>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                CODE.matcher(Files.readString(file)).results().forEach(found -> codes.add(found.group(1)));
            }
        }
        String manual = Files.readString(Path.of("docs/warnings.md"));

        assertThat(codes).contains("stale", "cut-short");
        assertThat(codes.stream().filter(code -> !manual.contains("`" + code + "`")))
                .isEmpty();
    }
}
