package porekey.run;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.Sender;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.layout.PlacedFile;
import porekey.layout.Placement;
import porekey.project.StoredFile;
import porekey.project.Uploads;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.TemplateInputs;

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
        Sender sender,
        Placement placement) {

    static Piece uploaded(StoredFile.Kind kind, PlacedFile placed, @Nullable Charset encoding) {
        InputFile file = placed.file();
        return new Piece(kind, file, Fingerprint.of(file), encoding, false, Sender.UNKNOWN, placed.placement());
    }

    static Piece stored(StoredFile file, Uploads uploads) {
        Charset encoding = file.encoding() == null ? null : Charset.forName(file.encoding());
        return new Piece(
                file.kind(),
                uploads.read(file),
                file.upload().print(),
                encoding,
                file.laterWins(),
                new Sender(file.uploadedBy(), file.uploadedAt()),
                file.placement());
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
                sender,
                placement);
    }

    Delivery delivery() {
        return new Delivery(
                file, encoding, sender, laterWins, print.sha256(), kind == StoredFile.Kind.EDITED_OUTPUT, placement);
    }

    PlacedFile placed() {
        return new PlacedFile(file, placement);
    }

    static TemplateInputs templates(List<Piece> pieces) {
        return new TemplateInputs(
                placed(pieces, StoredFile.Kind.TEMPLATE), placed(pieces, StoredFile.Kind.OLD_TEMPLATE));
    }

    private static List<PlacedFile> placed(List<Piece> pieces, StoredFile.Kind kind) {
        return pieces.stream()
                .filter(piece -> piece.kind == kind)
                .map(Piece::placed)
                .toList();
    }
}
