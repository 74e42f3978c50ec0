package porekey.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a path, and refuses the two that Java would take for something that was not meant. */
public final class PathArgument implements ITypeConverter<Path> {
    @Override
    public Path convert(String written) {
        if (written.isEmpty()) {
            // It would be the working folder, which a script would then search, mend or write into.
            throw new TypeConversionException("the path is empty. Is a variable not set?");
        } else if (written.equals("-")) {
            throw new TypeConversionException("standard input and output are not used. Name a file.");
        }
        try {
            return Path.of(written);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("'" + written + "' is no path: " + e.getReason() + ".");
        }
    }
}
