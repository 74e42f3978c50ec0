package porekey.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds, and each input with which it once found a fault. */
class FuzzInputsTest {
    static Stream<Path> holds() throws IOException {
        return Files.list(Path.of("src/test/fuzz/inputs")).sorted();
    }

    @ParameterizedTest
    @MethodSource
    void holds(Path input) {
        assertThatCode(() -> ParserFuzzer.fuzzerTestOneInput(Files.readAllBytes(input)))
                .doesNotThrowAnyException();
    }
}
