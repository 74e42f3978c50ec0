package porekey.run;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.Sender;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.layout.PlacedFile;
import porekey.layout.Placement;
import porekey.project.files.StoredFile;
import porekey.project.files.Uploads;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.TemplateInputs;

/**
 * One file of a run, whether just uploaded or stored earlier.
 *
 * @param sender unknown until it is stored
 */
public record RunFile(
        StoredFile.Kind kind,
        InputFile file,
        Fingerprint print,
        @Nullable Charset encoding,
        boolean laterWins,
        Sender sender,
        Placement placement) {

    public static RunFile uploaded(StoredFile.Kind kind, PlacedFile placed, @Nullable Charset encoding) {
        InputFile file = placed.file();
        return new RunFile(kind, file, Fingerprint.of(file), encoding, false, Sender.UNKNOWN, placed.placement());
    }

    public static RunFile stored(StoredFile file, Uploads uploads) {
        Charset encoding = file.encoding() == null ? null : Charset.forName(file.encoding());
        return new RunFile(
                file.kind(),
                uploads.read(file),
                file.upload().print(),
                encoding,
                file.laterWins(),
                new Sender(file.uploadedBy(), file.uploadedAt()),
                file.placement());
    }

    public boolean isDrop() {
        return kind.holdsTexts();
    }

    public RunFile at(String path) {
        return new RunFile(kind, file.at(path), print, encoding, laterWins, sender, placement);
    }

    public Delivery delivery() {
        return new Delivery(
                file, encoding, sender, laterWins, print.sha256(), kind == StoredFile.Kind.EDITED_OUTPUT, placement);
    }

    public PlacedFile placed() {
        return new PlacedFile(file, placement);
    }

    public static TemplateInputs templates(List<RunFile> runFiles) {
        return new TemplateInputs(
                placed(runFiles, StoredFile.Kind.TEMPLATE), placed(runFiles, StoredFile.Kind.OLD_TEMPLATE));
    }

    private static List<PlacedFile> placed(List<RunFile> runFiles, StoredFile.Kind kind) {
        return runFiles.stream()
                .filter(runFile -> runFile.kind == kind)
                .map(RunFile::placed)
                .toList();
    }
}
