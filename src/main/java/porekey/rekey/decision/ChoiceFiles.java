package porekey.rekey.decision;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.rekey.output.FileResult;

/** Which outputs a {@link Choice} is for if it names none, and so when it must name them. */
public final class ChoiceFiles {
    private ChoiceFiles() {}

    public static List<FileResult> unnamed(List<FileResult> files, int item) {
        return unnamed(files, file -> file.cell(item).pending());
    }

    /** Those in which the item is open, or all if it is open in none. */
    static List<FileResult> unnamed(List<FileResult> files, Predicate<FileResult> open) {
        return files.stream().anyMatch(open) ? files.stream().filter(open).toList() : files;
    }

    /** The paths, or null where that means the same now, since such a choice also reaches languages that arrive later. */
    public static @Nullable List<String> naming(List<String> paths, List<FileResult> files, int item) {
        Set<String> unnamed =
                unnamed(files, item).stream().map(FileResult::path).collect(Collectors.toSet());
        return unnamed.equals(Set.copyOf(paths)) ? null : paths;
    }
}
