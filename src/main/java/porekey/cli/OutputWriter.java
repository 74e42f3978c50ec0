package porekey.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.AtomicFiles;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.rekey.Result;
import porekey.rekey.output.CatalogFile;
import porekey.rekey.output.OutputOptions;

/** Puts a result's files on this disk, and lets none take the place of translations that it lacks. */
final class OutputWriter {
    /** Where a file goes, by its path in the result. */
    interface Places {
        Path of(String path) throws IOException;
    }

    private final OutputOptions options;
    private final List<String> notWritten = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<CatalogFile, Path> planned = new LinkedHashMap<>();

    /** Writes nothing yet. */
    OutputWriter(Result result, OutputOptions options, Places places) throws IOException {
        this.options = options;
        var kept = new KeptFiles(
                result.refused().stream().map(Intake.Refused::problem).toList(),
                result.outline().outputs().stream()
                        .flatMap(each -> each.warnings().stream())
                        .toList());
        for (CatalogFile file : result.catalogFiles()) {
            Path place = places.of(file.path());
            kept.whyNot(place, KeptFiles::named).ifPresentOrElse(notWritten::add, () -> planned.put(file, place));
        }
    }

    /** False if every file was left as it is. */
    boolean write(ProgressLine progress) throws IOException {
        for (var each : List.copyOf(planned.entrySet())) {
            if (Files.isRegularFile(each.getValue()) && !each.getKey().isDelivered()) {
                protect(each.getKey(), each.getValue());
            }
        }
        var done = new AtomicInteger();
        List<IOException> failures = List.copyOf(planned.entrySet()).parallelStream()
                .flatMap(each -> {
                    try {
                        AtomicFiles.replace(
                                each.getValue(), out -> each.getKey().write(options, out));
                        progress.show("Writing", done.incrementAndGet(), planned.size());
                        return Stream.<IOException>empty();
                    } catch (IOException e) {
                        return Stream.of(e);
                    }
                })
                .toList();
        progress.clear();
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        return !planned.isEmpty();
    }

    List<String> notWritten() {
        return notWritten;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** No drop stands for this file, so what is there now was not read. */
    private void protect(CatalogFile file, Path place) throws IOException {
        if (KeptFiles.named(file.template().catalog().name()).anyMatch(template -> KeptFiles.isSame(template, place))) {
            planned.remove(file);
            return;
        }
        Set<List<String>> written = file.items()
                .mapToObj(item -> file.language().cell(item).formsOrCandidate())
                .collect(Collectors.toSet());
        boolean loses;
        try {
            loses = InputFile.of(place).catalog(null, Limits.DEFAULT).entries().stream()
                    .anyMatch(entry -> !entry.message().obsolete()
                            && entry.translation().finished()
                            && !written.contains(entry.translation().forms()));
        } catch (Refusal unreadable) {
            loses = Files.size(place) > 0;
        }
        if (loses) {
            warnings.add(new Warning(
                    "output-was-changed",
                    place.toString(),
                    0,
                    "it has translations that no drop has, so it is kept as "
                            + AtomicFiles.backUp(place).getFileName() + ". To use them, give it as a drop."));
        }
    }
}
