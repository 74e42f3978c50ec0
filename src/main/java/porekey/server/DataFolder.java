package porekey.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import porekey.access.Secrets;

/** The folder of an embedded database. Only its owner can read the data, and one process at a time holds it. */
final class DataFolder {
    /** PostgreSQL stops, and cannot start again, when its log has no room. */
    private static final long LEAST_FREE_BYTES = 32 << 20;
    /** With the unpacked programs and an empty database. */
    private static final long LEAST_FREE_BYTES_AT_FIRST = 200 << 20;

    private final Path root;

    DataFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    Path cluster() {
        return root.resolve("postgres");
    }

    Path programs() {
        return root.resolve("programs");
    }

    /** For what lasts no longer than the process: uploads under way, and unpacked assets. */
    Path scratch() {
        return root.resolve("scratch");
    }

    Path log() {
        return root.resolve("postgres.log");
    }

    Path passwordFile() {
        return root.resolve("postgres.password");
    }

    /** Present from just before the database is made until its first start has worked. */
    Path unfinishedMark() {
        return root.resolve("postgres.unfinished");
    }

    boolean hasDatabase() {
        return Files.exists(cluster().resolve("PG_VERSION")) && !Files.exists(unfinishedMark());
    }

    /** The lock, unless another process has it. The system frees it however this one ends. */
    Optional<FileChannel> tryLock() throws IOException {
        if (!Files.isDirectory(root)) {
            privateFolder(root);
        }
        Path lock = root.resolve("lock");
        if (Stream.of(lock, passwordFile(), unfinishedMark()).noneMatch(Files::exists)) {
            requireNamesFree();
        }
        FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return Optional.of(channel);
            }
        } catch (OverlappingFileLockException e) {
            // Held by this very process.
        }
        channel.close();
        return Optional.empty();
    }

    /** A start clears these out, which must never hit what someone else keeps under such a name. */
    private void requireNamesFree() {
        for (Path taken : List.of(cluster(), programs(), scratch())) {
            if (Files.exists(taken, LinkOption.NOFOLLOW_LINKS)) {
                throw new CannotProceed(
                        taken + " is not porekey's, and would be overwritten: give --data-dir a new or empty folder.");
            }
        }
    }

    /** PostgreSQL starts for the owner of its files alone, and the library would wait long for it in silence. */
    void requireOwner() throws IOException {
        if (!Files.exists(cluster()) || !isPosix(root)) {
            return;
        }
        UserPrincipal owner = Files.getOwner(cluster());
        Path probe = Files.createTempFile(root, "owner", null);
        UserPrincipal caller = Files.getOwner(probe);
        Files.delete(probe);
        if (!owner.equals(caller)) {
            throw new CannotProceed(
                    "the database in " + root + " belongs to " + owner.getName() + ": run porekey as that user.");
        }
    }

    void requireSpace() throws IOException {
        long free = Files.getFileStore(root).getUsableSpace();
        long needed = hasDatabase() ? LEAST_FREE_BYTES : LEAST_FREE_BYTES_AT_FIRST;
        if (free < needed) {
            throw new CannotProceed("the disk of " + root + " is full (" + (free >> 20) + " MB free, " + (needed >> 20)
                    + " MB needed): free some space, or choose another --data-dir.");
        }
    }

    /** The database's password, made on first use. */
    String password() throws IOException {
        if (!Files.exists(passwordFile())) {
            if (hasDatabase()) {
                throw new CannotProceed(passwordFile() + " is missing: put it back, or restore a backup elsewhere.");
            }
            Path draft = Files.createTempFile(root, "password", null);
            Files.writeString(draft, Secrets.generate(), StandardOpenOption.SYNC);
            Files.move(draft, passwordFile(), StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(passwordFile()).strip();
    }

    static Path privateFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        if (isPosix(folder)) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return folder;
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    static void remove(Path path) throws IOException {
        if (Files.exists(path)) {
            PathUtils.delete(path);
        }
    }

    @Override
    public String toString() {
        return root.toString();
    }
}
