package porekey.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import porekey.formats.po.Header;
import porekey.intake.Intake;
import porekey.intake.Language;

/** Gives each drop on a command line the path of its output. */
public final class DropPaths {
    /** Enough to find the output of a loose drop, without telling a service all about this disk. */
    private static final int FOLDERS_TOLD = 5;

    private final List<Path> drops;
    private final Destination destination;

    public DropPaths(List<Path> drops, Destination destination) {
        this.drops = drops;
        this.destination = destination;
    }

    public void addTo(Intake intake) {
        intake.passOver(destination.output());
        if (destination.oneFile()) {
            intake.keepToOneOutput();
        }
        for (Path drop : drops) {
            intake.addAs(drop, isLoose(drop) ? pathAmongDrops(drop) : fileName(drop));
        }
    }

    /** The files of a folder or a ZIP have paths of their own. */
    public static boolean isLoose(Path drop) {
        return !Files.isDirectory(drop) && !Intake.isArchive(fileName(drop));
    }

    /** The last folders of a file's path, and its name. */
    public static String withItsFolders(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return whole.subpath(Math.max(0, whole.getNameCount() - FOLDERS_TOLD - 1), whole.getNameCount())
                .toString()
                .replace(File.separatorChar, '/');
    }

    private String pathAmongDrops(Path drop) {
        if (destination.oneFile()) {
            return Intake.outputPath(fileName(drops.get(0)));
        }
        List<Path> namesakes = drops.stream()
                .filter(other -> isLoose(other) && fileName(other).equals(fileName(drop)))
                .toList();
        // de/Game.po and fr/Game.po keep their folders; monday/de.po and friday/de.po are one path.
        List<String> languages =
                namesakes.stream().map(DropPaths::folderLanguage).distinct().toList();
        boolean byLanguage = languages.size() > 1 && !languages.contains("");
        return byLanguage ? folderName(drop) + "/" + fileName(drop) : fileName(drop);
    }

    private static String folderLanguage(Path drop) {
        String path = folderName(drop) + "/" + fileName(drop);
        return Objects.requireNonNullElse(Language.of(Header.NONE, path, path).tag(), "");
    }

    private static String folderName(Path drop) {
        Path folder = drop.toAbsolutePath().normalize().getParent();
        return folder == null ? "" : fileName(folder);
    }

    private static String fileName(Path path) {
        return Objects.toString(path.getFileName(), "");
    }
}
