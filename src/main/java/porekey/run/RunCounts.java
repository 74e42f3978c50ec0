package porekey.run;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.rekey.output.FileResult;

/**
 * A run's numbers as they were when it ended. It is stored as JSON.
 *
 * @param pending the open items
 */
public record RunCounts(int pending, List<File> files) {
    public record File(String path, @Nullable String language, Map<String, Integer> counts) {}

    public static RunCounts of(List<FileResult> files) {
        long pending = IntStream.range(0, files.get(0).target().fresh().size())
                .filter(item -> files.stream().anyMatch(file -> file.cell(item).pending()))
                .count();
        return new RunCounts(
                (int) pending,
                files.stream()
                        .map(file -> new File(
                                file.path(), file.language(), file.counts().asMap()))
                        .toList());
    }
}
