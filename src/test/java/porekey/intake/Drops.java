package porekey.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import porekey.formats.po.Entry;
import porekey.formats.po.Translation;

/** Puts files through an intake, and shows what it makes of them. */
final class Drops {
    private Drops() {}

    static Intake intake(Path folder, String name, byte[] bytes, Limits limits) throws IOException {
        var intake = new Intake(limits);
        intake.add(Files.write(folder.resolve(name), bytes), name);
        return intake;
    }

    static List<String> read(Path folder, String name, String text) throws IOException {
        return read(folder, name, text.getBytes(UTF_8));
    }

    /** Each entry as "path: key | source | text", with what else sets it apart; or the code of a refusal. */
    static List<String> read(Path folder, String name, byte[] bytes) throws IOException {
        try (Intake intake = intake(folder, name, bytes, Limits.DEFAULT)) {
            return shown(intake);
        }
    }

    static List<String> shown(Intake intake) {
        var lines = new ArrayList<String>();
        intake.refused().forEach(refused -> lines.add(refused.problem().code()));
        for (InputFile file : intake.files()) {
            for (Entry entry : file.catalog(null, Limits.DEFAULT).entries()) {
                Translation text = entry.translation();
                lines.add(file.path() + ": " + entry.message().context() + " | "
                        + entry.message().id() + " | " + String.join(" / ", text.forms())
                        + (text.damage() != null ? " (damaged)" : text.fuzzy() ? " (fuzzy)" : ""));
            }
        }
        return lines;
    }
}
