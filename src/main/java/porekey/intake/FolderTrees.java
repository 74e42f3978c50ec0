package porekey.intake;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Lists folder trees in the same order on every system. */
public final class FolderTrees {
    private FolderTrees() {}

    /**
     * The files by relative path, with slashes. Hidden folders, such as source control's, are passed over.
     *
     * @param unreadable told of each folder that cannot be listed
     */
    public static SortedMap<String, Path> files(
            Path root, boolean followLinks, BiConsumer<Path, IOException> unreadable) {
        var files = new TreeMap<String, Path>();
        var visitor = new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean hidden =
                        !folder.equals(root) && folder.getFileName().toString().startsWith(".");
                return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String path = root.relativize(file)
                        .toString()
                        .replace(file.getFileSystem().getSeparator(), "/");
                if (!OutputPaths.isSystemClutter(path) && (followLinks || !attributes.isSymbolicLink())) {
                    files.put(path, file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!(e instanceof FileSystemLoopException)) {
                    unreadable.accept(file, e);
                }
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(
                    root, followLinks ? Set.of(FileVisitOption.FOLLOW_LINKS) : Set.of(), Integer.MAX_VALUE, visitor);
        } catch (IOException e) {
            unreadable.accept(root, e);
        }
        return files;
    }
}
