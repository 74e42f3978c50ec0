package porekey.run;

import java.nio.charset.Charset;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.project.StoredFile;
import porekey.project.Uploads;
import porekey.rekey.Delivery;

/** One file of a run, whether just uploaded or stored earlier. */
record Piece(
        StoredFile.Kind kind,
        InputFile file,
        Fingerprint print,
        @Nullable Charset encoding,
        boolean laterWins,
        @Nullable Instant storedAt) {

    static Piece uploaded(StoredFile.Kind kind, InputFile file, @Nullable Charset encoding) {
        return new Piece(kind, file, Fingerprint.of(file), encoding, false, null);
    }

    static Piece stored(StoredFile file, Uploads uploads) {
        Charset encoding = file.encoding() == null ? null : Charset.forName(file.encoding());
        return new Piece(
                file.kind(), uploads.read(file), file.upload().print(), encoding, file.laterWins(), file.uploadedAt());
    }

    boolean isDrop() {
        return kind == StoredFile.Kind.DROP;
    }

    Delivery delivery() {
        return new Delivery(file, encoding, storedAt, laterWins);
    }
}
