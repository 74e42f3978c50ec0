package porekey.run;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import porekey.history.Sender;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.project.StoredFile;
import porekey.project.Uploads;
import porekey.rekey.input.Delivery;

/**
 * One file of a run, whether just uploaded or stored earlier.
 *
 * @param sender unknown until it is stored
 */
public record Piece(
        StoredFile.Kind kind,
        InputFile file,
        Fingerprint print,
        @Nullable Charset encoding,
        boolean laterWins,
        Sender sender) {

    static Piece uploaded(StoredFile.Kind kind, InputFile file, @Nullable Charset encoding) {
        return new Piece(kind, file, Fingerprint.of(file), encoding, false, Sender.UNKNOWN);
    }

    static Piece stored(StoredFile file, Uploads uploads) {
        Charset encoding = file.encoding() == null ? null : Charset.forName(file.encoding());
        return new Piece(
                file.kind(),
                uploads.read(file),
                file.upload().print(),
                encoding,
                file.laterWins(),
                new Sender(file.uploadedBy(), file.uploadedAt()));
    }

    boolean isDrop() {
        return kind.holdsTexts();
    }

    Piece at(String path) {
        return new Piece(
                kind,
                new InputFile(path, file.name(), file.size(), file.content()),
                print,
                encoding,
                laterWins,
                sender);
    }

    Delivery delivery() {
        return new Delivery(file, encoding, sender, laterWins, print.sha256(), kind == StoredFile.Kind.EDITED_OUTPUT);
    }
}
