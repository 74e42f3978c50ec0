package porekey.intake;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces files so that a reader, or a crash, finds the old content or the new and nothing between. */
public final class AtomicFiles {
    /** Writes a file's content. It may close the stream. */
    public interface Writing {
        void to(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Makes the folders that are missing. An existing file keeps its permissions, and a link stays a link. */
    public static void replace(Path target, Writing writing) throws IOException {
        try {
            writeBesideThenMove(target, writing);
        } catch (IOException e) {
            // Java's message names the temporary file, or none. Windows denies access to a file that is in use.
            String hint = e instanceof AccessDeniedException
                    ? " Is it or its folder read-only, or is it open elsewhere?"
                    : "";
            throw new IOException(target + ": cannot be written: " + FileFaults.cause(e) + "." + hint, e);
        }
    }

    private static void writeBesideThenMove(Path target, Writing writing) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is not a plain file");
        }
        Path real = exists ? target.toRealPath() : target.toAbsolutePath();
        Path folder = real.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Not createTempFile: its files are private to the user, and its random numbers are slow to start.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temporary = real.resolveSibling(".porekey-".concat(unique).concat(".tmp"));
        try {
            try (var channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                var posix = exists ? Files.getFileAttributeView(real, PosixFileAttributeView.class) : null;
                if (posix != null) {
                    Files.setPosixFilePermissions(
                            temporary, posix.readAttributes().permissions());
                }
                var out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                writing.to(out);
                out.flush();
                channel.force(false);
            }
            Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Copies a file to the first free name of FILE.bak, FILE.bak2 and so on, and gives that. */
    public static Path backUp(Path file) throws IOException {
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
            backup = file.resolveSibling(file.getFileName() + ".bak" + number);
        }
        return Files.copy(file, backup, StandardCopyOption.COPY_ATTRIBUTES);
    }
}
