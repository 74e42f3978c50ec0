package porekey.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import porekey.intake.Intake;
import porekey.intake.Language;
import porekey.po.Header;

/** Gives each drop on a command line the path of its output. */
public final class DropPaths {
    private final List<Path> drops;
    private final Destination destination;
    private final List<String> storedPaths;

    /** @param storedPaths those of a project's drops that these join, and that a loose file then goes by */
    public DropPaths(List<Path> drops, Destination destination, List<String> storedPaths) {
        this.drops = drops;
        this.destination = destination;
        this.storedPaths = storedPaths;
    }

    public void addTo(Intake intake) {
        intake.passOver(destination.output());
        for (Path drop : drops) {
            intake.addAs(drop, isLoose(drop) ? pathOf(drop) : fileName(drop));
        }
    }

    /** The files of a folder or a ZIP have paths of their own. */
    static boolean isLoose(Path drop) {
        return !Files.isDirectory(drop) && !Intake.isArchive(fileName(drop));
    }

    private String pathOf(Path drop) {
        String own = pathAmongDrops(drop);
        String whole = "/" + drop.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
        return storedPaths.stream()
                .filter(path -> path.length() >= own.length() && endsWith(whole, path))
                .max(Comparator.comparingInt(String::length))
                .orElseGet(() -> isNewLanguage(drop) ? folderName(drop) + "/" + fileName(drop) : own);
    }

    /** As it/Game.po is beside a stored de/Game.po. */
    private boolean isNewLanguage(Path drop) {
        return storedPaths.stream().anyMatch(path -> endsWith(path, fileName(drop)))
                && !folderLanguage(drop).isEmpty();
    }

    private static boolean endsWith(String path, String tail) {
        return Normalizer.normalize(path, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .endsWith("/" + tail.toLowerCase(Locale.ROOT));
    }

    private String pathAmongDrops(Path drop) {
        if (destination.oneFile()) {
            return fileName(drops.get(0));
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
