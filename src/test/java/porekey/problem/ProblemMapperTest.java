package porekey.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import org.apache.commons.io.output.BrokenOutputStream;
import org.junit.jupiter.api.Test;
import porekey.review.Download;

class ProblemMapperTest {
    @Test
    void losingARaceForAUniqueValueIsAConflict() {
        var failure = new IllegalStateException(new SQLException("duplicate key", "23505"));
        assertThat(ProblemMapper.describe(failure, false).status()).isEqualTo(409);
    }

    @Test
    void aCancelledDownloadIsNoFaultOfTheService() {
        var download = new Download("de.po", "text/plain", out -> out.write(new byte[1 << 20]));
        var body = (StreamingOutput) download.toResponse().getEntity();
        Throwable failure = catchThrowable(() -> body.write(new BrokenOutputStream()));
        assertThat(ProblemMapper.describe(failure, false).code()).isEqualTo("broken-off");
    }

    @Test
    void aDownloadThatCannotBeMadeIsOne() {
        var download = new Download("de.po", "text/plain", out -> {
            throw new IOException("on purpose");
        });
        var body = (StreamingOutput) download.toResponse().getEntity();
        Throwable failure = catchThrowable(() -> body.write(OutputStream.nullOutputStream()));
        assertThat(ProblemMapper.describe(failure, false).status()).isEqualTo(500);
    }
}
