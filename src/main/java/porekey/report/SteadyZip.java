package porekey.report;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A ZIP that shows neither the clock nor the time zone. Closing it leaves the stream beneath open. */
public final class SteadyZip extends ZipOutputStream {
    // Not 1 January: Java takes that for "before 1980" and adds a timestamp in the local zone.
    private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    public SteadyZip(OutputStream out) {
        super(out);
    }

    public void begin(String path) throws IOException {
        var entry = new ZipEntry(path);
        entry.setTimeLocal(TIME);
        putNextEntry(entry);
    }

    @Override
    public void close() throws IOException {
        try {
            finish();
        } finally {
            def.end();
        }
    }
}
