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
 * @param laterWins whether it settles a disagreement with the earlier drops for its path
 */
public record Delivery(
        InputFile file,
        @Nullable Charset encoding,
        @Nullable Instant at,
        boolean laterWins) {

    public Delivery(InputFile file, @Nullable Charset encoding, @Nullable Instant at) {
        this(file, encoding, at, false);
    }

    public static Delivery of(InputFile file) {
        return new Delivery(file, null, null);
    }
}
