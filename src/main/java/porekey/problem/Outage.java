package porekey.problem;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;

/** A failure that is the fault of neither the request nor the code. */
public enum Outage {
    DISK_FULL(507, "disk-full", "The server's disk is full, so nothing was saved. Free some space and try again."),
    DATABASE_AWAY(503, "database-unavailable", "The database cannot be reached. Try again in a moment."),
    OUT_OF_MEMORY(503, "out-of-memory", "The service ran out of memory. Give it more, as in POREKEY_JAVA_OPTS=-Xmx8g.");

    private static final int MOST_CAUSES = 20;

    private final int status;
    private final String code;
    private final String detail;

    Outage(int status, String code, String detail) {
        this.status = status;
        this.code = code;
        this.detail = detail;
    }

    public Problem problem() {
        return Problem.of(status, code, detail);
    }

    /** For the log: with the system's own words, which tell a refused login from a server that is down. */
    public String explain(Throwable failure) {
        return causes(failure).stream()
                .filter(this::shownBy)
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .map(words -> detail + " Cause: " + words.lines().findFirst().orElse(""))
                .orElse(detail);
    }

    /** The outage that caused a failure, if one did. */
    public static Optional<Outage> behind(Throwable failure) {
        List<Throwable> causes = causes(failure);
        return Stream.of(values())
                .filter(outage -> causes.stream().anyMatch(outage::shownBy))
                .findFirst();
    }

    /** Outermost first. A failed commit carries its reason as a suppressed exception. */
    static List<Throwable> causes(Throwable failure) {
        var found = new ArrayList<>(List.of(failure));
        for (int i = 0; i < found.size() && i < MOST_CAUSES; i++) {
            Optional.ofNullable(found.get(i).getCause()).ifPresent(found::add);
            found.addAll(List.of(found.get(i).getSuppressed()));
        }
        return found;
    }

    private boolean shownBy(Throwable cause) {
        return switch (this) {
            case DISK_FULL ->
                (cause instanceof SQLException sql && "53100".equals(sql.getSQLState()))
                        || (cause instanceof IOException
                                && String.valueOf(cause.getMessage())
                                        .matches("(?s).*(No space left|not enough space).*"));
            // The pool's own failures have no state, and a commit that lost its connection has only the XA wrapper.
            case DATABASE_AWAY ->
                cause instanceof XAException
                        || (cause instanceof SQLException sql
                                && (sql.getSQLState() == null
                                        || sql.getSQLState().matches("(08|28|57P|53300).*")));
            case OUT_OF_MEMORY -> cause instanceof OutOfMemoryError;
        };
    }
}
