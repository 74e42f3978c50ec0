package porekey.intake;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Says why a file could not be read or written. For the usual causes, Java's message is the file's name alone. */
public final class FileFaults {
    private FileFaults() {}

    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException present) {
            return "the file " + present.getFile() + " is in the way";
        }
        String cause = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(cause, failure.toString()).replaceFirst("[.\\s]+$", "");
    }
}
