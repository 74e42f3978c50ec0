package porekey.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.logging.Level;
import org.jboss.logmanager.ExtLogRecord;
import org.junit.jupiter.api.Test;

class LogFilterTest {
    private final LogFilter filter = new LogFilter();

    @Test
    void anOutageIsToldOnceAndOtherFailuresKeepTheirTrace() {
        ExtLogRecord first = line("Unhandled exception", new SQLException("refused", "08001"));
        ExtLogRecord fault = line("A request failed", new IllegalStateException());

        assertThat(filter.isLoggable(first)).isTrue();
        assertThat(filter.isLoggable(line("Again", new SQLException("refused", "08001"))))
                .isFalse();
        assertThat(filter.isLoggable(fault)).isTrue();
        assertThat(first.getMessage()).startsWith("The database cannot be reached");
        assertThat(first.getThrown()).isNull();
        assertThat(fault.getThrown()).isNotNull();
    }

    @Test
    void anOutageNamesItsCause() {
        ExtLogRecord line = line(
                "Unhandled exception",
                new IllegalStateException(new SQLException("password authentication failed", "28P01")));

        assertThat(filter.isLoggable(line)).isTrue();
        assertThat(line.getMessage())
                .startsWith("The database cannot be reached")
                .endsWith("Cause: password authentication failed");
    }

    @Test
    void aRejectedSignOnTokenIsLeftOut() {
        ExtLogRecord line = line("Invalid signature: {0}]", null);
        line.setParameters(new Object[] {"eyJhbGci.eyJpc3M.c2ln-_"});

        assertThat(filter.isLoggable(line)).isTrue();
        assertThat(line.getMessage()).isEqualTo("Invalid signature: (token)]");
    }

    private static ExtLogRecord line(String message, Throwable thrown) {
        var line = new ExtLogRecord(Level.SEVERE, message, "");
        line.setThrown(thrown);
        return line;
    }
}
