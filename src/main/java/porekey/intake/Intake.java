package porekey.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.formats.table.SheetReader;

/**
 * Finds the drops in files, folders and ZIPs, each as a .po under the path of its output. They can be read until it is
 * closed.
 */
public final class Intake implements AutoCloseable {
    /** A file or a whole archive that cannot be used. The others are not held up by it. */
    public record Refused(String path, Warning problem) {}

    private final Limits limits;
    private final List<InputFile> files = new ArrayList<>();
    private final List<Warning> skipped = new ArrayList<>();
    private final List<Refused> refused = new ArrayList<>();
    private final List<Closeable> archives = new ArrayList<>();
    private @Nullable Path output;
    private @Nullable Charset encoding;
    private boolean oneOutput;
    private Set<String> uploads = Set.of();

    public Intake(Limits limits) {
        this.limits = limits;
    }

    /** Whether a drop of this name is taken as an archive. */
    public static boolean isArchive(String name) {
        return OutputPaths.hasExtension(name, ".zip");
    }

    /** Whether a drop of this name is XLIFF or a sheet, which may hold several languages. */
    public static boolean isForeign(String name) {
        return ForeignDrops.takes(name);
    }

    /** The path of the output of a drop that has one language and is no pack. */
    public static String outputPath(String dropPath) {
        return ForeignDrops.poPath(dropPath);
    }

    /** For CSV and TSV that is not Unicode. */
    public void decodeWith(@Nullable Charset fallback) {
        encoding = fallback;
    }

    /** Every drop keeps the path that it is added under, even a pack that names another. */
    public void keepToOneOutput() {
        oneOutput = true;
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

    /** Names the uploads that come together. A browser sends a folder so, and its other files are skipped as in any. */
    public void expect(List<String> clientNames) {
        uploads = folded(clientNames.stream().map(OutputPaths::tidy));
    }

    /** Adds an upload. The client's name for it, which may have folders, becomes its path. */
    public void add(Path path, String clientName) {
        String name = OutputPaths.tidy(clientName);
        if (uploads.size() > 1 && ForeignDrops.takes(name)) {
            addMember(name, name, uploads, () -> InputFile.of(path, OutputPaths.inside(name, name), name));
        } else {
            add(path, clientName, name);
        }
    }

    public List<InputFile> files() {
        return List.copyOf(files);
    }

    /** The other files that folders and archives held, and the parts of a sheet that were not read. */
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
                throw new Refusal(
                        "no-catalogs", name, 0, "it holds no .po files, and no XLIFF or sheet with translations.");
            }
        } catch (Refusal e) {
            refuse(path, e);
        }
    }

    private void addFolder(Path folder) {
        SortedMap<String, Path> found = FolderTrees.files(
                folder,
                true,
                (place, e) -> refuse(folder.relativize(place).toString(), InputFile.unreadable(place.toString(), e)));
        leaveOutOutputs(folder, found.values());
        Set<String> paths = folded(found.keySet().stream());
        found.forEach((path, file) -> addMember(
                path,
                file.toString(),
                paths,
                () -> InputFile.of(file, OutputPaths.inside(path, file.toString()), file.toString())));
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
        List<Archive.Member> members = archive.members(limits);
        Set<String> paths = folded(members.stream().map(Archive.Member::path));
        members.forEach(
                member -> addMember(member.path(), name + "/" + member.path(), paths, () -> archive.file(member)));
    }

    /** @param paths all those of its folder or archive, in lower case */
    private void addMember(String path, String name, Set<String> paths, Supplier<InputFile> file) {
        try {
            String why = whyNoDrop(path, paths);
            if (why == null) {
                accept(file.get());
            } else {
                skip(name, why);
            }
        } catch (Refusal e) {
            if (e.problem().code().equals(SheetReader.NO_DROP)) {
                skip(name, e.problem().message());
            } else {
                refuse(path, e);
            }
        }
    }

    private static @Nullable String whyNoDrop(String path, Set<String> paths) {
        if (OutputPaths.hasExtension(path, ".po")) {
            return null;
        } else if (ForeignDrops.takes(path)) {
            return paths.contains(ForeignDrops.poPath(path).toLowerCase(Locale.ROOT))
                    ? "the .po of the same name is the drop."
                    : null;
        } else if (isArchive(path)) {
            return "an archive inside a delivery is not opened. Give it as a drop of its own.";
        }
        return OutputPaths.hasExtension(path, ".pot") ? "a template holds no translations." : "not a .po file.";
    }

    private static Set<String> folded(Stream<String> paths) {
        return paths.map(path -> path.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    }

    private void skip(String name, String why) {
        skipped.add(new Warning("skipped-file", name, 0, "skipped: " + why));
    }

    private void accept(InputFile file) {
        file.refuseIfLarge(limits);
        if (!ForeignDrops.takes(file.name())) {
            acceptCatalog(
                    oneOutput
                            ? file
                            : file.packMark()
                                    .map(mark -> file.at(OutputPaths.inside(mark.path(), file.name())))
                                    .orElse(file));
            return;
        }
        ForeignDrops.Converted converted = ForeignDrops.convert(file, encoding, limits);
        List<InputFile> parts = converted.parts();
        if (oneOutput && parts.size() > 1) {
            throw new Refusal(
                    "several-languages",
                    file.name(),
                    0,
                    "it holds " + parts.size() + " languages, so --output must be a folder.");
        }
        skipped.addAll(converted.warnings());
        parts.forEach(part -> acceptCatalog(oneOutput ? part.at(file.path()) : part));
    }

    private void acceptCatalog(InputFile file) {
        String path = file.path().toLowerCase(Locale.ROOT);
        if (path.contains(".po/")
                && files.stream().anyMatch(other -> path.startsWith(other.path().toLowerCase(Locale.ROOT) + "/"))) {
            throw new Refusal("unsafe-path", file.name(), 0, "another file has the name of its folder. Rename one.");
        }
        files.add(file);
    }

    private void refuse(String path, Refusal refusal) {
        refused.add(new Refused(ForeignDrops.poPath(OutputPaths.tidy(path)), refusal.problem()));
    }
}
