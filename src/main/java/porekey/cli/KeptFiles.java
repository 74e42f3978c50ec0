package porekey.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import porekey.formats.po.Warning;

/** The files that no output may take the place of: drops that were refused, or that are probably another catalog. */
public final class KeptFiles {
    private final List<Warning> problems;

    public KeptFiles(List<Warning> refused, List<Warning> warnings) {
        problems = Stream.concat(
                        refused.stream(),
                        warnings.stream().filter(each -> each.code().equals("hardly-anything-matches")))
                .toList();
    }

    /** {@code place} gives the file that a message's name for a drop stands for, if it is on this disk. */
    public Optional<String> whyNot(Path target, Function<String, Stream<Path>> place) {
        return problems.stream()
                .filter(problem ->
                        Files.exists(target) && place.apply(problem.file()).anyMatch(file -> isSame(file, target)))
                .findFirst()
                .map(problem -> target + " is not written, since it is a drop whose translations would be lost.");
    }

    public static Stream<Path> named(String name) {
        try {
            return Stream.of(Path.of(name));
        } catch (InvalidPathException memberOfAnArchive) {
            return Stream.empty();
        }
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
