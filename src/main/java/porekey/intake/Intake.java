package porekey.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import porekey.po.Refusal;
import porekey.po.Warning;

/** Finds the catalogs in files, folders and ZIPs. They can be read until it is closed. */
public final class Intake implements AutoCloseable {
    /** A file or a whole archive that cannot be used. The others are not held up by it. */
    public record Refused(String path, Warning problem) {}

    private final Limits limits;
    private final List<InputFile> files = new ArrayList<>();
    private final List<Warning> skipped = new ArrayList<>();
    private final List<Refused> refused = new ArrayList<>();
    private final List<Closeable> archives = new ArrayList<>();
    private @Nullable Path output;

    public Intake(Limits limits) {
        this.limits = limits;
    }

    /** Whether a drop of this name is taken as an archive. */
    public static boolean isArchive(String name) {
        return OutputPaths.hasExtension(name, ".zip");
    }

    /** Where this lies inside a folder that is added, the earlier outputs in it are not taken for drops. */
    public void passOver(Path outputFolder) {
        output = outputFolder.toAbsolutePath().normalize();
    }

    /**
     * Adds a file for the output of this path, or the .po files of a folder or a ZIP under their paths in it. Messages
     * call a file by its own name.
     *
     * @throws Refusal if there is no such file
     */
    public void addAs(Path file, String outputPath) {
        add(file, outputPath, file.toString());
    }

    /** Adds an upload. The client's name for it, which may have folders, becomes its path. */
    public void add(Path path, String clientName) {
        add(path, clientName, OutputPaths.tidy(clientName));
    }

    public List<InputFile> files() {
        return List.copyOf(files);
    }

    /** The other files that folders and archives held. */
    public List<Warning> skipped() {
        return List.copyOf(skipped);
    }

    public List<Refused> refused() {
        return List.copyOf(refused);
    }

    @Override
    public void close() {
        try {
            for (Closeable archive : archives) {
                archive.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Path place, String path, String name) {
        if (Files.notExists(place)) {
            throw new Refusal("no-such-file", name, 0, "no such file or folder.");
        }
        int before = files.size() + refused.size();
        try {
            if (Files.isDirectory(place)) {
                addFolder(place);
            } else if (isArchive(path)) {
                addArchive(place, name);
            } else {
                accept(InputFile.of(place, OutputPaths.inside(path, name), name));
            }
            if (files.size() + refused.size() == before) {
                throw new Refusal("no-catalogs", name, 0, "it holds no .po files.");
            }
        } catch (Refusal e) {
            refuse(path, e);
        }
    }

    private void addFolder(Path folder) {
        SortedMap<String, Path> found = Folders.files(
                folder,
                true,
                (place, e) -> refuse(folder.relativize(place).toString(), InputFile.unreadable(place.toString(), e)));
        leaveOutOutputs(folder, found.values());
        found.forEach((path, file) -> {
            try {
                if (isCatalog(path, file.toString())) {
                    accept(InputFile.of(file, OutputPaths.inside(path, file.toString()), file.toString()));
                }
            } catch (Refusal e) {
                refuse(path, e);
            }
        });
    }

    /** A folder that is itself the output is rekeyed in place. */
    private void leaveOutOutputs(Path folder, Collection<Path> found) {
        Path root = folder.toAbsolutePath().normalize();
        if (output != null && output.startsWith(root) && !output.equals(root)) {
            Path inner = folder.resolve(root.relativize(output));
            if (found.removeIf(file -> file.startsWith(inner))) {
                skipped.add(new Warning("skipped-file", inner.toString(), 0, "skipped: it is the output folder."));
            }
        }
    }

    private void addArchive(Path file, String name) {
        var archive = new Archive(file, name, limits);
        archives.add(archive);
        for (Archive.Member member : archive.members(limits)) {
            try {
                if (isCatalog(member.path(), name + "/" + member.path())) {
                    accept(archive.file(member));
                }
            } catch (Refusal e) {
                refuse(member.path(), e);
            }
        }
    }

    private boolean isCatalog(String path, String name) {
        if (OutputPaths.hasExtension(path, ".po")) {
            return true;
        }
        String why = isArchive(path)
                ? "an archive inside a delivery is not opened. Give it as a drop of its own."
                : OutputPaths.hasExtension(path, ".pot") ? "a template holds no translations." : "not a .po file.";
        skipped.add(new Warning("skipped-file", name, 0, "skipped: " + why));
        return false;
    }

    private void accept(InputFile file) {
        file.refuseIfLarge(limits);
        String path = file.path().toLowerCase(Locale.ROOT);
        if (path.contains(".po/")
                && files.stream().anyMatch(other -> path.startsWith(other.path().toLowerCase(Locale.ROOT) + "/"))) {
            throw new Refusal("unsafe-path", file.name(), 0, "another file has the name of its folder. Rename one.");
        }
        files.add(file);
    }

    private void refuse(String path, Refusal refusal) {
        refused.add(new Refused(OutputPaths.tidy(path), refusal.problem()));
    }
}
