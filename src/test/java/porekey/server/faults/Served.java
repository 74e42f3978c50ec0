package porekey.server.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running {@code porekey serve}. */
final class Served implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("is running at (\\S+)\\n");

    private final Process process;
    private final Path output;

    Served(Process process, Path output) {
        this.process = process;
        this.output = output;
    }

    /** Waits for the start to finish. */
    URI address() {
        await().atMost(Program.PATIENCE_MINUTES, TimeUnit.MINUTES)
                .pollDelay(0, TimeUnit.SECONDS)
                .until(() -> ADDRESS.matcher(log()).find() || !process.isAlive());
        Matcher found = ADDRESS.matcher(log());
        assertThat(found.find()).as(log()).isTrue();
        return URI.create(found.group(1));
    }

    Client client() {
        return new Client(address());
    }

    String log() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long pid() {
        return process.pid();
    }

    /** As {@code kill -9}. */
    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    void assertCleanLog() {
        assertThat(log()).doesNotContain("\tat ", Program.TOKEN, Game.TELLTALE);
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(1, TimeUnit.MINUTES)) {
            kill();
            throw new AssertionError("It did not stop when asked:\n" + log());
        }
    }
}
