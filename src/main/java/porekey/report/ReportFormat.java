package porekey.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import porekey.rekey.Result;

/** The forms in which a result can be reported. Each streams, and gives the same bytes for the same result. */
public enum ReportFormat {
    /** Every outcome with its evidence. */
    JSON("application/json"),
    /** One page that needs no other file. */
    HTML("text/html; charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    /** The old key of each new key. */
    CSV("text/csv; charset=UTF-8");

    private final String mediaType;

    ReportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** By a file name's extension, or by the extension alone. */
    public static Optional<ReportFormat> of(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extension().equals(extension.equals("htm") ? "html" : extension))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /** Leaves the stream open. */
    public void write(Result result, OutputStream out) throws IOException {
        switch (this) {
            case JSON -> JsonReport.write(result, out);
            case HTML -> HtmlReport.write(result, out);
            case XLSX -> SheetReport.write(result, out);
            case CSV -> KeyMapReport.write(result, out);
        }
        out.flush();
    }
}
