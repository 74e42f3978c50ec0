package porekey.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.intake.Intake;
import porekey.intake.Language;
import porekey.po.Header;
import porekey.po.Refusal;

/** Gives each drop on a command line its path, and each path its place under {@code --output}. */
public final class Destination {
    private final Path output;
    private final List<Path> drops;
    private final List<String> storedPaths;
    private final boolean oneFile;

    /** Throws a {@link Refusal} if a folder is needed where a file is. */
    public Destination(Path output, List<Path> drops, boolean merge) {
        this(output, drops, merge, List.of());
    }

    /** For drops that join a project's stored ones, whose paths a loose file then goes by. */
    public Destination(Path output, List<Path> drops, boolean merge, List<String> storedPaths) {
        this.storedPaths = storedPaths;
        this.output = output;
        this.drops = drops;
        boolean namesCatalog = output.toString().toLowerCase(Locale.ROOT).endsWith(".po");
        oneFile = drops.stream().allMatch(Destination::isLoose)
                && (drops.size() == 1 || (merge && namesCatalog))
                && !Files.isDirectory(output);
        if (!oneFile && Files.exists(output) && !Files.isDirectory(output)) {
            throw new Refusal(
                    "output-is-a-file",
                    output.toString(),
                    0,
                    "this is a file, but these drops need a folder as --output.");
        }
    }

    public Path of(String path) {
        return oneFile ? output : output.resolve(path);
    }

    /** The path that a loose file goes by; null for a folder or a ZIP, whose files have their own. */
    public @Nullable String pathOf(Path drop) {
        if (!isLoose(drop)) {
            return null;
        }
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
        if (oneFile) {
            return fileName(drops.get(0));
        }
        List<Path> namesakes = drops.stream()
                .filter(other -> isLoose(other) && fileName(other).equals(fileName(drop)))
                .toList();
        // de/Game.po and fr/Game.po keep their folders; monday/de.po and friday/de.po are one path.
        List<String> languages =
                namesakes.stream().map(Destination::folderLanguage).distinct().toList();
        boolean byLanguage = languages.size() > 1 && !languages.contains("");
        return byLanguage ? folderName(drop) + "/" + fileName(drop) : fileName(drop);
    }

    public void addDrops(Intake intake) {
        for (Path drop : drops) {
            String path = pathOf(drop);
            if (path == null || path.equals(fileName(drop))) {
                intake.add(drop);
            } else {
                intake.add(drop, path);
            }
        }
    }

    private static boolean isLoose(Path drop) {
        return !Files.isDirectory(drop) && !Intake.isArchive(fileName(drop));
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
