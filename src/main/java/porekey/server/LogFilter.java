package porekey.server;

import io.quarkus.logging.LoggingFilter;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtLogRecord;
import porekey.problem.Outage;

/**
 * Tames what libraries log. During an outage each of them reports it every second, with a stack trace: that becomes one
 * line now and then. And the sign-on library quotes the tokens that it rejects.
 */
@LoggingFilter(name = "porekey")
public final class LogFilter implements Filter {
    private static final Duration QUIET = Duration.ofSeconds(30);
    private static final Pattern WEB_TOKEN = Pattern.compile("eyJ[\\w-]+\\.[\\w.-]+");

    private Instant quietUntil = Instant.MIN;

    @Override
    public boolean isLoggable(LogRecord entry) {
        if (!(entry instanceof ExtLogRecord line)) {
            return true;
        }
        Optional<Outage> outage = Optional.ofNullable(line.getThrown()).flatMap(Outage::behind);
        if (outage.isPresent()) {
            line.setMessage(outage.get().explain(line.getThrown()), ExtLogRecord.FormatStyle.NO_FORMAT);
            line.setThrown(null);
            line.setLevel(Level.WARNING);
            return isDue(line.getInstant());
        }
        Matcher token = WEB_TOKEN.matcher(textOf(line));
        if (token.find()) {
            line.setMessage(token.replaceAll("(token)"), ExtLogRecord.FormatStyle.NO_FORMAT);
        }
        return true;
    }

    @SuppressWarnings("deprecation") // Its successor belongs to a formatter, which a filter has no hold of.
    private static String textOf(ExtLogRecord line) {
        return String.valueOf(line.getFormattedMessage());
    }

    private synchronized boolean isDue(Instant now) {
        boolean due = now.isAfter(quietUntil);
        if (due) {
            quietUntil = now.plus(QUIET);
        }
        return due;
    }
}
