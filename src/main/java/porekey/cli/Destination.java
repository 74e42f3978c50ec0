package porekey.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.Intake;

/**
 * What {@code --output} names.
 *
 * @param oneFile false for a folder that repeats the drops' paths
 */
public record Destination(Path output, boolean oneFile) {

    /** Throws a {@link Refusal} if a file is there. */
    public static Destination folder(Path output) {
        if (Files.exists(output) && !Files.isDirectory(output)) {
            throw new Refusal(
                    "output-is-a-file", output.toString(), 0, "this is a file, but --output needs a folder here.");
        }
        return new Destination(output, false);
    }

    /** @param written the path as it was typed, since a {@link Path} drops the slash that marks a folder */
    static Destination of(Path output, String written, List<Path> drops, boolean merge) {
        boolean namesFolder = written.endsWith("/") || written.endsWith(File.separator) || Files.isDirectory(output);
        boolean oneOutput = !drops.isEmpty()
                && drops.stream().allMatch(DropPaths::isLoose)
                && (namesCatalog(output)
                        ? drops.size() == 1 || merge
                        : drops.size() == 1 && !Intake.isForeign(drops.get(0).toString()));
        return oneOutput && !namesFolder ? new Destination(output, true) : folder(output);
    }

    Path place(String path) {
        return oneFile ? output : output.resolve(path);
    }

    /** Ask before anything is written. */
    List<Warning> doubts() {
        if (oneFile || Files.exists(output) || !(namesCatalog(output) || Intake.isArchive(output.toString()))) {
            return List.of();
        }
        String message = "this is made a folder, in spite of its name. --output is a file only for one .po, or for"
                + " several with --merge.";
        return List.of(new Warning("output-is-a-folder", output.toString(), 0, message));
    }

    private static boolean namesCatalog(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(".po");
    }
}
