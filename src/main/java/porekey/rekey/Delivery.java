package porekey.rekey;

import java.nio.charset.Charset;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;

/**
 * One drop, as it came.
 *
 * @param encoding used only if the file would be refused without it
 * @param at when it came; if unknown, it counts as later than every decision
 */
public record Delivery(
        InputFile file,
        @Nullable Charset encoding,
        @Nullable Instant at) {
    public static Delivery of(InputFile file) {
        return new Delivery(file, null, null);
    }
}
