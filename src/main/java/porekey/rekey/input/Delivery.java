package porekey.rekey.input;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import porekey.history.Sender;
import porekey.intake.InputFile;
import porekey.layout.PlacedFile;
import porekey.layout.Placement;

/**
 * One drop, as it came.
 *
 * @param encoding used only if the file would be refused without it
 * @param laterWins whether it settles a disagreement with the earlier drops for its path
 * @param sha256 of its bytes, where a project keeps them; else empty
 * @param editedOutput whether it is an output that someone changed, of which only the new texts count
 */
public record Delivery(
        InputFile file,
        @Nullable Charset encoding,
        Sender sender,
        boolean laterWins,
        String sha256,
        boolean editedOutput,
        Placement placement) {
    public Delivery(
            InputFile file,
            @Nullable Charset encoding,
            Sender sender,
            boolean laterWins,
            String sha256,
            boolean editedOutput) {
        this(file, encoding, sender, laterWins, sha256, editedOutput, Placement.NONE);
    }

    public Delivery(InputFile file, @Nullable Charset encoding) {
        this(file, encoding, Sender.UNKNOWN, false, "", false);
    }

    public static Delivery of(InputFile file) {
        return new Delivery(file, null);
    }

    public static Delivery of(PlacedFile drop, @Nullable Charset encoding) {
        return new Delivery(drop.file(), encoding).placed(drop.placement());
    }

    public Delivery placed(Placement other) {
        return new Delivery(file, encoding, sender, laterWins, sha256, editedOutput, other);
    }

    /** Empty if it serves every catalog. */
    public String catalog() {
        return placement.catalog();
    }

    public boolean isLanguageOnly() {
        return new PlacedFile(file, placement).isLanguageOnly();
    }
}
