package porekey.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import porekey.formats.po.Refusal;

/** The fuzzers' seeds, and each input with which one of them once found a fault. */
class FuzzInputsTest {
    private static final Map<String, Consumer<byte[]>> FUZZERS = Map.of(
            "Catalog",
            CatalogFuzzer::fuzzerTestOneInput,
            "Markup",
            MarkupFuzzer::fuzzerTestOneInput,
            "Xliff",
            XliffFuzzer::fuzzerTestOneInput,
            "Sheet",
            SheetFuzzer::fuzzerTestOneInput);

    static Stream<Path> holds() throws IOException {
        return Files.walk(Path.of("src/test/fuzz/inputs"))
                .filter(Files::isRegularFile)
                .sorted();
    }

    @ParameterizedTest
    @MethodSource
    void holds(Path input) {
        Consumer<byte[]> fuzzer = FUZZERS.get(input.getParent().getFileName().toString());

        assertThatCode(() -> fuzzer.accept(Files.readAllBytes(input))).doesNotThrowAnyException();
    }

    /** Else the fuzzer would only ever see a refusal. */
    @Test
    void theWorkbookAroundTheFuzzedRowsIsSound() throws IOException {
        byte[] seed = Files.readAllBytes(Path.of("src/test/fuzz/inputs/Sheet/seed-cells"));

        assertThat(SheetFuzzer.read(seed).entries())
                .extracting(entry -> entry.message().id())
                .contains("Net");
    }

    @Test
    void aSheetEndsAtColumnXfd() throws IOException {
        String seed = Files.readString(Path.of("src/test/fuzz/inputs/Sheet/seed-cells"));
        Function<String, byte[]> withCellAt =
                address -> (seed + "<row r='99'><c r='" + address + "'/></row>").getBytes(StandardCharsets.UTF_8);

        assertThat(SheetFuzzer.read(withCellAt.apply("XFD99")).entries()).isNotEmpty();
        assertThatThrownBy(() -> SheetFuzzer.read(withCellAt.apply("XFE99")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("damaged");
    }
}
