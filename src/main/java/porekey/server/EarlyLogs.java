package porekey.server;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Silences the libraries that work before Quarkus starts. What they fail at is reported in a sentence of ours, and
 * Quarkus would hold their chatter back and print all of it at exit.
 */
final class EarlyLogs {
    /** Kept, because a logger that nobody holds forgets its level. */
    private static final List<Logger> LOGGERS = Stream.of("io.zonky", "org.flywaydb", "org.postgresql", "org.wildfly")
            .map(Logger::getLogger)
            .toList();

    private EarlyLogs() {}

    static void discard() {
        LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    }
}
