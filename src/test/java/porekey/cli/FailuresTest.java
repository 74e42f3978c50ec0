package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class FailuresTest {
    static Stream<Arguments> failures() {
        return Stream.of(
                Arguments.of(new StackOverflowError(), "a fault in porekey: java.lang.StackOverflowError"),
                Arguments.of(new IndexOutOfBoundsException("7"), "a fault in porekey: java.lang.IndexOutOf"),
                Arguments.of(new OutOfMemoryError(), "these files need more memory"),
                Arguments.of(new AccessDeniedException("de.po"), "de.po: permission denied."),
                Arguments.of(new IOException("Run 4 was cancelled."), "Run 4 was cancelled."));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void areExitThreeWithTheirCause(Throwable failure, String cause) {
        Callable<Integer> failing = () -> {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (Exception) failure;
        };
        var err = new StringWriter();

        int exit = new CommandLine(CommandSpec.wrapWithoutInspection(failing))
                .setErr(new PrintWriter(err))
                .setExecutionStrategy(new Failures())
                .execute();

        assertThat(exit).isEqualTo(3);
        assertThat(err.toString()).startsWith("error: " + cause);
    }

    @Test
    void noCommandListsTheCommands() {
        Call call = Call.of();

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("rekey", "serve", "Examples:");
    }
}
