package porekey.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** porekey as a user starts it: a launcher, a working folder and an environment. */
record Program(List<String> launcher, Path folder, Map<String, String> environment) {
    /** With what Quarkus would expand, if it were let. */
    static final String TOKEN = "a$token$$for${the}\\$tests";

    static final boolean BRIEF = "brief".equals(System.getProperty("faults"));
    /** The first call builds. */
    static final int PATIENCE_MINUTES = 10;

    record Ended(int code, String output) {
        void isOneSentence(int expectedCode, String words) {
            assertThat(output).startsWith("error: ").contains(words).hasLineCount(1);
            assertThat(code).isEqualTo(expectedCode);
        }

        String succeeded() {
            assertThat(code).as(output).isZero();
            return output;
        }
    }

    static Program in(Path folder) {
        // The optimizing compiler costs a short-lived service more than it saves.
        return at(Path.of("porekey"), folder).with(BRIEF ? Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1") : Map.of());
    }

    static Program at(Path launcher, Path folder) {
        return new Program(List.of(launcher.toAbsolutePath().toString()), folder, Map.of("POREKEY_ADMIN_TOKEN", TOKEN));
    }

    Program with(Map<String, String> more) {
        var all = new HashMap<>(environment);
        all.putAll(more);
        return new Program(launcher, folder, all);
    }

    /** Behind a command that prepares something and then runs its arguments. */
    Program behind(String... wrapper) {
        return new Program(Stream.concat(Stream.of(wrapper), launcher.stream()).toList(), folder, environment);
    }

    Path dataFolder() {
        return folder.resolve("porekey-data");
    }

    Ended run(String... arguments) throws IOException, InterruptedException {
        Path output = Files.createTempFile(folder, "output", ".txt");
        Process process = start(output, arguments);
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).isTrue();
            return new Ended(process.exitValue(), Files.readString(output));
        } finally {
            process.destroy();
        }
    }

    Served serve() throws IOException {
        Path output = Files.createTempFile(folder, "serve", ".txt");
        return new Served(start(output, "serve", "--port", "0"), output);
    }

    private Process start(Path output, String... arguments) throws IOException {
        var builder = new ProcessBuilder(
                Stream.concat(launcher.stream(), Stream.of(arguments)).toList());
        // Never the database of whoever runs the suite, nor options that Java would announce.
        builder.environment().keySet().removeIf(name -> name.matches("POREKEY_.*|.*JAVA.*OPTIONS"));
        builder.environment().putAll(environment);
        return builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }
}
